import * as v from 'valibot';
import { launchSchema, type Launch } from '../protocol/launch.ts';
import { useDisk } from '../workspace/disk.ts';
import { attempt, inform, warn } from '../workspace/notices.ts';
import { parserWorker } from '../workspace/requests/request.ts';
import type { Workspace } from '../workspace/schema.ts';
import { reportStorageFailure, startAutosave } from '../workspace/storage/autosave.ts';
import { listHeads, readRecord, UnreadableError } from '../workspace/storage/records.ts';
import { readTabState, saveTabState } from '../workspace/storage/tab-state.ts';
import { app, useApp } from '../workspace/store.ts';
import { documentOfEntry, setLink } from './address.ts';
import { openFile, openSample, openText, reopen } from './documents.ts';
import { keepParsed } from './keep-parsed.ts';
import { dropOutdatedLinks, followAddress, isLink } from './links.ts';
import { onDisk } from './on-disk.ts';

/** Takes the launcher's secret out of the address, so that no shared link or bookmark has it. */
function takeKey(): string {
  const url = new URL(location.href);
  const key = url.searchParams.get('key');
  if (key === null) return readTabState().key ?? '';
  saveTabState({ key });
  url.searchParams.delete('key');
  history.replaceState(history.state, '', url);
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

/** Opens the one document that the launcher was given, or the worst file of its folder. */
async function openLaunch({ name, charset, root }: Launch): Promise<void> {
  if (root) return (await onDisk()).openRoot(root.id, root.isFolder);
  const response = await fetch('document', { cache: 'no-store' });
  if (!response.ok) throw new Error(`${name} could not be fetched from the launcher: status ${response.status}.`);
  await openFile(await response.blob(), name, charset);
}

/** `isNew` says that this tab has not met this run of the launcher yet. */
async function takeUp(launch: Launch, key: string, keepsDocument: boolean, isNew: boolean): Promise<void> {
  const { id, name, root } = launch;
  if (root) (await onDisk()).connectLauncher(name, root, key);
  if (name) saveTabState({ launch: id });
  if (!keepsDocument) return openLaunch(launch);
  if (root?.isFolder) return (await onDisk()).listRoot(root.id);
  if (isNew && (!root || app().identity.file?.root !== root.id)) {
    const text = `The command was started on ${name}. Your work on ${app().name} stays until you open that.`;
    inform(text, 'opened', { label: 'Open it', run: () => openLaunch(launch) });
  }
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

/** "unsaved" rests on the text of the file, which a stored record does not hold and a new origin outdates. */
function compareWhenUnknown(): void {
  useApp.subscribe(({ documentNumber, origin, savedDoc }, previous) => {
    if (!savedDoc && (documentNumber !== previous.documentNumber || origin !== previous.origin))
      void attempt(async () => (await onDisk()).lookAgain());
  });
}

/** Shows the last document, or the first-visit sample, and then opens over it what a link or the launcher names. */
export async function start(): Promise<void> {
  parserWorker.start();
  keepParsed();
  startAutosave();
  dropOutdatedLinks();
  compareWhenUnknown();

  const { hash } = location;
  const entry = documentOfEntry();
  const key = takeKey();
  const tab = readTabState();
  const [last, launch] = await Promise.all([findLastWorkspace(tab.id), findLaunch(key)]);
  const isReload = last !== null && last.identity.id === tab.id;
  const isSameRun = isReload && launch?.id === tab.launch;
  // Before anything is opened, as a document is on the screen well before it is saved.
  addEventListener('popstate', () => void attempt(() => followAddress()));
  // The user may have been quicker, with a file or a paste.
  const isFirst = app().documentNumber === 0 && !app().loading;
  const isFolder = launch?.root?.isFolder ?? false;
  const { isChanged = false, file } = isReload ? last.identity : {};
  const holdsWork = isChanged || (file !== undefined && file.root === launch?.root?.id);
  const keepsDocument = !isFirst || isLink(hash) || holdsWork || (isSameRun && (!isFolder || last.work.text !== ''));
  // Until a folder has been checked, the problems of any other document would pass for its own.
  if (isFolder && !keepsDocument) await openText('untitled.html', '');
  else if (isFirst) {
    await (last ? reopen(last, { wasOurs: isReload, isStored: true }) : openSample('welcome'));
    if (isLink(hash) && isReload && hash === tab.link) setLink(hash);
    else if (isLink(hash)) await attempt(() => followAddress(hash, entry));
  }
  const takingUp = launch && attempt(() => takeUp(launch, key, keepsDocument, !isSameRun));
  if (!launch?.root) useDisk.setState({ isConnected: true });
  await takingUp;
}
