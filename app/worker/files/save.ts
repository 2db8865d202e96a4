import type { SourceOptions } from '../../../core/index.ts';
import { declaredEncoding, decodeBytes } from '../../../core/inspect.ts';
import type { Encoded, Saved } from '../../protocol/files.ts';
import type { Origin } from '../../protocol/schema.ts';
import { editBytes, type EncodedText } from '../../saving/edit-bytes.ts';
import { EncodingError } from '../../saving/references.ts';
import { editsBetween } from '../../saving/text-edits.ts';
import { plural } from '../../wording.ts';
import { originalText } from './open.ts';

const BYTE_ORDER_MARK = '\ufeff';

/** Half of a surrogate pair has no bytes in any encoding. */
const isWellFormed = (text: string): boolean => !/\p{Cs}/u.test(text);

/** A byte-order mark overrules a declaration of another encoding, and leaves the text as it is. */
function saveAsUtf8(text: string): Encoded {
  const bytes = new TextEncoder().encode(text);
  const isMisread = decodeBytes(bytes).text !== text;
  return {
    bytes: new Blob([isMisread ? BYTE_ORDER_MARK : '', bytes]),
    encoding: 'utf-8',
    isOriginal: false,
    isExact: isWellFormed(text),
    note: isMisread
      ? 'The document declares another encoding, so it was saved with a UTF-8 byte-order mark, which overrules that.'
      : null,
  };
}

/** Only the stretches in which the text differs from the file's are encoded anew. */
async function saveOver(file: EncodedText, text: string, options: SourceOptions): Promise<Saved> {
  const { encoding } = file;
  try {
    const { bytes, referenceCount: count } = await editBytes(file, editsBetween(file.text, text), options);
    const note = `${plural(count, 'character')} that ${encoding} lacks became ${count === 1 ? 'a reference' : 'references'}.`;
    const isExact = count === 0 && isWellFormed(text);
    return { bytes: new Blob([bytes]), encoding, isOriginal: false, isExact, note: count > 0 ? note : null };
  } catch (error) {
    if (error instanceof EncodingError) return { obstacle: error.message };
    throw error;
  }
}

async function isMisread({ bytes: blob, encoding }: Encoded): Promise<boolean> {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  return decodeBytes(bytes).text !== decodeBytes(bytes, { encoding }).text;
}

/** The bytes for a text: in the chosen encoding, or else in the file's own if they will be read back in that. */
export async function saveText(
  text: string,
  origin: Origin | null,
  chosen: string | null,
  options: SourceOptions,
): Promise<Saved> {
  if (!origin) return saveAsUtf8(text);
  const own = origin.encoding.name;
  if (chosen === 'utf-8' && chosen !== own) return saveAsUtf8(text);
  if (chosen && chosen !== own)
    return saveOver({ bytes: new Uint8Array(), text: '', encoding: chosen, hasByteOrderMark: false }, text, options);
  const original = await originalText(origin);
  if (original === text)
    return { bytes: new Blob([origin.bytes]), encoding: own, isOriginal: true, isExact: !origin.isMail, note: null };
  // Outside its mail, nothing says which charset the part had.
  if (origin.isMail) return saveAsUtf8(text);

  const saved = await saveOver({ ...origin, text: original, encoding: own }, text, options);
  const [before, declared] = [original, text].map((version) => declaredEncoding(version)?.name ?? null);
  const needsAsking = !chosen && declared !== before && 'bytes' in saved && (await isMisread(saved));
  return needsAsking ? { own, declared } : saved;
}
