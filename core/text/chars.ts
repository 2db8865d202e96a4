export const enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  FormFeed = 0x0c,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  DoubleQuote = 0x22,
  Hash = 0x23,
  Percent = 0x25,
  Ampersand = 0x26,
  SingleQuote = 0x27,
  Slash = 0x2f,
  Colon = 0x3a,
  Semicolon = 0x3b,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  Question = 0x3f,
  OpenBracket = 0x5b,
  CloseBracket = 0x5d,
  Underscore = 0x5f,
  Backtick = 0x60,
  LowerX = 0x78,
  ZeroWidthSpace = 0x200b,
}

export type CharTest = (code: number) => boolean;

/** White space as the HTML standard has it. */
export function isAsciiSpace(code: number): boolean {
  return (
    code <= Char.Space &&
    (code === Char.Space ||
      code === Char.LineFeed ||
      code === Char.Tab ||
      code === Char.CarriageReturn ||
      code === Char.FormFeed)
  );
}

/** White space as HTML 4 has it, which adds the zero-width space. */
export function isHtml4Space(code: number): boolean {
  return isAsciiSpace(code) || code === Char.ZeroWidthSpace;
}

export function isAsciiLetter(code: number): boolean {
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x7a;
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

export function isAsciiAlphanumeric(code: number): boolean {
  return isAsciiLetter(code) || isDigit(code);
}

export function isQuote(code: number): boolean {
  return code === Char.DoubleQuote || code === Char.SingleQuote;
}

const LETTER = /\p{L}/u;
const LETTER_OR_DIGIT = /[\p{L}\p{Nd}]/u;

export function isNameStart(code: number): boolean {
  if (code < 0x80) return isAsciiLetter(code) || code === Char.Underscore || code === Char.Colon;
  return LETTER.test(String.fromCharCode(code));
}

const ASCII_NAME_CHARS = Uint8Array.from({ length: 0x80 }, (_, code) =>
  Number(/[\w:.-]/.test(String.fromCharCode(code))),
);

export function isNameChar(code: number): boolean {
  return code < 0x80 ? ASCII_NAME_CHARS[code] === 1 : LETTER_OR_DIGIT.test(String.fromCharCode(code));
}

/** Whether the whole string is an XML tag name. */
export function isName(text: string): boolean {
  return isNameStart(text.charCodeAt(0)) && skipWhile(text, 0, isNameChar) === text.length;
}

export function lowerCode(code: number): number {
  return code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
}

/** Lower case for ASCII only: `toLowerCase()` can change a string's length, and so shift positions. */
export function asciiLower(text: string): string {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 0x41 && code <= 0x5a) return text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
  }
  return text;
}

/** Whether `lower`, which is in lower case, stands at `pos` in any ASCII case. */
export function matchesAt(text: string, lower: string, pos: number): boolean {
  if (pos + lower.length > text.length) return false;
  for (let i = 0; i < lower.length; i++) {
    if (lowerCode(text.charCodeAt(pos + i)) !== lower.charCodeAt(i)) return false;
  }
  return true;
}

/** The first position from `pos` whose character fails the test, or `limit`. */
export function skipWhile(text: string, pos: number, test: CharTest, limit: number = text.length): number {
  while (pos < limit && test(text.charCodeAt(pos))) pos++;
  return pos;
}

/** The start of the run of passing characters that ends at `pos`, going no further back than `limit`. */
export function skipBackWhile(text: string, pos: number, test: CharTest, limit: number = 0): number {
  while (pos > limit && test(text.charCodeAt(pos - 1))) pos--;
  return pos;
}

/** Trims, and makes one space of each run of white space. */
export function collapseSpace(text: string, isSpace: CharTest): string {
  return text
    .replace(isSpace(Char.ZeroWidthSpace) ? /[ \t\n\r\f\u200b]+/g : /[ \t\n\r\f]+/g, ' ')
    .replace(/^ | $/g, '');
}

export function codePointName(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
}
