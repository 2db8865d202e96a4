import { fileAt, walk, type Entry } from '../../folders/walk.ts';
import { messageOf, plural } from '../../wording.ts';
import { addRoot, diskPathOf } from '../../workspace/disk.ts';
import { warn } from '../../workspace/notices.ts';
import { app, setApp } from '../../workspace/store.ts';
import { openFile, openText } from '../documents.ts';
import { pick } from '../pickers.ts';
import { browserRoot, fileWith, rootOfHandle, type BrowserFile } from './browser-root.ts';
import { openFolder } from './folder.ts';
import { openOnDisk } from './open.ts';

/** The ways in which a browser hands over one file or folder, the ablest first. */
export interface Dropped {
  readonly handle?: Promise<FileSystemHandle | null>;
  readonly entry?: FileSystemEntry | null;
  readonly file: File;
}

function fromHandle(handle: FileSystemHandle): Entry<BrowserFile> {
  const list = async (): Promise<Entry<BrowserFile>[]> => {
    const entries: Entry<BrowserFile>[] = [];
    for await (const child of (handle as FileSystemDirectoryHandle).values()) entries.push(fromHandle(child));
    return entries;
  };
  const content = handle.kind === 'file' ? { file: fileWith(handle as FileSystemFileHandle) } : { list };
  return { name: handle.name, content };
}

function fromEntry(entry: FileSystemEntry): Entry<BrowserFile> {
  const get = (): Promise<File> =>
    new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
  const list = async (): Promise<Entry<BrowserFile>[]> => {
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const entries: FileSystemEntry[] = [];
    // A reader gives a hundred at a time.
    for (;;) {
      const more = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
      if (more.length === 0) return entries.map(fromEntry);
      entries.push(...more);
    }
  };
  return { name: entry.name, content: entry.isDirectory ? { list } : { file: { get } } };
}

async function entryOf({ handle, entry, file }: Dropped): Promise<Entry<BrowserFile>> {
  const given = await handle;
  if (given) return fromHandle(given);
  return entry?.isDirectory ? fromEntry(entry) : { name: file.name, content: { file: { get: async () => file } } };
}

/** Files from different folders may share a name. */
function withOwnNames(entries: Entry<BrowserFile>[]): Entry<BrowserFile>[] {
  const counts = new Map<string, number>();
  return entries.map(({ name, content }) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return { name: count > 1 ? `(${count}) ${name}` : name, content };
  });
}

async function openEntries(entries: Entry<BrowserFile>[]): Promise<void> {
  const [{ name, content }] = entries;
  const isOne = entries.length === 1;
  if (isOne && 'file' in content) {
    if (!content.file.handle) return openFile(await content.file.get(), name);
    const root = await rootOfHandle(content.file.handle);
    addRoot(root);
    return void (await openOnDisk(root, ''));
  }
  // While the files are being checked, the problems of a sample would pass for theirs.
  if (app().identity.sample && !app().identity.isChanged) await openText('untitled.html', '');
  const top = async (): Promise<Entry<BrowserFile>[]> =>
    isOne && 'list' in content ? content.list() : withOwnNames(entries);
  const root = await browserRoot(
    isOne ? name : plural(entries.length, 'item'),
    async () =>
      walk(await top(), {
        takes: () => true,
        textOf: async ({ get }) => (await get()).text(),
        onFailure: (path, error) => warn(`${path} could not be read: ${messageOf(error)}`),
      }),
    async (path) => fileAt(await top(), path.split('/')),
  );
  addRoot(root);
  await openFolder(root, false);
}

export const openDropped = async (items: readonly Dropped[]): Promise<void> =>
  openEntries(await Promise.all(items.map(entryOf)));

export const openHandles = (handles: readonly FileSystemHandle[]): Promise<void> =>
  openEntries(handles.map(fromHandle));

/** A browser's leave to read a picked file ends with the page. This asks for the file again, and keeps the text. */
export async function pickAgain(): Promise<void> {
  const { documentNumber, name } = app();
  const handles = await pick(() => window.showOpenFilePicker!({ multiple: false }));
  if (handles === 'unavailable') throw new Error('The browser does not let this page choose a file to follow.');
  if (handles === 'cancelled') return;
  if (handles[0].name !== name) throw new Error(`That is ${handles[0].name}, and this document is ${name}.`);
  const root = await rootOfHandle(handles[0]);
  if (app().documentNumber !== documentNumber) return;
  addRoot(root);
  setApp(({ identity }) => ({ identity: { ...identity, file: diskPathOf(root, '') } }));
}
