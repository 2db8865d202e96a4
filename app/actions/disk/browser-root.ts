import { watchStamp } from '../../folders/watch.ts';
import { messageOf } from '../../wording.ts';
import type { Root } from '../../workspace/disk.ts';
import { randomId } from '../../workspace/random-id.ts';
import { parseSettings, SETTINGS_FILE, type Settings } from '../../folders/settings.ts';
import { listingOf } from '../../folders/survey.ts';

/** A file that the browser has handed over. Only one with a handle can be written and followed. */
export interface BrowserFile {
  readonly get: () => Promise<File>;
  readonly handle?: FileSystemFileHandle;
}

const WATCH_INTERVAL = 250;

const WRITE_PROBLEMS: Readonly<Record<string, string>> = {
  NotAllowedError: 'the browser was not given leave to write it',
  NoModificationAllowedError: 'it is read-only',
  QuotaExceededError: 'the disk is full',
  NotFoundError: 'it or its folder has been deleted',
};

export const fileWith = (handle: FileSystemFileHandle): BrowserFile => ({ get: () => handle.getFile(), handle });

const versionOf = ({ lastModified, size }: File): string => `${lastModified}-${size}`;

/** The browser writes to a copy, which takes the file's place only on `close`. */
export async function writeTo(handle: FileSystemFileHandle, bytes: Blob): Promise<void> {
  let stream: FileSystemWritableFileStream | undefined;
  try {
    stream = await handle.createWritable();
    await stream.write(bytes);
    await stream.close();
  } catch (error) {
    await stream?.abort().catch(() => {});
    const problem = WRITE_PROBLEMS[(error as Error).name] ?? messageOf(error).replace(/\.$/, '');
    throw new Error(`${handle.name} could not be saved: ${problem}.`, { cause: error });
  }
}

/**
 * `find` lists all the files anew, markup or not. A single file has the path ''. `findAsset` also looks where that does
 * not, as a page's styles are often in a folder such as vendor.
 */
export async function browserRoot(
  name: string,
  find: () => Promise<Map<string, BrowserFile>>,
  findAsset?: (path: string) => Promise<BrowserFile | null>,
): Promise<Root> {
  const files = await find();
  let unlisted: Map<string, BrowserFile> | null = files;

  async function current(path: string): Promise<File | null> {
    try {
      return await files.get(path)!.get();
    } catch (error) {
      if ((error as Error).name === 'NotFoundError') return null;
      throw new Error(`${path || name} could not be read: ${messageOf(error)}`, { cause: error });
    }
  }
  const stamp = (path: string): Promise<string | null> =>
    current(path).then(
      (file) => file && versionOf(file),
      () => 'unreadable',
    );

  const root: Root = {
    id: randomId(),
    name,
    location: name,
    async list() {
      const found = unlisted ?? (await find());
      unlisted = null;
      for (const [path, file] of found) files.set(path, file);
      const textOf = async (path: string): Promise<string> => (await found.get(path)!.get()).text();
      const settingsOf = async (): Promise<Settings | null> =>
        found.has(SETTINGS_FILE) ? parseSettings(SETTINGS_FILE, await textOf(SETTINGS_FILE)) : null;
      return listingOf(
        settingsOf,
        async () => [...found.keys()],
        textOf,
        async (path) => (await stamp(path)) ?? '',
      );
    },
    async read(path) {
      const file = await current(path);
      return file && { bytes: file, version: versionOf(file) };
    },
    readAsset: findAsset && (async (path) => (await findAsset(path))?.get() ?? 'not-found'),
  };
  if (![...files.values()].every(({ handle }) => handle)) return root;
  return {
    ...root,
    async write(path, bytes, seen) {
      if ((await stamp(path)) !== seen) return false;
      await writeTo(files.get(path)!.handle!, bytes);
      return true;
    },
    watch: (path, onChange, signal) => watchStamp(() => stamp(path), WATCH_INTERVAL, onChange, signal),
  };
}

export const rootOfHandle = (handle: FileSystemFileHandle): Promise<Root> =>
  browserRoot(handle.name, async () => new Map([['', fileWith(handle)]]));
