import { realpathSync } from 'node:fs';
import { VENDOR_FOLDER } from '../../folders/walk.ts';
import type { EncodedText } from '../../saving/edit-bytes.ts';
import { buildPatch } from '../../saving/patch.ts';
import { editsBetween } from '../../saving/text-edits.ts';
import { fixSafely, type FixedFile } from '../../service/fixes.ts';
import type { Snapshot } from '../../service/snapshot.ts';
import { describeUntried } from '../../wording.ts';
import { readBytes, replaceFile } from '../disk.ts';
import type { Findings } from './check-file.ts';

function noteOnUnfixed(path: string, { untried, refusal, fixCount }: FixedFile): string | undefined {
  if (refusal) return `${path} was not fixed${fixCount > 0 ? ' any further' : ''}, as ${refusal}.`;
  return untried > 0 ? `In ${path}, ${describeUntried(untried)}` : undefined;
}

/** Writes the safe fixes and returns what is left, or else returns the file as it is, with the patch for them. */
export async function fixFile(
  path: string,
  snapshot: Snapshot,
  original: EncodedText,
  mode: 'write' | 'show',
  examine: (version: Snapshot) => Findings,
): Promise<Findings> {
  if (path.split('/').slice(0, -1).includes(VENDOR_FOLDER))
    return { ...examine(snapshot), note: `${path} was not fixed, as it is in a ${VENDOR_FOLDER} folder.` };
  const fixed = await fixSafely(snapshot, original, (version) => examine(version).diagnostics);
  const outcome = { fixCount: fixed.fixCount, note: noteOnUnfixed(path, fixed) };
  if (fixed.fixCount === 0) return { ...examine(snapshot), ...outcome };
  if (mode === 'show') {
    const [before, after] = [original, fixed.file].map(
      ({ text }) => (original.hasByteOrderMark ? '\ufeff' : '') + text,
    );
    return { ...examine(snapshot), ...outcome, patch: buildPatch(before, editsBetween(before, after), path) };
  }
  const left = examine(fixed.snapshot);
  if (!readBytes(path, path).equals(original.bytes)) throw new Error('it changed while it was being checked');
  await replaceFile(realpathSync(path), fixed.file.bytes);
  return { ...left, ...outcome };
}
