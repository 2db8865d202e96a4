import type { DiskChange, Replacement } from '../../protocol/files.ts';
import type { Origin } from '../../protocol/schema.ts';
import { editsBetween } from '../../saving/text-edits.ts';
import { buildDiff } from '../edits/diff.ts';
import type { Snapshot } from '../snapshot.ts';
import { openFile, originalText } from './open.ts';

// With these loaded, the text can still be downloaded once the launcher that serves them has stopped.
export { saveAsUtf8, saveText } from './save.ts';

const MAX_DIFF_ROWS = 400;

/** `null` if the file has the bytes that it was opened with. */
export async function compareWithDisk(snapshot: Snapshot, origin: Origin, file: Blob): Promise<DiskChange | null> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes.length === origin.bytes.length && bytes.every((byte, at) => byte === origin.bytes[at])) return null;
  const encoding = origin.encoding.from === 'user' ? origin.encoding.name : null;
  const disk = await openFile({ ...origin, bytes: new Blob([bytes]), encoding });
  const original = await originalText(origin);
  const { text, source } = snapshot;
  const sides = text === original || text === disk.text ? 'disk' : disk.text === original ? 'editor' : 'both';
  const edits = editsBetween(text, disk.text);
  const rows = sides === 'both' ? buildDiff(source, edits.slice(0, MAX_DIFF_ROWS)).rows : [];
  const isDiffCut = Math.max(rows.length, edits.length) > MAX_DIFF_ROWS;
  return { origin: disk.origin, edits, sides, diff: rows.slice(0, MAX_DIFF_ROWS), isDiffCut };
}

/** The document as it is in the bytes just saved. It differs where a character has become a reference. */
export async function readBack(
  { text }: Snapshot,
  bytes: Blob,
  name: string,
  encoding: Origin['encoding'],
): Promise<Replacement> {
  const saved = await openFile({ bytes, name, encoding: encoding.name, transportEncoding: null });
  return { origin: { ...saved.origin, encoding }, edits: editsBetween(text, saved.text) };
}
