import type { SourceOptions, TextEdit } from '../../../core/index.ts';
import type { Origin } from '../../protocol/schema.ts';
import { editBytes, type EncodedText } from '../../saving/edit-bytes.ts';
import { editsBetween } from '../../saving/text-edits.ts';
import { buildPatch } from '../../saving/patch.ts';
import { originalText } from './open.ts';

/** Each byte as one character. */
const binaryString = (bytes: Uint8Array): string => new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));

/** The file that the source is saved as. */
async function fileOf(text: string, origin: Origin | null, options: SourceOptions): Promise<EncodedText> {
  if (!origin || origin.isMail)
    return { bytes: new TextEncoder().encode(text), text, encoding: 'utf-8', hasByteOrderMark: false };
  const file = { ...origin, text: await originalText(origin), encoding: origin.encoding.name };
  if (file.encoding.startsWith('utf-16'))
    throw new Error('Patch tools do not read UTF-16 files. Download the output instead.');
  const { bytes, referenceCount } = await editBytes(file, editsBetween(file.text, text), options);
  if (referenceCount > 0)
    throw new Error(`The source has a character that ${file.encoding} lacks. Download the output instead.`);
  return { ...file, bytes, text };
}

/** A patch is compared with the file byte by byte, so it is made of the file's own bytes. */
export async function savePatch(
  text: string,
  edits: readonly TextEdit[],
  name: string,
  origin: Origin | null,
  options: SourceOptions,
): Promise<Blob> {
  const file = await fileOf(text, origin, options);
  const changes = (await editBytes(file, edits, options)).edits.map((edit) => ({
    ...edit,
    text: binaryString(edit.bytes),
  }));
  const patch = buildPatch(binaryString(file.bytes), changes, name);
  return new Blob([Uint8Array.from(patch, (character) => character.charCodeAt(0))]);
}
