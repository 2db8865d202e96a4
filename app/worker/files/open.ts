import { DEFAULT_MAX_BYTES, refuseIfTooLarge } from '../../../core/inspect.ts';
import { readStream } from '../../../core/tables.ts';
import { decodeFile } from '../../mail/decode-file.ts';
import type { Opened, OpenRequest } from '../../protocol/files.ts';
import type { Origin } from '../../protocol/schema.ts';

/** Throws a sentence for a file that is too large, is not text, or is a mail without HTML. */
export async function openFile(request: OpenRequest, onProgress?: (share: number) => void): Promise<Opened> {
  const { bytes: file, name, transportEncoding } = request;
  refuseIfTooLarge(name, file.size, DEFAULT_MAX_BYTES);
  const { bytes } = await readStream(file.stream(), name, DEFAULT_MAX_BYTES, (read) => onProgress?.(read / file.size));
  const { text, isMail, hasHtml, ownText, base, encoding, hasByteOrderMark, warnings } = await decodeFile(
    bytes,
    request,
  );
  if (!hasHtml) throw new Error(`${name} is a mail with no HTML part, so there is no markup to inspect.`);
  return {
    text,
    base,
    origin: {
      bytes,
      name,
      isMail,
      mailText: ownText,
      transportEncoding,
      encoding,
      hasByteOrderMark,
      warnings: [...warnings],
    },
  };
}

/** The text as it was opened. */
export async function originalText(origin: Origin): Promise<string> {
  // The parts of a mail may each have their own charset.
  const encoding = origin.isMail && origin.encoding.from !== 'user' ? null : origin.encoding.name;
  return (await decodeFile(origin.bytes, { ...origin, encoding })).text;
}
