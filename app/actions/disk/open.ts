import { diskPathOf, isAt, pathIn, type Root } from '../../workspace/disk.ts';
import { findDocument, isRemembered, listDocuments } from '../../workspace/left-documents.ts';
import { saveNow } from '../../workspace/storage/autosave.ts';
import { holdsChoices, type Head } from '../../workspace/storage/records.ts';
import { app } from '../../workspace/store.ts';
import { openFile, reopen } from '../documents.ts';

/** By path: the document of each file of a root. That of this tab comes first, then the latest with changes. */
export async function documentsIn(root: Root): Promise<Map<string, Head>> {
  await saveNow();
  const rankOf = ({ identity }: Head): number => (isRemembered(identity.id) ? 0 : identity.isChanged ? 1 : 2);
  const documents = new Map<string, Head>();
  for (const head of (await listDocuments()).sort((a, b) => rankOf(a) - rankOf(b))) {
    const path = head.identity.file ? pathIn(root, head.identity.file) : null;
    if (path !== null && !documents.has(path)) documents.set(path, head);
  }
  return documents;
}

/**
 * A file that was left with changes, an undo history or a choice of how to read it comes back with them.
 * Resolves to whether it was read afresh.
 */
export async function openOnDisk(root: Root, path: string, isWanted = (): boolean => true): Promise<boolean> {
  if (isAt(app().identity.file, root, path) && app().identity.isChanged) return false;
  const head = (await documentsIn(root)).get(path);
  const holdsMore = head && (head.identity.isChanged || isRemembered(head.identity.id) || holdsChoices(head));
  const earlier = holdsMore ? await findDocument(head.identity.id) : null;
  if (earlier) {
    // The panels stay as they are, as they do for any other file of a folder.
    const { tab, view } = app().identity.file?.root === root.id ? app() : earlier.work;
    if (isWanted()) await reopen({ ...earlier, work: { ...earlier.work, tab, view } });
    return false;
  }
  const file = await root.read(path);
  if (!file) throw new Error(`${path || root.name} has been deleted.`);
  if (isWanted()) await openFile(file.bytes, path.split('/').at(-1) || root.name, null, diskPathOf(root, path));
  return true;
}
