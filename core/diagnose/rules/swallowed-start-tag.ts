import { attributeValue, hasAttribute } from '../../scan/parsed.ts';
import { matchesAt } from '../../text/chars.ts';
import type { ScannedDocument } from '../document.ts';

/** Signs that a script only writes a script tag. */
const QUOTED_MARKUP = /^[^>]*(?:\\["']|["']\s?\+)|^[^>]*>(?:<\\\/|\\x3c|<\/?\w{0,6}["']\s?\+|\\\r?\n|["'])/i;
const MAX_TRIED = 8;
const WINDOW = 300;

/**
 * Whether the text of a script or the like, up to `to`, holds a start tag of the same name that is laid out as markup.
 * The end tag then belongs to that one.
 */
export function takesNextEndTag(doc: ScannedDocument, row: number, to: number): boolean {
  const { text } = doc;
  const name = doc.nameOf(row);
  let tried = 0;
  for (let pos = text.indexOf('<', doc.tags.end[row]); pos >= 0 && pos < to; pos = text.indexOf('<', pos + 1)) {
    if (!matchesAt(text, name, pos + 1) || !/[\s>]/.test(text[pos + 1 + name.length])) continue;
    if (isMarkup(doc, row, pos)) return true;
    if (++tried === MAX_TRIED) break;
  }
  return false;
}

function endsInString(code: string): boolean {
  let quote = '';
  for (let at = 0; at < code.length; at++) {
    if (code[at] === '\\') at++;
    else if (code[at] === quote) quote = '';
    else if (!quote && (code[at] === '"' || code[at] === "'")) quote = code[at];
  }
  return quote !== '';
}

function isMarkup(doc: ScannedDocument, row: number, pos: number): boolean {
  const name = doc.nameOf(row);
  const before = doc.text.slice(doc.tags.end[row], pos);
  const after = doc.text.slice(pos, pos + WINDOW);
  // A textarea may well hold markup as its text, but hardly a control that could be sent.
  if (name === 'textarea') return /^[^>]*\s(?:name|id)=/i.test(after);
  if (name === 'xmp' || !/(?:^|[\r\n>;}])[ \t]*$/.test(before.slice(-WINDOW))) return false;
  const isOpen = (opener: string, closer: string): boolean => before.lastIndexOf(opener) > before.lastIndexOf(closer);
  if (name !== 'script') return !isOpen('/*', '*/');
  if (hasAttribute(doc, row, 'src')) return true;
  if (!/^$|script|module|json/i.test(attributeValue(doc, row, 'type') ?? '')) return false;
  const wholeLine = before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
  const line = wholeLine.slice(-WINDOW);
  const isInString =
    (/["']<|(?:^|\s)\/\/(?!\s?(?:--|\]\])>)/.test(line) || endsInString(wholeLine)) && !/^\s*</.test(wholeLine);
  const isInTemplate = before.split('`').length % 2 === 0;
  return !isInString && !isInTemplate && !isOpen('/*', '*/') && !isOpen('<!--', '-->') && !QUOTED_MARKUP.test(after);
}
