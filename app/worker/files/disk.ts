import { decodeBytes } from '../../../core/inspect.ts';
import type { Comparison, DiskChange, Encoded, Replacement } from '../../protocol/files.ts';
import type { Origin } from '../../protocol/schema.ts';
import { firstLineEndOf, mergeEdits, mergeLines } from '../../saving/merge.ts';
import { editsBetween } from '../../saving/text-edits.ts';
import { buildDiff } from '../../service/diff.ts';
import type { Snapshot } from '../../service/snapshot.ts';
import { openFile, originalText } from './open.ts';

// With this loaded, the text can still be downloaded once the launcher that serves it has stopped.
export { saveText } from './save.ts';

const MAX_DIFF_ROWS = 400;

/** The user's choice holds for a later version of the file, unless another program has converted that to UTF-8. */
function chosenEncoding({ encoding, bytes: earlier }: Origin, bytes: Uint8Array): string | null {
  if (encoding.from !== 'user') return null;
  const [before, now] = [earlier, bytes].map((version) => decodeBytes(version, { encoding: 'utf-8' }));
  return before.isLossy && !now.isLossy && now.text.length < bytes.length ? null : encoding.name;
}

export async function compareWithDisk(snapshot: Snapshot, origin: Origin, file: Blob): Promise<DiskChange> {
  const { text } = snapshot;
  const bytes = new Uint8Array(await file.arrayBuffer());
  const hasSameBytes = bytes.length === origin.bytes.length && bytes.every((byte, at) => byte === origin.bytes[at]);
  const original = await originalText(origin);
  const encoding = hasSameBytes ? null : chosenEncoding(origin, bytes);
  const disk = hasSameBytes
    ? { text: original, origin }
    : await openFile({ ...origin, bytes: new Blob([bytes]), encoding });
  const sides = text === original || text === disk.text ? 'disk' : disk.text === original ? 'editor' : 'both';
  const edits = editsBetween(text, disk.text);
  const rows = sides === 'both' ? buildDiff(snapshot.source, edits.slice(0, MAX_DIFF_ROWS)).rows : [];
  return {
    origin: disk.origin,
    hasSameBytes,
    hasOtherLineEnds: new Set([original, disk.text].map(firstLineEndOf).filter(Boolean)).size > 1,
    edits,
    sides,
    merge: sides === 'both' ? mergeLines(original, text, disk.text) : null,
    diff: rows.slice(0, MAX_DIFF_ROWS),
    isDiffCut: Math.max(rows.length, edits.length) > MAX_DIFF_ROWS,
  };
}

export async function decodeAgain({ text }: Snapshot, origin: Origin, encoding: string | null): Promise<Comparison> {
  const anew = await openFile({ ...origin, bytes: new Blob([origin.bytes]), encoding });
  return {
    origin: anew.origin,
    edits: editsBetween(text, anew.text),
    merge: mergeEdits(await originalText(origin), text, anew.text, 'character'),
  };
}

/** What decides the encoding of a file that has just been saved. A declaration may have changed with its text. */
function encodingAfterSave(
  { bytes, encoding }: Origin,
  text: string,
  before: Origin['encoding'] | null,
): Origin['encoding'] {
  const isKept = before?.name === encoding.name;
  if (isKept && ['user', 'transport'].includes(before.from)) return before;
  const detected = decodeBytes(bytes);
  if (detected.text !== text) return { name: encoding.name, from: 'user' };
  // Bytes that have become plain ASCII are valid UTF-8, which is no reason to give up the file's encoding.
  return isKept && detected.encoding.from === 'valid-utf-8' && before.name !== 'utf-8' ? before : detected.encoding;
}

/** The document as it is in the bytes just saved. It differs where a character has become a reference. */
export async function readBack(
  { text }: Snapshot,
  { bytes, encoding }: Encoded,
  name: string,
  before: Origin['encoding'] | null,
): Promise<Replacement> {
  const saved = await openFile({ bytes, name, encoding, transportEncoding: null });
  return {
    origin: { ...saved.origin, encoding: encodingAfterSave(saved.origin, saved.text, before) },
    edits: editsBetween(text, saved.text),
  };
}
