import { realpathSync } from 'node:fs';
import type { Source } from '../../../core/index.ts';
import { loadSafeFixes, readLike } from '../../../core/inspect.ts';
import { VENDOR_FOLDER } from '../../folders/walk.ts';
import { decodeFile } from '../../mail/decode-file.ts';
import { editBytes, type EncodedText } from '../../saving/edit-bytes.ts';
import { buildPatch } from '../../saving/patch.ts';
import { editsBetween } from '../../saving/text-edits.ts';
import { describeUntried } from '../../wording.ts';
import { readBytes, replaceFile } from '../disk.ts';
import type { Checked } from './check-file.ts';

/** Two fixes that touch cannot be made at once, and one can make another sure. */
const MAX_ROUNDS = 3;

interface Fixed {
  readonly checked: Checked;
  readonly encoded: EncodedText;
}

function noteOnUnfixed(
  file: string,
  { untried, refusal }: { untried: number; refusal: string | null },
  fixCount: number,
): string | undefined {
  if (refusal) return `${file} was not fixed${fixCount > 0 ? ' any further' : ''}, as ${refusal}.`;
  return untried > 0 ? `In ${file}, ${describeUntried(untried)}` : undefined;
}

/** Makes the safe fixes in memory. Each round has read its own result anew, and found no harm. */
async function fixInRounds({ checked, encoded }: Fixed, examine: (source: Source) => Checked): Promise<Fixed> {
  const { planSafeFixes } = await loadSafeFixes();
  const { file } = checked;
  for (let round = 0; round < MAX_ROUNDS && !checked.note; round++) {
    const { diagnostics, edits, ...undone } = planSafeFixes(checked.source, checked.diagnostics);
    const fixCount = checked.fixCount + diagnostics.length;
    const note = noteOnUnfixed(file, undone, fixCount);
    if (edits.length === 0) return { checked: { ...checked, note }, encoded };
    const { bytes } = await editBytes(encoded, edits, checked.source.options);
    const { text } = await decodeFile(bytes, { name: file, encoding: encoded.encoding, transportEncoding: null });
    encoded = { ...encoded, bytes, text };
    checked = { ...examine(readLike(checked.source, text)), fixCount, note };
  }
  return { checked, encoded };
}

/** Writes the safe fixes and returns what is left, or else returns the file as it is, with the patch for them. */
export async function fixFile(
  first: Checked,
  original: EncodedText,
  mode: 'write' | 'show',
  examine: (source: Source) => Checked,
): Promise<Checked> {
  const { file } = first;
  if (file.split('/').slice(0, -1).includes(VENDOR_FOLDER))
    return { ...first, note: `${file} was not fixed, as it is in a ${VENDOR_FOLDER} folder.` };
  const { checked, encoded } = await fixInRounds({ checked: first, encoded: original }, examine);
  const { fixCount, note } = checked;
  if (fixCount === 0) return checked;
  if (mode === 'show') {
    const [before, after] = [original, encoded].map(({ text }) => (original.hasByteOrderMark ? '\ufeff' : '') + text);
    return { ...first, fixCount, note, patch: buildPatch(before, editsBetween(before, after), file) };
  }
  if (!readBytes(file, file).equals(original.bytes)) throw new Error('it changed while it was being checked');
  await replaceFile(realpathSync(file), encoded.bytes);
  return checked;
}
