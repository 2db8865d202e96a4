import type { DiskChange } from '../../protocol/files.ts';
import { messageOf } from '../../wording.ts';
import { rootOf, useDisk, type Root } from '../../workspace/disk.ts';
import { dismiss, warn, type Notice } from '../../workspace/notices.ts';
import { ask } from '../../workspace/question.ts';
import { requestCurrent } from '../../workspace/requests/request.ts';
import { app, setApp, useApp } from '../../workspace/store.ts';
import { openFile } from '../documents.ts';
import { downloadHtml } from '../downloads.ts';
import { offerUndo } from '../edits.ts';
import { adopt, writeSource } from './write.ts';

const nameOf = (root: Root, path: string): string => path.split('/').at(-1) || root.name;

export async function openFromDisk(root: Root, path: string, isWanted = (): boolean => true): Promise<void> {
  const file = await root.read(path);
  if (!file) throw new Error(`${path || root.name} has been deleted.`);
  if (isWanted()) await openFile(file.bytes, nameOf(root, path), null, { root: root.id, path });
}

/** Whether the last alert is one that goes when the file can be read again. That of a failed save does not. */
let isAlertPassing = false;

function alertOf(text: string, isPassing: boolean, action?: Notice['action']): void {
  isAlertPassing = isPassing;
  warn(text, 'disk', action);
}

let lastTurn: Promise<unknown> = Promise.resolve();

/** One piece of work on the open file at a time, so that a save is never taken for someone else's change. */
function inTurn(work: (root: Root, path: string) => Promise<void>, isSaving: boolean = false): Promise<void> {
  const { documentNumber, identity } = app();
  const root = rootOf(identity.file);
  const turn = lastTurn.then(async () => {
    try {
      if (root && app().documentNumber === documentNumber) await work(root, identity.file!.path);
    } catch (error) {
      const action = { label: 'Download', run: () => downloadHtml('source') };
      if (app().documentNumber === documentNumber)
        alertOf(`${messageOf(error)} Your text is still here.`, !isSaving, action);
      else warn(messageOf(error));
    }
  });
  lastTurn = turn;
  return turn;
}

const takeFromDisk = (): Promise<void> =>
  inTurn(async (root, path) => {
    const { change } = (await look(root, path)) ?? {};
    if (!change) return;
    adopt(change.origin, change.edits);
    dismiss('disk');
    offerUndo(`Loaded ${app().name} from disk.`);
  });

/** What the disk holds now. `null` if another document has been opened meanwhile. */
async function look(root: Root, path: string): Promise<{ version: string | null; change: DiskChange | null } | null> {
  const { documentNumber, origin } = app();
  const file = await root.read(path);
  const change = file && (await requestCurrent('compareWithDisk', origin!, file.bytes));
  return app().documentNumber === documentNumber ? { version: file?.version ?? null, change } : null;
}

/** The version on disk that the user has been asked about. Only a save asks again. */
let askedAbout: string | null = null;

function showConflict({ diff, isDiffCut }: DiskChange, version: string, isSaving: boolean): void {
  const { name, origin } = app();
  const run = (): Promise<void> => inTurn(async (root, path) => void (await catchUp(root, path, true)));
  alertOf(`${name} has changed on disk, and here too.`, true, { label: 'Compare', run });
  if (!isSaving && askedAbout === version) return;
  askedAbout = version;
  ask({
    title: `${name} has changed on both sides`,
    text: `Lines with − are yours, and lines with + are on disk.${isDiffCut ? ' Only the first differences are shown.' : ''}`,
    diff,
    answers: {
      ...(!origin!.isMail && { 'Keep mine and overwrite': () => saveInPlace(version) }),
      'Load from disk': takeFromDisk,
    },
  });
}

/**
 * Takes over what has changed on disk, or asks if the text has changed too.
 * Resolves to the version that may be written over, if there is one; `null` stands for a deleted file.
 */
async function catchUp(root: Root, path: string, isSaving: boolean): Promise<string | null | undefined> {
  const seen = await look(root, path);
  if (!seen) return undefined;
  const { version, change } = seen;
  if (change?.sides === 'both') return void showConflict(change, version!, isSaving);
  if (change?.sides === 'disk') adopt(change.origin, change.edits);
  else if (change) setApp({ origin: change.origin });
  if (version !== null && isAlertPassing) dismiss('disk');
  if (version === null && !isSaving) {
    alertOf(`${app().name} has been deleted or moved. Your text is still here; Save writes it again.`, true);
  }
  return version;
}

/** Writes the open document to its file. `overruled` is a version on disk that the user has chosen to give up. */
export function saveInPlace(overruled?: string, asUtf8: boolean = false): Promise<void> {
  return inTurn(async (root, path) => {
    const seen = overruled ?? (await catchUp(root, path, true));
    if (seen === undefined) return;
    const put = (bytes: Blob): Promise<boolean> => root.write!(path, bytes, seen);
    if (await writeSource(put, () => saveInPlace(overruled, true), asUtf8)) return;
    if ((await catchUp(root, path, true)) !== undefined) warn(`${app().name} changed on disk just then. Save again.`);
  }, true);
}

/** Keeps the open document in step with its file. */
export function followDisk(): void {
  let watching = new AbortController();
  let isDue = false;
  function onChange(): void {
    if (isDue) return;
    isDue = true;
    void lastTurn.then(() => {
      isDue = false;
      return inTurn(async (root, path) => void (await catchUp(root, path, false)));
    });
  }
  function restart(): void {
    watching.abort();
    watching = new AbortController();
    const { file } = app().identity;
    // A browser has only six connections to a host, so a hidden tab gives its own up.
    if (!document.hidden) rootOf(file)?.watch?.(file!.path, onChange, watching.signal);
  }
  useApp.subscribe(({ documentNumber, identity }, previous) => {
    if (documentNumber === previous.documentNumber && identity.file === previous.identity.file) return;
    askedAbout = null;
    dismiss('disk');
    restart();
  });
  useDisk.subscribe(({ roots }, previous) => roots !== previous.roots && restart());
  document.addEventListener('visibilitychange', restart);
}
