import { proxy } from 'comlink';
import { focusEditor, hasUndoHistory, showWorkspace, undoHistory } from '../editor/commands.ts';
import type { Opened, OpenRequest } from '../protocol/files.ts';
import type { Origin } from '../protocol/schema.ts';
import { sampleById, workOfSample } from '../samples/samples.ts';
import { findDocument, forget, remember, type Resumed } from '../workspace/left-documents.ts';
import { dismiss, inform } from '../workspace/notices.ts';
import { randomId } from '../workspace/random-id.ts';
import { request } from '../workspace/requests/request.ts';
import { newWork, type DiskPath, type Identity, type Work } from '../workspace/schema.ts';
import { ensureRecord, markAsSaved, pruneRecords, saveNow } from '../workspace/storage/autosave.ts';
import { lockRecord, unlockAllBut } from '../workspace/storage/locks.ts';
import { headOf, holdsChoices } from '../workspace/storage/records.ts';
import { saveTabState } from '../workspace/storage/tab-state.ts';
import { app, setApp } from '../workspace/store.ts';
import { setLink } from './address.ts';
import { warnOfDecoding } from './encoding.ts';
import { onDisk } from './on-disk.ts';

/* Opening a document. Each has a record of its own, so opening one never writes over another. */

/** Counts requests to open something, so that a slow one cannot overtake a later one. */
let latestRequest = 0;

/** Where "Back to …" leads from a sample or a link that is opened now. */
export function wayBack(): Identity['returnTo'] {
  const { identity, name, doc } = app();
  const isOwn = !identity.sample && (identity.isChanged || doc.length > 0);
  return isOwn ? { id: identity.id, name } : identity.returnTo;
}

async function show(workspace: Resumed, link: string): Promise<void> {
  const { id, returnTo, isChanged } = workspace.identity;
  const left = app();
  const isWayBack = returnTo?.id === left.identity.id;
  if (isWayBack) ensureRecord();
  const saving = saveNow();
  if (isWayBack || left.identity.isChanged || hasUndoHistory() || holdsChoices(headOf(left)))
    remember(left, undoHistory());
  forget(id);
  latestRequest++;
  showWorkspace(workspace);
  setApp({ loading: null });
  saveTabState({ id });
  setLink(link);
  dismiss('action', 'opened');
  if (left.identity.isChanged && left.identity.id !== id) {
    const { name } = workspace.work;
    const opened =
      name === left.name && !isChanged && !workspace.identity.file
        ? `Read ${name} afresh, without your changes. They are`
        : `Opened ${name}. Your work on ${left.name} is`;
    const leftId = left.identity.id;
    inform(`${opened} kept under Recent documents.`, 'opened', { label: 'Undo', run: () => openStored(leftId) });
  }
  await Promise.all([lockRecord(id), saving]);
  unlockAllBut(app().identity.id);
  // Tidying is no loss if it fails, and a storage failure is reported by the save.
  void pruneRecords().catch(() => {});
}

export function openWork(work: Work, origin: Origin | null, link = '', identity?: Partial<Identity>): Promise<void> {
  const fresh = { id: randomId(), sample: null, isChanged: false, isUnsaved: false, returnTo: null };
  return show({ work, origin, identity: { ...fresh, ...identity } }, link);
}

/** Goes back to an earlier document. If another tab has it open, this tab works on a copy. */
export async function reopen(workspace: Resumed, { wasOurs = false, isStored = false } = {}): Promise<void> {
  const { identity } = workspace;
  const isOurs = await lockRecord(identity.id, wasOurs);
  const link = identity.sample ? `#sample=${identity.sample}` : '';
  if (!isOurs) forget(identity.id);
  const shown = show(isOurs ? workspace : { ...workspace, identity: { ...identity, id: randomId() } }, link);
  if (isStored) markAsSaved(isOurs);
  // A copy is stored only once it differs, and until then a reload goes back to the original.
  if (isStored && !isOurs) saveTabState({ id: identity.id });
  await shown;
}

export async function openStored(id: string): Promise<void> {
  const workspace = await findDocument(id);
  if (!workspace) throw new Error('That document is no longer in the browser’s storage.');
  await reopen(workspace);
}

/** A new document takes over the user's options, but not those that a lesson has set, nor the language of another. */
function workFor(name: string, text: string, baseURL: string | null = null): Work {
  const { reading, textView: earlier, tab, view, identity } = app();
  // The base and the chosen element belong to one document.
  const { baseURL: _base, select: _select, ...fields } = earlier.fields;
  const isLesson = identity.sample && identity.sample !== 'welcome';
  const work = {
    ...newWork(name, text),
    ...(isLesson ? {} : { reading: { ...reading, language: 'auto' }, textView: { ...earlier, fields }, tab, view }),
  };
  return baseURL ? { ...work, textView: { ...work.textView, fields: { ...work.textView.fields, baseURL } } } : work;
}

export function openText(name: string, text: string): Promise<void> {
  const { sample, returnTo } = app().identity;
  const hasText = text !== '';
  return openWork(workFor(name, text), null, '', {
    isChanged: hasText,
    isUnsaved: hasText,
    ...(sample && { returnTo }),
  });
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

export async function openFile(
  bytes: Blob,
  name: string,
  transportEncoding: string | null = null,
  file?: DiskPath,
): Promise<void> {
  const opened = await decode({ bytes, name, transportEncoding, encoding: null });
  if (!opened) return;
  const { text, origin, base } = opened;
  const opening = openWork({ ...workFor(name, text, base), ...(origin.isMail && { tab: 'Text' }) }, origin, '', {
    file,
  });
  warnOfDecoding(origin);
  await opening;
}

export async function openSample(id: string): Promise<void> {
  const sample = sampleById(id);
  if (!sample) throw new Error('This link names a sample that Tagscope does not have.');
  if (sample.files) return (await onDisk()).openSampleProject(sample);
  const number = ++latestRequest;
  const work = await workOfSample(sample);
  if (number !== latestRequest) return;
  // On a narrow screen, the tab that makes the sample's point comes to the front.
  if (id !== 'welcome') setApp({ pane: null });
  const link = id === 'welcome' ? '' : `#sample=${id}`;
  // Each sample is a place of its own, so the browser's Back leads through them to the user's document.
  if (link && link !== location.hash) history.pushState(null, '', link);
  const presentation = { ...work.presentation, isOn: app().presentation.isOn && work.tab === 'Steps' };
  await openWork({ ...work, presentation }, null, link, { sample: id, returnTo: wayBack() });
}
