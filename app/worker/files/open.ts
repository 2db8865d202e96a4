import {
  decodeBytes,
  DEFAULT_MAX_BYTES,
  refuseIfNotText,
  refuseIfTooLarge,
  SNIFF_LENGTH,
} from '../../../core/inspect.ts';
import { readStream } from '../../../core/tables.ts';
import type { Opened, OpenRequest } from '../../protocol/files.ts';

/** By its name, or by its headers where it has no telling name, as on standard input. */
function looksLikeMail(name: string, start: Uint8Array): boolean {
  if (/\.(?:eml|mht|mhtml)$/i.test(name)) return true;
  const [headers] = String.fromCharCode(...start).split(/\r?\n\r?\n/);
  return /^(?:[\w-]+:|From )/.test(headers) && /^(?:MIME-Version|Received):/im.test(headers);
}

/** Throws a sentence for a file that is too large, is not text, or is a mail without HTML. */
export async function openFile(request: OpenRequest, onProgress?: (share: number) => void): Promise<Opened> {
  const { bytes: file, name, encoding, transportEncoding } = request;
  refuseIfTooLarge(name, file.size, DEFAULT_MAX_BYTES);
  const start = new Uint8Array(await file.slice(0, SNIFF_LENGTH).arrayBuffer());
  refuseIfNotText(name, start);
  const { bytes } = await readStream(file.stream(), name, DEFAULT_MAX_BYTES, (read) => onProgress?.(read / file.size));

  const isMail = looksLikeMail(name, start);
  // An editor may have put a byte-order mark before the first header.
  const headersBegin = bytes[0] === 0xef && bytes[1] === 0xbb ? 3 : 0;
  const mail = isMail ? await (await import('./mail.ts')).readMail(bytes.subarray(headersBegin)) : null;
  if (isMail && !mail) throw new Error(`${name} is a mail with no HTML part, so there is no markup to inspect.`);
  const { text, ...decoding } = decodeBytes(mail?.html ?? bytes, {
    encoding,
    transportEncoding: mail ? mail.charset : transportEncoding,
  });
  return {
    text,
    origin: {
      bytes,
      name,
      isMail,
      mailText: mail?.text ?? null,
      transportEncoding,
      encoding: decoding.encoding,
      hasByteOrderMark: decoding.hasByteOrderMark,
      warnings: [...decoding.warnings],
    },
  };
}
