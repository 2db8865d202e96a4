import { isAt, useDisk, type Root } from '../../workspace/disk.ts';
import { findDocument } from '../../workspace/left-documents.ts';
import { dismiss, warn } from '../../workspace/notices.ts';
import { request } from '../../workspace/requests/request.ts';
import { isUnsaved } from '../../workspace/schema.ts';
import type { Head } from '../../workspace/storage/records.ts';
import { app, useApp } from '../../workspace/store.ts';
import { documentsIn, openOnDisk } from './open.ts';

/* The files of a folder that were left with unsaved text. Only the open file is watched, so these are looked at in turns. */

const INTERVAL = 2000;

/** By document: whether its text differed from the file, when both were as `key` says. */
const compared = new Map<string, { readonly key: string; readonly differs: boolean }>();

/** `null` if the file has come to have the same text. */
async function stateOf(root: Root, path: string, { identity, savedAt }: Head): Promise<{ isGone: boolean } | null> {
  const file = await root.read(path);
  if (!file) return { isGone: true };
  const key = `${savedAt} ${file.version}`;
  if (compared.get(identity.id)?.key !== key) {
    const { origin, work } = (await findDocument(identity.id))!;
    const encoding = origin!.encoding.from === 'user' ? origin!.encoding.name : null;
    const { text } = await request('openFile', () => [{ ...origin!, bytes: file.bytes, encoding }]);
    compared.set(identity.id, { key, differs: text !== work.text });
  }
  return compared.get(identity.id)!.differs ? { isGone: false } : null;
}

/** Counts the looks, so that a slow one cannot overtake a later one. */
let latestLook = 0;

export async function lookAtUnsavedFiles(): Promise<void> {
  const number = ++latestLook;
  const root = useDisk.getState().folder?.root;
  if (!root) return;
  const known = useDisk.getState().unsaved;
  const unsaved = new Map<string, { isGone: boolean }>();
  for (const [path, head] of await documentsIn(root)) {
    if (!isUnsaved(head.identity) || isAt(app().identity.file, root, path)) continue;
    // A file that cannot be read stays as it was last seen.
    const state = await stateOf(root, path, head).catch(() => known.get(path) ?? { isGone: false });
    if (state) unsaved.set(path, state);
  }
  if (number !== latestLook) return;
  if (JSON.stringify([...unsaved]) !== JSON.stringify([...known])) useDisk.setState({ unsaved });
  if (![...unsaved.values()].some(({ isGone }) => isGone)) dismiss('folder');
  const [gone] = [...unsaved].find(([path, { isGone }]) => isGone && !known.get(path)?.isGone) ?? [];
  if (gone === undefined) return;
  const text = `${gone} has been deleted or moved, and you have unsaved work on it. Open it and save to write it again.`;
  warn(text, 'folder', { label: 'Open it', run: () => openOnDisk(root, gone) });
}

export function watchUnsavedFiles(): void {
  useApp.subscribe(({ documentNumber }, left) => {
    const { folder, unsaved } = useDisk.getState();
    if (documentNumber === left.documentNumber || !folder) return;
    const { file } = left.identity;
    if (file?.root === folder.root.id) {
      // At once, so that its row is right from the moment that it is left.
      const next = new Map(unsaved);
      if (isUnsaved(left.identity)) next.set(file.path, { isGone: false });
      else next.delete(file.path);
      useDisk.setState({ unsaved: next });
    }
    void lookAtUnsavedFiles();
  });
  const lookInTurns = async (): Promise<void> => {
    if (!document.hidden && useDisk.getState().unsaved.size > 0) await lookAtUnsavedFiles();
    setTimeout(lookInTurns, INTERVAL);
  };
  void lookInTurns();
}
