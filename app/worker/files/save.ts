import type { SourceOptions } from '../../../core/index.ts';
import { decodeBytes } from '../../../core/inspect.ts';
import type { Saved } from '../../protocol/files.ts';
import type { Origin } from '../../protocol/schema.ts';
import { editBytes } from '../../saving/edit-bytes.ts';
import { EncodingError } from '../../saving/references.ts';
import { editsBetween } from '../../saving/text-edits.ts';
import { plural } from '../../wording.ts';
import { originalText } from './open.ts';

const BYTE_ORDER_MARK = '\ufeff';

/** A byte-order mark overrules a declaration of another encoding, and leaves the text as it is. */
export function saveAsUtf8(text: string): Saved {
  const bytes = new TextEncoder().encode(text);
  const isMisread = decodeBytes(bytes).text !== text;
  return {
    bytes: new Blob([isMisread ? BYTE_ORDER_MARK : '', bytes]),
    isOriginal: false,
    note: isMisread
      ? 'The document declares another encoding, so it was saved with a UTF-8 byte-order mark, which overrules that.'
      : null,
  };
}

/** The bytes for a text: those that were opened, with only the changed stretches encoded anew. */
export async function saveText(text: string, origin: Origin | null, options: SourceOptions): Promise<Saved> {
  if (!origin) return saveAsUtf8(text);
  const original = await originalText(origin);
  if (original === text) return { bytes: new Blob([origin.bytes]), isOriginal: true, note: null };
  // Outside its mail, nothing says which charset the part had.
  if (origin.isMail) return saveAsUtf8(text);

  const encoding = origin.encoding.name;
  try {
    const file = { ...origin, text: original, encoding };
    const { bytes, referenceCount: count } = await editBytes(file, editsBetween(original, text), options);
    const note = `${plural(count, 'character')} that ${encoding} lacks became ${count === 1 ? 'a reference' : 'references'}.`;
    return { bytes: new Blob([bytes]), isOriginal: false, note: count > 0 ? note : null };
  } catch (error) {
    if (error instanceof EncodingError) return { obstacle: error.message };
    throw error;
  }
}
