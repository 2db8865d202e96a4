import { characterEntitiesHtml4 } from 'character-entities-html4';
import { decodeHTML, decodeHTMLAttribute, DecodingMode, HtmlEntityDecoder } from 'entities/decode';
import { Char, isAsciiAlphanumeric, isDigit, lowerCode, skipWhile } from './chars.ts';

/** Whose habits the jericho dialect follows for a reference that lacks its semicolon. */
export type Compatibility = 'ie' | 'mozilla' | 'opera' | 'xhtml';

/** A reference that was read: where it ends, and the one or two code points that it stands for. */
export interface ReferenceMatch {
  readonly end: number;
  readonly text: string;
}

/** How a dialect reads character references. */
export interface ReferenceRules {
  /** The reference whose `&` is at `pos`, if there is one. */
  read(text: string, pos: number, inValue: boolean): ReferenceMatch | null;
  decode(text: string, inValue: boolean, convertNonBreakingSpaces: boolean): string;
}

const MAX_CODE_POINT = 0x10ffff;
const ALL = MAX_CODE_POINT;
const NONE = -1;

/** The highest code point that is decoded without a semicolon. */
type Limits = readonly [named: number, decimal: number, hex: number];

const UNTERMINATED: Readonly<Record<Compatibility, { value: Limits; text: Limits }>> = {
  ie: { value: [0xff, ALL, ALL], text: [0xff, ALL, NONE] },
  mozilla: { value: [0xff, ALL, ALL], text: [ALL, ALL, ALL] },
  opera: { value: [0x3e, ALL, ALL], text: [ALL, ALL, ALL] },
  xhtml: { value: [NONE, NONE, NONE], text: [NONE, NONE, NONE] },
};
const NO_LIMITS: Limits = [ALL, ALL, ALL];

export const COMPATIBILITY_MODES = Object.keys(UNTERMINATED) as readonly Compatibility[];

export const HTML4_NAMES: ReadonlyMap<string, string> = new Map([
  ...Object.entries(characterEntitiesHtml4),
  ['apos', "'"],
]);

function isHexDigit(code: number): boolean {
  const lower = lowerCode(code);
  return isDigit(code) || (lower >= 0x61 && lower <= 0x66);
}

/** The digits of the numeric reference at `pos`. Without digits the value is NaN. */
export function readNumber(text: string, pos: number): { end: number; value: number; isHex: boolean } {
  const isHex = lowerCode(text.charCodeAt(pos + 2)) === Char.LowerX;
  const begin = pos + (isHex ? 3 : 2);
  const end = skipWhile(text, begin, isHex ? isHexDigit : isDigit);
  return { end, value: parseInt(text.slice(begin, end), isHex ? 16 : 10), isHex };
}

function readHtml4Reference(text: string, pos: number, limits: Limits): ReferenceMatch | null {
  let end: number;
  let character: string | undefined;
  let limit: number;
  if (text.charCodeAt(pos + 1) === Char.Hash) {
    const number = readNumber(text, pos);
    end = number.end;
    if (number.value <= MAX_CODE_POINT) character = String.fromCodePoint(number.value);
    limit = limits[number.isHex ? 2 : 1];
  } else {
    end = skipWhile(text, pos + 1, isAsciiAlphanumeric);
    const name = text.slice(pos + 1, end);
    character = HTML4_NAMES.get(name) ?? HTML4_NAMES.get(name.toLowerCase());
    limit = limits[0];
  }
  if (character === undefined) return null;
  if (text.charCodeAt(end) === Char.Semicolon) return { end: end + 1, text: character };
  return character.codePointAt(0)! <= limit ? { end, text: character } : null;
}

export function html4References(compatibility: Compatibility): ReferenceRules {
  return {
    read: (text, pos) => readHtml4Reference(text, pos, NO_LIMITS),
    decode(text, inValue, convertNonBreakingSpaces) {
      const limits = UNTERMINATED[compatibility][inValue ? 'value' : 'text'];
      let decoded = '';
      let copied = 0;
      for (let pos = text.indexOf('&'); pos >= 0; pos = text.indexOf('&', pos + 1)) {
        const match = readHtml4Reference(text, pos, limits);
        if (!match) continue;
        decoded += text.slice(copied, pos) + (convertNonBreakingSpaces && match.text === '\u00a0' ? ' ' : match.text);
        copied = match.end;
      }
      return copied === 0 ? text : decoded + text.slice(copied);
    },
  };
}

// oxlint-disable-next-line no-control-regex -- a NUL in a value is replaced
const DECODED_CHARACTER = /[&\r\0\u00a0]/;

export function html5References(): ReferenceRules {
  let emitted = '';
  let decoder: HtmlEntityDecoder | undefined;
  return {
    read(text, pos, inValue) {
      decoder ??= new HtmlEntityDecoder((codePoint) => (emitted += String.fromCodePoint(codePoint)));
      emitted = '';
      decoder.startEntity(inValue ? DecodingMode.Attribute : DecodingMode.Legacy);
      let length = decoder.write(text, pos + 1);
      if (length < 0) length = decoder.end();
      return length > 0 ? { end: pos + length, text: emitted } : null;
    },
    decode(text, inValue, convertNonBreakingSpaces) {
      if (!DECODED_CHARACTER.test(text)) return text;
      if (inValue && text.includes('\r')) text = text.replace(/\r\n?/g, '\n');
      if (inValue && text.includes('\0')) text = text.replaceAll('\0', '\ufffd');
      if (text.includes('&')) text = inValue ? decodeHTMLAttribute(text) : decodeHTML(text);
      return convertNonBreakingSpaces && text.includes('\u00a0') ? text.replaceAll('\u00a0', ' ') : text;
    },
  };
}
