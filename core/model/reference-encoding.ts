import { encodeHTML } from 'entities';
import type { DialectName } from '../dialects/dialect.ts';
import { dialectNamed, resolveGrammar } from '../dialects/grammar.ts';
import { HTML4_NAMES } from '../text/references.ts';
import type { Segment } from './segment.ts';

/* These are no members of CharacterReference, so that a bundle that only decodes has no table of names to encode. */

interface NameOptions {
  /** jericho knows the names of HTML 4, and html5 all. */
  readonly dialect?: DialectName;
}

/**
 * What is markup, and what is not ASCII. U+0080 to U+009F and lone surrogates stay, as a browser reads their numbers
 * as other characters.
 */
const ENCODED = /[&<>"\u{a0}-\u{d7ff}\u{e000}-\u{10ffff}]/gu;
const MAX_CODE_POINT = 0x10ffff;
const HTML4_NAME_OF: ReadonlyMap<string, string> = new Map([...HTML4_NAMES].map(([name, char]) => [char, name]));
/** HTML 4 and today's standard give these names to different brackets. */
const REASSIGNED = /^[lr]ang$/;

function encodeWith(text: string | Segment, bodyOf: (codePoint: number) => string): string {
  return String(text).replace(ENCODED, (char) => `&${bodyOf(char.codePointAt(0)!)};`);
}

/** Without `&` and `;`. Of several names it gives that of HTML 4, and `null` if there is none. */
function getName(codePoint: number, options: NameOptions = {}): string | null {
  if (!Number.isInteger(codePoint) || codePoint < 0 || codePoint > MAX_CODE_POINT)
    throw new RangeError(`Expected a code point from 0 to 0x10FFFF, but got ${JSON.stringify(codePoint)}.`);
  const char = String.fromCodePoint(codePoint);
  const name = HTML4_NAME_OF.get(char) ?? null;
  if (dialectNamed(options.dialect).name === 'jericho' || (name && !REASSIGNED.test(name))) return name;
  return /^&(\w+);$/.exec(encodeHTML(char))?.[1] ?? null;
}

/** `null` for an unknown name. Of the few names that stand for two code points it gives the first. */
function getCodePointFromName(name: string, options: NameOptions = {}): number | null {
  const reference = `&${name};`;
  const match = name.startsWith('#') ? null : resolveGrammar(options).references.read(reference, 0, false);
  return match?.end === reference.length ? match.text.codePointAt(0)! : null;
}

export const CharacterEntityReference = Object.freeze({
  getName,
  getCodePointFromName,
  /** Encodes `&`, `<`, `>`, `"` and all that is not ASCII, by name where there is one and else in decimal. */
  encode: (text: string | Segment, options: NameOptions = {}): string =>
    encodeWith(text, (codePoint) => {
      const name = getName(codePoint, options);
      return name && !REASSIGNED.test(name) ? name : `#${codePoint}`;
    }),
});

/** Each encodes `&`, `<`, `>`, `"` and all that is not ASCII. */
export const NumericCharacterReference = Object.freeze({
  encodeDecimal: (text: string | Segment): string => encodeWith(text, (codePoint) => `#${codePoint}`),
  encodeHexadecimal: (text: string | Segment): string => encodeWith(text, (codePoint) => `#x${codePoint.toString(16)}`),
});
