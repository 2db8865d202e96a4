import { codePointName, isAsciiSpace } from '../../text/chars.ts';
import type { Range } from '../../text/range.ts';
import { MAX_RELATED, type Report } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';

export const isControl = (code: number): boolean =>
  (code < 0x20 && !isAsciiSpace(code)) || (code >= 0x7f && code <= 0x9f);
export const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;
export const isNoncharacter = (code: number): boolean =>
  (code >= 0xfdd0 && code <= 0xfdef) || (code & 0xfffe) === 0xfffe;

const SUSPECT = /[^\t\n\f\r -~\xa0-\ud7ff\ue000-\ufdcf\ufdf0-\ufffd]/g;

const KINDS = [
  ['unexpected-null-character', (code: number) => code === 0, 'is a null character, which a browser drops or replaces'],
  ['control-character-in-input-stream', isControl, 'is a control character, which shows as nothing or as a box'],
  ['surrogate-in-input-stream', isSurrogate, 'is half of a surrogate pair, which cannot be saved as UTF-8'],
  ['noncharacter-in-input-stream', isNoncharacter, 'is kept out of text by Unicode, and has no glyph'],
] as const;

/** Such characters come in crowds from one wrong encoding, so each kind is reported once. */
export function forbiddenCharacters(doc: ScannedDocument, report: Report): void {
  const { text } = doc;
  const found = KINDS.map(() => ({ count: 0, ranges: [] as Range[] }));
  let end = 0;
  for (const { index: begin } of text.matchAll(SUSPECT)) {
    if (begin < end) continue;
    const code = text.codePointAt(begin)!;
    end = begin + (code > 0xffff ? 2 : 1);
    const kind = found[KINDS.findIndex(([, test]) => test(code))];
    if (kind && kind.count++ <= MAX_RELATED) kind.ranges.push({ begin, end });
  }
  found.forEach(({ count, ranges: [first, ...others] }, index) => {
    if (count === 0) return;
    const [code, , description] = KINDS[index];
    const more =
      count === 1 ? ' Remove it.' : ` The text has ${count} such characters, which often means a wrong encoding.`;
    report({
      code,
      ...first,
      message: `${codePointName(text.codePointAt(first.begin)!)} ${description}.${more}`,
      related: others.map((range) => ({ ...range, message: 'Here is another.' })),
    });
  });
}
