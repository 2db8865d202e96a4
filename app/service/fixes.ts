import type { Diagnostic } from '../../core/index.ts';
import { loadSafeFixes } from '../../core/inspect.ts';
import { decodeFile } from '../mail/decode-file.ts';
import { editBytes, type EncodedText } from '../saving/edit-bytes.ts';
import type { Snapshot } from './snapshot.ts';

/** Two fixes that touch cannot be made at once, and one can make another sure. */
const MAX_ROUNDS = 3;

export interface FixedFile {
  readonly snapshot: Snapshot;
  readonly file: EncodedText;
  readonly fixCount: number;
  /** How many fixes were left untried, and why no more could be made, if something stood in the way. */
  readonly untried: number;
  readonly refusal: string | null;
}

/** Makes the safe fixes for the problems that are wanted. Each round has read its own result anew, and found no harm. */
export async function fixSafely(
  snapshot: Snapshot,
  file: EncodedText,
  problemsOf: (version: Snapshot) => readonly Diagnostic[],
): Promise<FixedFile> {
  const { planSafeFixes } = await loadSafeFixes();
  let fixed: FixedFile = { snapshot, file, fixCount: 0, untried: 0, refusal: null };
  for (let round = 0; round < MAX_ROUNDS && fixed.untried === 0 && !fixed.refusal; round++) {
    const { source, options } = fixed.snapshot;
    const { diagnostics, edits, untried, refusal } = planSafeFixes(source, problemsOf(fixed.snapshot));
    if (edits.length === 0) return { ...fixed, untried, refusal };
    const { bytes } = await editBytes(fixed.file, edits, source.options);
    const { text } = await decodeFile(bytes, {
      name: options.name ?? '',
      encoding: file.encoding,
      transportEncoding: null,
    });
    const fixCount = fixed.fixCount + diagnostics.length;
    fixed = { snapshot: fixed.snapshot.withText(text), file: { ...file, bytes, text }, fixCount, untried, refusal };
  }
  return fixed;
}
