/* CommonMark, section 6.2: whether a run of *, _ or ~ can open or close depends on the characters beside it. */

export const enum Side {
  Space,
  Punctuation,
  Other,
}

const SPACE = /[\t\n\f\r\p{Zs}\u2028\u2029\ufeff]/u;
const PUNCTUATION = /[\p{P}\p{S}]/u;

/** The start and the end of a line count as white space. Parsers differ on a pair of surrogates, which is `null`. */
export function sideOf(unit: string | undefined): Side | null {
  if (unit === undefined || unit === ' ') return Side.Space;
  const code = unit.charCodeAt(0);
  if ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) return Side.Other;
  if ((code & 0xf800) === 0xd800) return null;
  return SPACE.test(unit) ? Side.Space : PUNCTUATION.test(unit) ? Side.Punctuation : Side.Other;
}

const flanks = (outer: Side, inner: Side): boolean =>
  inner === Side.Other || (inner === Side.Punctuation && outer !== Side.Other);

function acts(character: string, outer: Side, inner: Side): boolean {
  return flanks(outer, inner) && (character !== '_' || outer === Side.Punctuation || !flanks(inner, outer));
}

const readingsOf = (side: Side | null): Side[] => (side === null ? [Side.Punctuation, Side.Other] : [side]);

/** Whether a run opens or closes in every parser. `inner` is its side toward the text that it would mark. */
export const surelyActs = (character: string, outer: Side | null, inner: Side | null): boolean =>
  readingsOf(outer).every((one) => readingsOf(inner).every((other) => acts(character, one, other)));

/** Whether it does in any. */
export const mayAct = (character: string, outer: Side | null, inner: Side | null): boolean =>
  readingsOf(outer).some((one) => readingsOf(inner).some((other) => acts(character, one, other)));
