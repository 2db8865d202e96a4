import { labelToName } from '@exodus/bytes/encoding-browser.js';
import type { Element } from '../../../core/index.ts';
import { declaredEncoding, encodingNamed } from '../../../core/inspect.ts';
import type { Origin } from '../../protocol/schema.ts';
import { encoderFor } from '../../saving/encoders.ts';

/** These decide a page's encoding whatever it declares. */
const OVERRULING = ['user', 'bom', 'transport', 'zero-bytes'];

/** The encoding that a browser sends a form in, under the name that it gives a `_charset_` field. */
export function encodingOfForm(text: string, form: Element | null, file: Origin['encoding'] | null): string {
  const accepted = form
    ?.getAttributeValue('accept-charset')
    ?.split(/[\s,]+/)
    .map(encodingNamed)
    .find(Boolean);
  const ofPage = file && OVERRULING.includes(file.from) ? file : (declaredEncoding(text) ?? file);
  const name = accepted ?? ofPage?.name ?? 'utf-8';
  return name.startsWith('utf-16') ? 'UTF-8' : (labelToName(name) ?? 'UTF-8');
}

function escapeByte(byte: number): string {
  const character = String.fromCharCode(byte);
  if (/[\w*.-]/.test(character)) return character;
  return character === ' ' ? '+' : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}

/** The body of the request. A character that the encoding lacks is sent as a reference, and a line end as CRLF. */
export async function urlEncoded(entries: readonly (readonly string[])[], encoding: string): Promise<string> {
  const encode = await encoderFor(encoding.toLowerCase());
  const orReference = (character: string): string => {
    try {
      encode(character);
      return character;
    } catch {
      return `&#${character.codePointAt(0)};`;
    }
  };
  const escape = (text: string): string =>
    Array.from(encode(text.replace(/\r\n?|\n/g, '\r\n').replace(/\P{ASCII}/gu, orReference)), escapeByte).join('');
  return entries.map((entry) => entry.map(escape).join('=')).join('&');
}
