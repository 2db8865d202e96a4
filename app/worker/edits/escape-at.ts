import type { Source } from '../../../core/index.ts';
import { asciiLower, escapeText, escapeValue, startsRawText } from '../../../core/inspect.ts';
import { attributeHolding, attributeKeyIs, firstTagFrom, NONE, TagFlag, tagHolding } from '../../../core/tables.ts';

/** Outside quotes, white space and these characters would end a value or start another. */
const escapeUnquoted = (text: string): string =>
  escapeValue(text).replace(/[\t\n\f\r '=`\u200b]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Inside url(…) these would end the address. Percent signs mean the same there, with or without quotes. */
function escapeInCss(source: Source, pos: number, text: string): string {
  const isInUrl = /url\(\s*["']?[^"'()]*$/i.test(source.subSequence(Math.max(pos - 2000, 0), pos));
  return isInUrl
    ? text.replace(/[\t\n\f\r "'()\\]/g, (item) => `%${item.charCodeAt(0).toString(16).padStart(2, '0')}`)
    : text;
}

/** Escapes text so that it stays text where it is written. Throws a sentence where no escape can do that. */
export function escapeAt(source: Source, pos: number, text: string): string {
  const parsed = source.state.parse();
  const { tags, attributes, names } = parsed.tables;
  const holder = tagHolding(tags, pos);
  if (holder !== NONE && tags.begin[holder] < pos) {
    if (!(tags.flags[holder] & TagFlag.Normal)) return escapeText(text);
    const row = attributeHolding(parsed.tables, holder, pos);
    if (row !== NONE && attributeKeyIs(parsed.text, attributes, row, 'style')) text = escapeInCss(source, pos, text);
    const quote = row === NONE || pos < attributes.valueBegin[row] ? 0 : attributes.quote[row];
    return quote === 0 ? escapeUnquoted(text) : escapeValue(text, String.fromCharCode(quote) as '"' | "'");
  }
  let last = firstTagFrom(tags, pos) - 1;
  while (last >= 0 && tags.flags[last] & TagFlag.Server) last--;
  if (last < 0 || !startsRawText(parsed, last)) return escapeText(text);
  // References mean nothing in a script or a style sheet, so the text goes in as it is or not at all.
  const name = names[tags.name[last]];
  const breakout = [`</${name}`, '<!--'].find((opener) => asciiLower(text).includes(opener));
  if (breakout)
    throw new RangeError(
      `Nothing can escape "${breakout}" inside <${name}>. Mark the text as HTML to write it anyway.`,
    );
  return name === 'style' ? escapeInCss(source, pos, text) : text;
}
