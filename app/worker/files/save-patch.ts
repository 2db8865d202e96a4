import type { Saved } from '../../protocol/files.ts';
import type { Origin } from '../../protocol/schema.ts';
import { buildPatch } from '../../saving/patch.ts';
import { editsBetween } from '../../saving/text-edits.ts';
import type { Snapshot } from '../../service/snapshot.ts';
import { saveText } from './save.ts';

/** Each byte as one character. */
const binaryString = (bytes: Uint8Array): string => new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));

/** A patch is compared with the file byte by byte, so it is made of the file's own bytes. */
function patchBetween(before: Uint8Array, after: Uint8Array, path: string): Blob {
  const old = binaryString(before);
  const patch = buildPatch(old, editsBetween(old, binaryString(after)), path);
  return new Blob([Uint8Array.from(patch, (character) => character.charCodeAt(0))]);
}

/** A document that has no file of its own is patched as it is in the editor, in UTF-8. */
export async function savePatch(
  { text, source }: Snapshot,
  output: string,
  path: string,
  origin: Origin | null,
  encoding: string | null,
): Promise<Saved> {
  if (!origin || origin.isMail) {
    const [before, after] = [text, output].map((version) => new TextEncoder().encode(version));
    return {
      bytes: patchBetween(before, after, path),
      encoding: 'utf-8',
      isOriginal: false,
      isExact: false,
      note: null,
    };
  }
  if (origin.encoding.name.startsWith('utf-16'))
    throw new Error('Patch tools do not read UTF-16 files. Download the output instead.');
  const saved = await saveText(output, origin, encoding, source.options);
  if (!('bytes' in saved)) return saved;
  return { ...saved, bytes: patchBetween(origin.bytes, new Uint8Array(await saved.bytes.arrayBuffer()), path) };
}
