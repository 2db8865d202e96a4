import { proxy } from 'comlink';
import { focusEditor, showWorkspace, withUndoHistory } from '../editor/commands.ts';
import type { Opened, OpenRequest } from '../protocol/files.ts';
import type { Origin } from '../protocol/schema.ts';
import { sampleById, workOfSample } from '../samples/samples.ts';
import { dismiss, inform, warn } from '../workspace/notices.ts';
import { randomId } from '../workspace/random-id.ts';
import { request } from '../workspace/requests/request.ts';
import { newWork, type DiskPath, type Identity, type Work, type Workspace } from '../workspace/schema.ts';
import { markAsSaved, pruneRecords, saveNow } from '../workspace/storage/autosave.ts';
import { lockRecord, unlockAllBut } from '../workspace/storage/locks.ts';
import { readRecord } from '../workspace/storage/records.ts';
import { saveTabState } from '../workspace/storage/tab-state.ts';
import { app, setApp, workOf } from '../workspace/store.ts';

/* Opening a document. Each has a record of its own, so opening one never writes over another. */

/** The user's own document while a sample is open, kept here as well in case storage is off. */
let ownDocument: Workspace | null = null;
/** Counts requests to open something, so that a slow one cannot overtake a later one. */
let latestRequest = 0;

export function setLink(link: string): void {
  saveTabState({ link });
  if (location.hash !== link) history.replaceState(null, '', link || location.pathname + location.search);
}

function workspaceToLeave(): Workspace | null {
  const state = app();
  const { origin, identity, doc } = state;
  const isWorthKeeping = identity.isChanged || (!identity.sample && doc.length > 0);
  return isWorthKeeping ? { work: withUndoHistory(workOf(state)), origin, identity } : null;
}

async function show(workspace: Workspace, link: string): Promise<void> {
  const { id } = workspace.identity;
  // Taking a large text out of the editor is slow, so it is done only for work that Undo may have to bring back.
  const left = app().identity.isChanged && app().identity.id !== id ? workspaceToLeave() : null;
  const saving = saveNow();
  latestRequest++;
  showWorkspace(workspace);
  setApp({ loading: null });
  saveTabState({ id });
  setLink(link);
  dismiss('action', 'opened');
  if (left) {
    const run = (): Promise<void> => reopen(left);
    const { name } = workspace.work;
    const isAfresh = name === left.work.name && !workspace.identity.isChanged;
    const opened = isAfresh
      ? `Read ${name} afresh, without your changes. They are`
      : `Opened ${name}. Your work on ${left.work.name} is`;
    inform(`${opened} kept under Recent documents.`, 'opened', { label: 'Undo', run });
  }
  await Promise.all([lockRecord(id), saving]);
  unlockAllBut(app().identity.id);
  // Tidying is no loss if it fails, and a storage failure is reported by the save.
  void pruneRecords().catch(() => {});
}

export function openWork(work: Work, origin: Origin | null, link = '', identity?: Partial<Identity>): Promise<void> {
  const fresh = { id: randomId(), sample: null, isChanged: false, returnTo: null };
  return show({ work, origin, identity: { ...fresh, ...identity } }, link);
}

/** Goes back to an earlier document. If another tab has it open, this tab works on a copy. */
export async function reopen(workspace: Workspace, { wasOurs = false, isStored = false } = {}): Promise<void> {
  const { identity } = workspace;
  const isOurs = await lockRecord(identity.id, wasOurs);
  const link = identity.sample ? `#sample=${identity.sample}` : '';
  const shown = show(isOurs ? workspace : { ...workspace, identity: { ...identity, id: randomId() } }, link);
  if (isStored) markAsSaved(isOurs);
  // A copy is stored only once it differs, and until then a reload goes back to the original.
  if (isStored && !isOurs) saveTabState({ id: identity.id });
  await shown;
}

export async function openStored(id: string): Promise<void> {
  const workspace =
    ownDocument?.identity.id === id && id === app().identity.returnTo?.id ? ownDocument : await readRecord(id);
  if (!workspace) throw new Error('That document is no longer in the browser’s storage.');
  await reopen(workspace);
}

/** A new document takes over the user's options, but not those that a lesson has set, nor the language of another. */
function workFor(name: string, text: string): Work {
  const { reading, textView, tab, view, identity } = app();
  const isLesson = identity.sample && identity.sample !== 'welcome';
  return {
    ...newWork(name, text),
    ...(isLesson ? {} : { reading: { ...reading, language: 'auto' }, textView, tab, view }),
  };
}

export function openText(name: string, text: string): Promise<void> {
  return openWork(workFor(name, text), null, '', { isChanged: text !== '' });
}

export async function openNew(): Promise<void> {
  const opening = openText('untitled.html', '');
  focusEditor();
  await opening;
}

/** Resolves to `null` if something else was opened meanwhile. */
async function decode(file: OpenRequest): Promise<Opened | null> {
  const number = ++latestRequest;
  const showProgress = (share: number): void => {
    if (number === latestRequest && app().loading) setApp({ loading: { name: file.name, share } });
  };
  setApp({ loading: { name: file.name, share: 0 } });
  try {
    const opened = await request('openFile', () => [file, proxy(showProgress)]);
    return number === latestRequest ? opened : null;
  } finally {
    if (number === latestRequest) setApp({ loading: null });
  }
}

async function openDecoded(work: Work, origin: Origin, identity?: Partial<Identity>): Promise<void> {
  const opening = openWork(work, origin, '', identity);
  const warning = origin.warnings.join(' ');
  const asUtf8 = { label: 'Read as UTF-8', run: () => decodeAgain('utf-8') };
  if (warning) warn(warning, 'action', warning.includes('are valid UTF-8') ? asUtf8 : undefined);
  await opening;
}

export async function openFile(
  bytes: Blob,
  name: string,
  transportEncoding: string | null = null,
  file?: DiskPath,
): Promise<void> {
  const opened = await decode({ bytes, name, transportEncoding, encoding: null });
  if (!opened) return;
  const { text, origin } = opened;
  await openDecoded({ ...workFor(name, text), ...(origin.isMail && { tab: 'Text' }) }, origin, { file });
}

/** Decodes the same bytes again; `null` finds the encoding out anew. */
export async function decodeAgain(encoding: string | null): Promise<void> {
  const origin = app().origin!;
  const opened = await decode({ ...origin, bytes: new Blob([origin.bytes]), encoding });
  if (!opened) return;
  const current = withUndoHistory(workOf(app()));
  // Edits are tied to positions, which hold only if the text has stayed the same.
  if (opened.text === current.text) await openDecoded(current, opened.origin, app().identity);
  else
    await openDecoded({ ...workFor(current.name, opened.text), reading: current.reading }, opened.origin, {
      file: app().identity.file,
    });
}

export async function openSample(id: string): Promise<void> {
  const sample = sampleById(id);
  if (!sample) throw new Error('This link names a sample that Tagscope does not have.');
  const number = ++latestRequest;
  const work = await workOfSample(sample);
  if (number !== latestRequest) return;
  const own = app().identity.sample ? null : workspaceToLeave();
  ownDocument = own ?? ownDocument;
  const returnTo = own ? { id: own.identity.id, name: own.work.name } : app().identity.returnTo;
  // On a narrow screen, the tab that makes the sample's point comes to the front.
  if (id !== 'welcome') setApp({ pane: null });
  const link = id === 'welcome' ? '' : `#sample=${id}`;
  // Each sample is a place of its own, so the browser's Back leads through them to the user's document.
  if (link && link !== location.hash) history.pushState(null, '', link);
  const presentation = { ...work.presentation, isOn: app().presentation.isOn && work.tab === 'Steps' };
  await openWork({ ...work, presentation }, null, link, { sample: id, returnTo });
}
