import { changeText, textAfter } from '../../editor/commands.ts';
import type { DiskChange } from '../../protocol/files.ts';
import { findAgain, rootOf, useDisk } from '../../workspace/disk.ts';
import { dismiss, warn } from '../../workspace/notices.ts';
import { useConflict } from '../../workspace/question.ts';
import { requestCurrent } from '../../workspace/requests/request.ts';
import { app, setApp, setSaved, useApp } from '../../workspace/store.ts';
import { offerUndo } from '../edits.ts';
import { warnOfDecoding } from '../encoding.ts';
import { alertUntilRead, allTurnsTaken, endPassingAlert, inTurn, tellQuietly } from './turns.ts';
import { adopt, writeSource } from './write.ts';

/** `change` is `null` for a deleted file. */
interface Seen {
  readonly version: string | null;
  readonly change: DiskChange | null;
}

/** What the file holds now. Of one that is out of reach, that is what it held last. `null` if the document is left. */
async function look(): Promise<Seen | null> {
  const { documentNumber, origin, identity } = app();
  if (!origin) return null;
  const root = rootOf(identity.file);
  const file = root ? await root.read(identity.file!.path) : { bytes: new Blob([origin.bytes]), version: '' };
  const change = file && (await requestCurrent('compareWithDisk', origin, file.bytes));
  if (app().documentNumber !== documentNumber) return null;
  // The user has chosen another encoding meanwhile.
  if (app().origin !== origin) return look();
  return { version: file?.version ?? null, change: change?.hasSameBytes ? { ...change, origin } : change };
}

/** The version on disk that clashes with the text here, if one does. Only a save asks about it a second time. */
let clashing: string | null = null;

function endConflict(): void {
  clashing = null;
  useConflict.setState({ conflict: null });
}

/** Takes the text of the file in place of the user's, as one undo step. */
export const revert = (): Promise<void> =>
  inTurn(async () => {
    const seen = await look();
    if (!seen?.change) return seen && catchUp(false);
    adopt(seen.change);
    endConflict();
    dismiss('disk');
    const { name, identity } = app();
    offerUndo(rootOf(identity.file) ? `Loaded ${name} from disk.` : `${name} is as it was opened or last saved.`);
  });

const mergeBoth = (): Promise<void> =>
  inTurn(async () => {
    const change = (await look())?.change;
    if (!change?.merge) return catchUp(true);
    const saved = textAfter(change.edits);
    // Undo brings the conflict back, so that Save cannot then write over the other side without asking.
    changeText(change.merge, { origin: change.origin });
    setSaved(saved);
    endConflict();
    offerUndo(`Merged the changes on disk with yours. Save to write them to ${app().name}.`);
  });

function showConflict(
  { diff, isDiffCut, merge, hasOtherLineEnds }: DiskChange,
  version: string,
  isAskedFor: boolean,
): void {
  const isPutOff = clashing === version && !useConflict.getState().conflict;
  if (isPutOff && !isAskedFor) return;
  const { name, origin, identity } = app();
  const canWrite = !origin!.isMail && rootOf(identity.file)?.write;
  const compare = { label: 'Compare', run: () => inTurn(() => catchUp(true)) };
  clashing = version;
  dismiss('disk');
  const conflict = {
    title: `${name} has changed on both sides`,
    text: [
      'Lines with − are yours, and lines with + are on disk.',
      merge ? 'You have changed different lines, so both can stay.' : 'Some lines were changed on both sides.',
      hasOtherLineEnds ? 'The file on disk now has another kind of line end.' : '',
      isDiffCut ? 'Only the first differences are shown.' : '',
    ].join(' '),
    diff,
    answers: {
      ...(merge && { 'Merge both': mergeBoth }),
      ...(canWrite && { 'Keep mine and overwrite': () => saveInPlace(version) }),
      'Load from disk': revert,
      Cancel() {
        useConflict.setState({ conflict: null });
        alertUntilRead(`${name} has changed on disk, and here too.`, compare);
      },
    },
  };
  useConflict.setState({ conflict });
}

/**
 * Takes over what has changed on disk, or asks if the text has changed too.
 * Resolves to the version that may be written over, if there is one; `null` stands for a deleted file.
 */
async function catchUp(isAskedFor: boolean): Promise<string | null | undefined> {
  const seen = await look();
  if (!seen) return undefined;
  const { version, change } = seen;
  const { name } = app();
  if (change?.sides === 'both') {
    setSaved(textAfter(change.edits));
    return void showConflict(change, version!, isAskedFor);
  }
  endConflict();
  if (!change) {
    setSaved(null);
    if (!isAskedFor)
      alertUntilRead(`${name} has been deleted or moved. Your text is still here; Save writes it again.`);
    return null;
  }
  endPassingAlert();
  if (change.origin.warnings.join() !== app().origin!.warnings.join()) warnOfDecoding(change.origin);
  if (change.sides === 'editor') setSaved(textAfter(change.edits), change.origin);
  else adopt(change);
  if (change.sides === 'disk' && change.edits.length > 0)
    tellQuietly(`${name} has changed on disk, and the text here has followed.`);
  return version;
}

/** Writes the open document to its file. `overruled` is a version on disk that the user has chosen to give up. */
export function saveInPlace(overruled?: string, encoding: string | null = null): Promise<void> {
  return inTurn(async () => {
    const { file } = app().identity;
    const seen = overruled ?? (await catchUp(true));
    if (seen === undefined) return;
    const put = (bytes: Blob): Promise<boolean> => rootOf(file)!.write!(file!.path, bytes, seen);
    if (await writeSource(put, (chosen) => saveInPlace(overruled, chosen), encoding)) return;
    if ((await catchUp(true)) !== undefined) warn(`${app().name} changed on disk just then. Save again.`);
  }, true);
}

let isDue = false;

/** Compares the document with its file, once all that is under way is done. */
export function lookAgain(): void {
  if (isDue) return;
  isDue = true;
  void allTurnsTaken().then(() => {
    isDue = false;
    return inTurn(() => catchUp(false));
  });
}

/** Keeps the open document in step with its file. */
export function followDisk(): void {
  let watching = new AbortController();
  function restart(): void {
    watching.abort();
    watching = new AbortController();
    const { identity } = app();
    const { file } = identity;
    const root = rootOf(file);
    const found = file && !root ? findAgain(file) : null;
    if (found) return setApp({ identity: { ...identity, file: found } });
    // A browser has only six connections to a host, so a hidden tab gives its own up.
    if (!root || document.hidden) return;
    if (root.watch) root.watch(file!.path, lookAgain, watching.signal);
    else lookAgain();
  }
  useApp.subscribe(({ documentNumber, identity, doc }, previous) => {
    if (documentNumber !== previous.documentNumber || identity.file !== previous.identity.file) {
      endConflict();
      dismiss('disk');
      restart();
    } else if (clashing && doc !== previous.doc) lookAgain();
  });
  useDisk.subscribe(({ roots }, previous) => roots !== previous.roots && restart());
  document.addEventListener('visibilitychange', restart);
}
