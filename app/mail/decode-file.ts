import { getBOMEncoding } from '@exodus/bytes/encoding-browser.js';
import { InputError } from '../../core/index.ts';
import { decodeBytes, refuseIfNotText } from '../../core/inspect.ts';
import { hasMailHeaders, MAIL_SNIFF_LENGTH, type OpenRequest } from '../protocol/files.ts';
import { messageOf } from '../wording.ts';
import type { Mail } from './read-mail.ts';

export interface DecodedFile extends Mail {
  readonly isMail: boolean;
}

/** The file is as it should be, but has nothing to check. */
export class NoMarkup extends Error {}

/** Whether a failure to decode a file only means that a folder's listing should pass over it. */
export const holdsNoMarkup = (error: unknown): boolean =>
  error instanceof NoMarkup || (error instanceof InputError && error.code === 'not-text');

type FileOptions = Omit<OpenRequest, 'bytes'>;

/** By its headers, or by its name unless it is plain markup. */
export function isMail(name: string, bytes: Uint8Array): boolean {
  const text = new TextDecoder(getBOMEncoding(bytes) ?? 'utf-8').decode(bytes.subarray(0, MAIL_SNIFF_LENGTH));
  return hasMailHeaders(text) || (/\.(?:eml|mht|mhtml)$/i.test(name) && !/^\s*</.test(text));
}

/** Throws a sentence for what is not text. A mail may have binary parts, so its headers are enough. */
export function refuseIfUnreadable(name: string, bytes: Uint8Array): void {
  if (!isMail('', bytes)) refuseIfNotText(name, bytes);
}

/** An editor may have saved a mail with a byte-order mark, in UTF-8 or UTF-16. */
export function withoutMark(bytes: Uint8Array): Uint8Array {
  const marked = getBOMEncoding(bytes);
  return !marked ? bytes : marked === 'utf-8' ? bytes.subarray(3) : new TextEncoder().encode(decodeBytes(bytes).text);
}

async function decodeMail(bytes: Uint8Array, { name, encoding, transportEncoding }: FileOptions): Promise<Mail | null> {
  const isUtf8 = !!getBOMEncoding(bytes)?.startsWith('utf-16') || transportEncoding === 'utf-8';
  const { readMail } = await import('./read-mail.ts');
  try {
    return await readMail(withoutMark(bytes), { encoding, isUtf8 });
  } catch (error) {
    throw new Error(`${name} could not be read as a mail: ${messageOf(error).replace(/\.$/, '')}.`, { cause: error });
  }
}

/** The markup of a page or a mail. Throws a sentence if it has none. */
export async function decodeFile(bytes: Uint8Array, options: FileOptions): Promise<DecodedFile> {
  const { name, encoding, transportEncoding } = options;
  refuseIfUnreadable(name, bytes);
  if (!isMail(name, bytes)) {
    return {
      ...decodeBytes(bytes, { encoding, transportEncoding }),
      isMail: false,
      hasHtml: true,
      ownText: null,
      base: null,
    };
  }
  if (bytes.length === 0) throw new NoMarkup(`${name} is empty.`);
  const mail = await decodeMail(bytes, options);
  if (!mail) throw new NoMarkup(`${name} is a mail with no HTML part and no text. It may be encrypted or cut off.`);
  return { ...mail, isMail: true };
}
