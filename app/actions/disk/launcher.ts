import { InputError } from '../../../core/tables.ts';
import type { Launch, FolderListing } from '../../protocol/launch.ts';
import { addRoot, useDisk, type Root } from '../../workspace/disk.ts';
import { dismissIf } from '../../workspace/notices.ts';
import { saveTabState } from '../../workspace/storage/tab-state.ts';
import { openFolder } from './folder.ts';
import { openOnDisk } from './open.ts';

type Given = NonNullable<Launch['root']>;

const STOPPED = 'The launcher has stopped, so the file can be neither followed nor saved.';
const RETRY_INTERVAL = 1000;

/** Each run of the launcher has a new key. The tab that it opens passes that on to those of an earlier run on the same path. */
function shareKey({ id, location }: Given, key: string, onNewKey: (key: string) => void): void {
  const channel = new BroadcastChannel(`tagscope-key-${id}`);
  // The launcher tells the location only to a page that has the key.
  if (location) channel.postMessage(key);
  if (key) channel.addEventListener('message', ({ data }: MessageEvent<unknown>) => onNewKey(String(data)));
}

function launcherRoot(name: string, given: Given, key: string): Root {
  const { id, location, pathFromCommand } = given;
  shareKey(given, key, (newKey) => saveTabState({ key: (key = newKey) }));
  const addressOf = (route: string, path: string): string => `${route}?${new URLSearchParams({ root: id, path, key })}`;

  /** Throws the launcher's own sentence, unless the status is one that the caller expects. */
  async function call(route: string, path: string, expected: number, init?: RequestInit): Promise<Response> {
    const response = await fetch(addressOf(route, path), { cache: 'no-store', ...init }).catch((error: unknown) => {
      throw new Error(STOPPED, { cause: error });
    });
    dismissIf(({ text }) => text.startsWith(STOPPED));
    if (response.ok || response.status === expected) return response;
    const reason = (await response.text()).trim();
    throw response.status === 415 ? new InputError('not-text', reason) : new Error(reason);
  }

  return {
    id,
    name,
    location: location ?? name,
    pathFromCommand,
    list: async (): Promise<FolderListing> => (await call('files', '', 200)).json(),
    async read(path) {
      const response = await call('document', path, 404);
      return response.ok ? { bytes: await response.blob(), version: response.headers.get('ETag')! } : null;
    },
    async readAsset(path) {
      const response = await fetch(addressOf('asset', path), { cache: 'no-store' }).catch(() => null);
      if (response?.ok) return response.blob();
      return response?.status === 404 ? 'not-found' : response?.status === 413 ? 'too-large' : 'refused';
    },
    async write(path, body, seen) {
      const headers: HeadersInit = seen ? { 'If-Match': seen } : {};
      // Under the page's own policy, some browsers would send the origin as "null".
      return (await call('document', path, 412, { method: 'PUT', body, headers, referrerPolicy: 'same-origin' })).ok;
    },
    watch(path, onChange, signal) {
      let events: EventSource;
      /** How the last try failed: by a refusal, or without an answer. */
      let failure: number | null = null;
      // An EventSource gives up after a refusal, which a launcher that was started again gives until its key is known.
      function connect(): void {
        if (signal.aborted) return;
        events = new EventSource(addressOf('watch', path));
        events.addEventListener('message', () => {
          failure = null;
          onChange();
        });
        events.addEventListener('error', () => {
          // Reading the file finds out what is wrong, and once is enough to say so.
          if (failure !== events.readyState) onChange();
          failure = events.readyState;
          events.close();
          setTimeout(connect, RETRY_INTERVAL);
        });
      }
      connect();
      signal.addEventListener('abort', () => events.close());
    },
  };
}

/** From here on, an open document of that path follows the disk. */
export function connectLauncher(name: string, given: Given, key: string): void {
  addRoot(launcherRoot(name, given, key));
  useDisk.setState({ isConnected: true });
}

export const listRoot = (id: string): Promise<void> => openFolder(useDisk.getState().roots[id], true);

export async function openRoot(id: string, isFolder: boolean): Promise<void> {
  const root = useDisk.getState().roots[id];
  await (isFolder ? openFolder(root, false) : openOnDisk(root, ''));
}
