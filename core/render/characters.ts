/** Soft hyphens and what has no width. The joiners among them can mean something. */
const INVISIBLE = '\\u00ad\\u034f\\u180e\\u200b-\\u200d\\u2060-\\u2064\\ufeff';
const HAS_INVISIBLE = new RegExp(`[${INVISIBLE}]`);
const FILLER_RUN = new RegExp(`[${INVISIBLE}\\s]+`, 'g');
const VISIBLE = new RegExp(`[^${INVISIBLE}\\s\\u200e\\u200f]`);

/** A letter of a script whose shapes a joiner changes, such as Arabic or Devanagari. */
const SHAPED =
  '(?![\\p{sc=Latin}\\p{sc=Greek}\\p{sc=Cyrillic}\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}\\p{sc=Common}\\p{sc=Inherited}])[\\p{L}\\p{M}]';
const MEANINGFUL_JOINER = new RegExp(
  [
    `(?<=${SHAPED})[\\u200c\\u200d]`,
    `[\\u200c\\u200d](?=${SHAPED})`,
    '(?<=[\\p{Extended_Pictographic}\\p{Emoji_Modifier}\\ufe0f])\\u200d(?=\\p{Extended_Pictographic})',
    '\\u034f(?!\\u034f)(?=\\p{M})',
  ].join('|'),
  'uy',
);

export const isBlank = (text: string): boolean => !VISIBLE.test(text);

/** Drops soft hyphens and zero-width filler. Spaces that the filler is mixed with become one. */
export function dropFiller(text: string): string {
  if (!HAS_INVISIBLE.test(text)) return text;
  return text.replace(FILLER_RUN, (run: string, at: number) => {
    if (!HAS_INVISIBLE.test(run)) return run;
    const joiner = new RegExp(MEANINGFUL_JOINER);
    joiner.lastIndex = at;
    // To JavaScript, U+FEFF is white space.
    return (joiner.test(text) ? run[0] : '') + (/[^\S\ufeff]/.test(run) ? ' ' : '');
  });
}

/** The Wingdings that mail programs write: smileys, arrows, bullets and the signs of a signature. */
const WINGDINGS: ReadonlyMap<string, string> = new Map(
  'J☺ K😐 L☹ C👍 D👎 à→ ß← á↑ â↓ è→ ç← ó⇔ ð⇒ ï⇐ Ø➢ §▪ l● n■ o□ q❑ u◆ v❖ ¨□ ü✓ û✗ þ☑ ý☒ (☎ )✆ *✉'
    .split(' ')
    .map((pair) => [pair[0], pair.slice(1)]),
);

/** The letters of the font Symbol are Greek. Word takes its bullets, arrows and signs of mathematics from it too. */
const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'].map(
    (letter, at) => [letter, 'ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖαβχδεφγηιϕκλμνοπθρστυϖωξψζ'[at]] as const,
  ),
  ...'·• ¨♦ §♣ ©♥ ª♠ ®→ ¬← ¯↓ «↔ Þ⇒ Ü⇐ Û⇔ £≤ ³≥ ¹≠ »≈ º≡ ´× ¸÷ ¥∞ Ö√ å∑ ¶∂ ò∫ ¼… ¾— â® Ò® ã© Ó© ä™ Ô™'
    .split(' ')
    .map((pair) => [pair[0], pair.slice(1)] as const),
]);

export type SymbolFont = 'wingdings' | 'symbol';

/** What some text in such a font shows. Word also writes a symbol's code at U+F000 and up. */
export function fromSymbolFont(text: string, font: SymbolFont): string {
  return text.replace(/[!-\u00ff\uf020-\uf0ff]/g, (character) => {
    const code = String.fromCharCode(character.charCodeAt(0) & 0xff);
    // The rest of Symbol that is in ASCII's range is mostly ASCII.
    return font === 'wingdings' ? (WINGDINGS.get(code) ?? character) : (SYMBOLS.get(code) ?? code);
  });
}

const IDEOGRAPH = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\u3001-\\u303f\\u30fb\\u30fc\\uff01-\\uff65]';
/** Closing punctuation, small kana and marks start no line, and opening punctuation ends none. */
const NO_START =
  '[\\p{Pe}\\p{Pf}\\p{M}\\u200d!%,.:;?、。，．・：；？！％…‥ー々〜～ゝゞヽヾぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ>~*]';
const NO_END = '[\\p{Ps}\\p{Pi}$£¥￥<]';

export const HAS_IDEOGRAPH = new RegExp(IDEOGRAPH, 'u');
export const STARTS_IDEOGRAPHIC_LINE = new RegExp(`^(?!${NO_START})${IDEOGRAPH}`, 'u');
/** Where Chinese and Japanese may break. Korean has spaces, and breaks at those. */
export const IDEOGRAPHIC_BREAK = new RegExp(`(?:(?<=${IDEOGRAPH})|(?=${IDEOGRAPH}))(?<!${NO_END})(?!${NO_START})`, 'u');
/** The same in source text, where a reference may stand for any character. */
export const SOURCE_BREAK = new RegExp(`${IDEOGRAPHIC_BREAK.source}(?<!;)(?!&)`, 'u');
