import { eastAsianWidth } from 'get-east-asian-width';

/** Latin but the soft hyphen, Greek, Cyrillic, dashes and quotation marks take one cell each. */
const NOT_ONE_CELL_EACH = /[^ -\u00ac\u00ae-\u02ff\u0370-\u0482\u2010-\u2027]/;

/** A flag, an emoji with what modifies or joins it, a character that takes no room, or any other character. */
const CLUSTER =
  /(\p{RI}{2}|[#*0-9]\ufe0f\u20e3|(?:\p{Emoji_Presentation}|\p{Extended_Pictographic}(?=\ufe0f|\p{Emoji_Modifier}))(?:\ufe0f|\p{Emoji_Modifier}|\u200d\p{Extended_Pictographic})*)|([\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff])|./gsu;

/** How many cells of a monospaced display the text takes: two for CJK and emoji, none for combining marks. */
export function displayWidth(text: string): number {
  if (!NOT_ONE_CELL_EACH.test(text)) return text.length;
  let width = 0;
  for (const [cluster, emoji, invisible] of text.matchAll(CLUSTER)) {
    if (!invisible) width += emoji ? 2 : eastAsianWidth(cluster.codePointAt(0)!);
  }
  return width;
}
