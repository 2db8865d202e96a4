import type { TextEdit } from '../../../core/index.ts';
import type { Origin } from '../../protocol/schema.ts';
import { buildPatch } from '../edits/patch.ts';
import { encoderFor } from './encoders.ts';

/** A patch is compared with the file byte by byte, so it takes the file's byte-order mark and encoding. */
export async function savePatch(
  text: string,
  edits: readonly TextEdit[],
  name: string,
  origin: Origin | null,
): Promise<Blob> {
  const encoding = origin && !origin.isMail ? origin.encoding.name : 'utf-8';
  if (encoding.startsWith('utf-16'))
    throw new Error('Patch tools do not read UTF-16 files. Download the output instead.');
  const mark = origin?.hasByteOrderMark && !origin.isMail ? '\ufeff' : '';
  const moved = edits.map((edit) => ({ ...edit, begin: edit.begin + mark.length, end: edit.end + mark.length }));
  const patch = buildPatch(mark + text, moved, name);
  const encode = await encoderFor(encoding);
  try {
    return new Blob([encode(patch)]);
  } catch (error) {
    throw new Error(`The patch has a character that ${encoding} lacks. Download the output instead.`, { cause: error });
  }
}
