import * as v from 'valibot';
import { launchSchema, type Launch } from '../protocol/launch.ts';
import { attempt, warn } from '../workspace/notices.ts';
import { parserWorker } from '../workspace/requests/request.ts';
import type { Workspace } from '../workspace/schema.ts';
import { reportStorageFailure, startAutosave } from '../workspace/storage/autosave.ts';
import { listHeads, readRecord, UnreadableError } from '../workspace/storage/records.ts';
import { readTabState, saveTabState } from '../workspace/storage/tab-state.ts';
import { app } from '../workspace/store.ts';
import { openFile, openSample, openStored, reopen, setLink } from './documents.ts';
import { keepParsed } from './keep-parsed.ts';
import { dropOutdatedLinks, isLink, openLink } from './links.ts';
import { onDisk } from './on-disk.ts';

/** Takes the launcher's secret out of the address, so that no shared link or bookmark has it. */
function takeKey(): string {
  const url = new URL(location.href);
  const key = url.searchParams.get('key');
  if (key === null) return readTabState().key ?? '';
  saveTabState({ key });
  url.searchParams.delete('key');
  history.replaceState(null, '', url);
  return key;
}

/** What the `tagscope` command was given. The build's own launch.json says that there is nothing. */
async function findLaunch(key: string): Promise<Launch | null> {
  if (!['127.0.0.1', 'localhost'].includes(location.hostname)) return null;
  try {
    return v.parse(
      launchSchema,
      await (
        await fetch(key ? `launch.json?key=${encodeURIComponent(key)}` : 'launch.json', { cache: 'no-store' })
      ).json(),
    );
  } catch {
    return null;
  }
}

async function openLaunch({ id, name, charset, root }: Launch, key: string, keepsDocument: boolean): Promise<void> {
  if (root) {
    if (name) saveTabState({ launch: id });
    return (await onDisk()).connectLauncher(name, root, key, keepsDocument);
  }
  if (keepsDocument) return;
  const response = await fetch('document', { cache: 'no-store' });
  if (!response.ok) throw new Error(`${name} could not be fetched from the launcher: status ${response.status}.`);
  saveTabState({ launch: id });
  await openFile(await response.blob(), name, charset);
}

/** Storage that never answers must not keep the app from starting. */
const STORAGE_TIMEOUT = 8000;

async function readLastWorkspace(ownId: string | undefined): Promise<Workspace | null> {
  const own = ownId ? await readRecord(ownId) : null;
  if (own) return own;
  const { heads, problem } = await listHeads();
  if (problem && heads.length === 0) throw problem;
  return heads.length > 0 ? readRecord(heads[0].identity.id) : null;
}

async function findLastWorkspace(ownId: string | undefined): Promise<Workspace | null> {
  try {
    const timeout = new Promise<never>((_resolve, reject) => setTimeout(reject, STORAGE_TIMEOUT));
    return await Promise.race([readLastWorkspace(ownId), timeout]);
  } catch (error) {
    if (error instanceof UnreadableError) warn(error.message, 'storage');
    else reportStorageFailure(error);
    return null;
  }
}

async function followAddress(): Promise<void> {
  const { sample, returnTo } = app().identity;
  if (isLink(location.hash)) await openLink(location.hash);
  else if (!location.hash && sample) await (returnTo ? openStored(returnTo.id) : openSample('welcome'));
}

/** Shows the last document, or the first-visit sample, and then opens over it what a link or the launcher names. */
export async function start(): Promise<void> {
  parserWorker.start();
  keepParsed();
  startAutosave();
  dropOutdatedLinks();

  const { hash } = location;
  const key = takeKey();
  const tab = readTabState();
  const [last, launch] = await Promise.all([findLastWorkspace(tab.id), findLaunch(key)]);
  const isReload = last !== null && last.identity.id === tab.id;
  // Before anything is opened, as a document is on the screen well before it is saved.
  addEventListener('hashchange', () => void attempt(followAddress));
  // The user may have been quicker, with a file or a paste.
  const isFirst = app().documentNumber === 0 && !app().loading;
  if (isFirst) {
    await (last ? reopen(last, { wasOurs: isReload, isStored: true }) : openSample('welcome'));
    if (isLink(hash) && isReload && hash === tab.link) setLink(hash);
    else if (isLink(hash)) await attempt(() => openLink(hash));
  }
  const keepsDocument = !isFirst || isLink(hash) || (isReload && launch?.id === tab.launch);
  if (launch) await attempt(() => openLaunch(launch, key, keepsDocument));
}
