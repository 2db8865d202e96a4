import { InputError } from '../../../core/tables.ts';
import type { Launch, Listed } from '../../protocol/launch.ts';
import { addRoot, type Root } from '../../workspace/disk.ts';
import { openFromDisk } from './follow.ts';
import { openFolder } from './folder.ts';

function launcherRoot(id: string, name: string, key: string): Root {
  const addressOf = (route: string, path: string): string => `${route}?${new URLSearchParams({ root: id, path, key })}`;

  /** Throws the launcher's own sentence, unless the status is one that the caller expects. */
  async function call(route: string, path: string, expected: number, init?: RequestInit): Promise<Response> {
    const response = await fetch(addressOf(route, path), { cache: 'no-store', ...init }).catch((error: unknown) => {
      throw new Error('The launcher has stopped, so the file can be neither followed nor saved.', { cause: error });
    });
    if (response.ok || response.status === expected) return response;
    const reason = (await response.text()).trim();
    throw response.status === 415 ? new InputError('not-text', reason) : new Error(reason);
  }

  return {
    id,
    name,
    list: async (): Promise<Listed[]> => (await call('files', '', 200)).json(),
    async read(path) {
      const response = await call('document', path, 404);
      return response.ok ? { bytes: await response.blob(), version: response.headers.get('ETag')! } : null;
    },
    async write(path, body, seen) {
      const headers: HeadersInit = seen ? { 'If-Match': seen } : {};
      // Under the page's own policy, some browsers would send the origin as "null".
      return (await call('document', path, 412, { method: 'PUT', body, headers, referrerPolicy: 'same-origin' })).ok;
    },
    watch(path, onChange, signal) {
      const events = new EventSource(addressOf('watch', path));
      let hasFailed = false;
      events.addEventListener('message', () => {
        hasFailed = false;
        onChange();
      });
      // Reading the file then finds out what is wrong. Each try to reconnect fails too, but once is enough to say so.
      events.addEventListener('error', () => {
        if (!hasFailed) onChange();
        hasFailed = true;
      });
      signal.addEventListener('abort', () => events.close());
    },
  };
}

/** With `keepsDocument`, as after a reload, what is open stays and only follows the disk again. */
export async function connectLauncher(
  name: string,
  { id, isFolder }: NonNullable<Launch['root']>,
  key: string,
  keepsDocument: boolean,
): Promise<void> {
  const root = launcherRoot(id, name, key);
  addRoot(root);
  if (isFolder) await openFolder(root, keepsDocument);
  else if (!keepsDocument) await openFromDisk(root, '');
}
