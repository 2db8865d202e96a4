import { InputError } from '../../../core/tables.ts';
import { reveal } from '../../editor/commands.ts';
import { assetTypeOf } from '../../protocol/assets.ts';
import type { CheckedAlone, FileToCheck } from '../../protocol/files.ts';
import { NO_FILTER } from '../../protocol/problems.ts';
import { messageOf } from '../../wording.ts';
import { isAt, useDisk, type Folder, type FolderRow, type Root } from '../../workspace/disk.ts';
import { attempt } from '../../workspace/notices.ts';
import { request } from '../../workspace/requests/request.ts';
import { app, useApp } from '../../workspace/store.ts';
import { documentsIn, openOnDisk } from './open.ts';
import { lookAtUnsavedFiles } from './unsaved-files.ts';
import type { FolderListing, Listed } from '../../protocol/launch.ts';
import { findDocument } from '../../workspace/left-documents.ts';
import { isUnsaved } from '../../workspace/schema.ts';
import { countTogether, dropProject, publishProject, withCounts, type ProjectCounts } from './project.ts';
import { type Head } from '../../workspace/storage/records.ts';

const BATCH = 24;
/** The list is sorted and drawn at most this often while it fills in. */
const DRAW_INTERVAL = 250;
/** After so long the worst file so far opens, without waiting for the rest. */
const PATIENCE = 3000;

const folderNow = (): Folder | null => useDisk.getState().folder;

/** Errors, failures, warnings and notes, in that order; then pages, images, and the files that are still to be checked. */
function weightsOf({ counts, path }: FolderRow): number[] {
  if (!counts) return [0, 0, 0, 0, 0];
  const kind = assetTypeOf(path) ? 1 : 2;
  return 'failure' in counts ? [0, 1, 0, 0, kind] : [counts.error, 0, counts.warning, counts.info, kind];
}

function worstFirst(rows: Iterable<FolderRow>): FolderRow[] {
  return Array.from(rows, (row) => ({ row, weights: weightsOf(row) }))
    .sort((a, b) => a.weights.reduce((order, weight, at) => order || b.weights[at] - weight, 0))
    .map(({ row }) => row);
}

/** A file as it is to be checked. Its version also changes with its language and its unsaved text. */
interface Due extends Listed {
  readonly language: string;
  readonly unsaved: Head | null;
}

/** The result for each file, or `null` for one that is gone or holds no markup. */
async function checkFiles(root: Root, due: readonly Due[]): Promise<(CheckedAlone | null)[]> {
  const failure = (error: unknown): CheckedAlone | null =>
    error instanceof InputError && error.code === 'not-text' ? null : { counts: { failure: messageOf(error) } };
  async function read({ path, language, unsaved }: Due): Promise<FileToCheck | null> {
    const file = await root.read(path);
    const text = unsaved ? (await findDocument(unsaved.identity.id))?.work.text : undefined;
    return file && { name: path, bytes: file.bytes, language, text };
  }
  const files = await Promise.all(due.map((file) => read(file).catch(failure)));
  const readable = files.filter((file) => file !== null && 'bytes' in file);
  const results = await request('checkFiles', () => [readable]).catch((error: unknown) =>
    readable.map(() => failure(error)),
  );
  return files.map((file) => (file && 'bytes' in file ? results.shift()! : file));
}

/** Each file's latest check, also of those that are not shown. */
let known = new Map<string, { version: string; checked: CheckedAlone | null }>();
/** Counts the checks, so that a newer one ends the one before. */
let latestCheck = 0;

async function dueFiles(root: Root, { files }: FolderListing): Promise<Due[]> {
  const documents = await documentsIn(root);
  return files.map(({ path, version, language: told }) => {
    const isOpen = isAt(app().identity.file, root, path);
    const head = documents.get(path);
    const chosen = (isOpen ? app() : head?.work)?.reading?.language ?? 'auto';
    const language = chosen === 'auto' ? (told ?? chosen) : chosen;
    const unsaved = head && !isOpen && isUnsaved(head.identity) ? head : null;
    return { path, language, unsaved, version: `${version} ${language} ${unsaved?.savedAt}` };
  });
}

/** Lists the folder, checks the files that are new or have changed, and then all of them together. */
async function checkFolder(root: Root, onProgress?: (isDone: boolean) => void): Promise<void> {
  const number = ++latestCheck;
  const listing = await root.list();
  const all = await dueFiles(root, listing);
  const due = all.filter(({ path, version }) => known.get(path)?.version !== version);
  const isCurrent = (): boolean => number === latestCheck;
  function draw(isDone: boolean, together?: ProjectCounts): void {
    const shown = listing.files.filter(({ path }) => known.get(path)?.checked !== null);
    const rows = shown.map((file) => ({ ...file, counts: known.get(file.path)?.checked?.counts ?? null }));
    useDisk.setState({
      folder: { root, rows: worstFirst(withCounts(rows, together)), isChecking: !isDone, unread: listing.unread },
    });
    onProgress?.(isDone);
  }
  // A file alone may have problems that its project does not, so a second check shows nothing until it is done.
  const isFirst = useDisk.getState().project?.root !== root;
  for (let at = 0, drawnAt = -Infinity; at < due.length && isCurrent(); at += BATCH) {
    if (isFirst && performance.now() - drawnAt > DRAW_INTERVAL) {
      draw(false);
      drawnAt = performance.now();
    }
    const batch = due.slice(at, at + BATCH);
    const results = await checkFiles(root, batch);
    if (isCurrent()) batch.forEach(({ path, version }, i) => known.set(path, { version, checked: results[i] }));
  }
  if (!isCurrent()) return;
  publishProject(root, listing, (path) => known.get(path)?.checked?.record);
  const together = await countTogether();
  if (isCurrent()) draw(true, together);
}

/** Counts the files chosen, so that a slow one cannot overtake a later one. */
let latestChoice = 0;

export async function openInFolder(root: Root, path: string, revealsProblem: boolean = true): Promise<void> {
  const number = ++latestChoice;
  if (isAt(app().identity.file, root, path)) return;
  const isWanted = (): boolean => number === latestChoice;
  if ((await openOnDisk(root, path, isWanted)) && isWanted() && revealsProblem) await revealFirstProblem();
}

/** A file is chosen for its problems. The caret stays at the start, so F8 still begins with the first. */
async function revealFirstProblem(): Promise<void> {
  const { revision, selection } = app();
  const first = await request('neighbourProblem', () => [NO_FILTER, selection, -1, 1]);
  if (first && app().revision === revision && app().selection === selection) reveal(first.begin);
}

export async function openFolder(root: Root, keepsDocument: boolean): Promise<void> {
  const { documentNumber, doc } = app();
  const start = performance.now();
  let isOpened = keepsDocument;
  known = new Map();
  dropProject();
  useDisk.setState({ folder: { root, rows: [], isChecking: true }, unsaved: new Map() });
  const checking = checkFolder(root, (isDone) => {
    const [worst] = folderNow()!.rows;
    if (isOpened || !worst?.counts || !(isDone || performance.now() - start > PATIENCE)) return;
    isOpened = true;
    if (app().documentNumber === documentNumber && app().doc === doc && !app().loading)
      void attempt(() => openInFolder(root, worst.path));
  });
  await checking.catch((error: unknown) => {
    if (folderNow()?.root === root) closeFolder();
    throw error;
  });
  await lookAtUnsavedFiles();
}

export async function checkAgain(): Promise<void> {
  const folder = folderNow();
  if (folder) await Promise.all([checkFolder(folder.root), lookAtUnsavedFiles()]);
}

export function closeFolder(): void {
  latestCheck++;
  dropProject();
  useDisk.setState({ folder: null, unsaved: new Map() });
}

/** Opens the next or previous file that has problems, going round. Resolves to whether there is another. */
export async function openNeighbourFile(direction: 1 | -1): Promise<boolean> {
  const folder = folderNow();
  const { file } = app().identity;
  if (!folder || file?.root !== folder.root.id) return false;
  const rows = direction > 0 ? folder.rows : folder.rows.toReversed();
  const at = rows.findIndex(({ path }) => path === file.path);
  const next = [...rows.slice(at + 1), ...rows.slice(0, Math.max(at, 0))].find(
    ({ counts }) => counts && 'error' in counts && counts.error + counts.warning + counts.info > 0,
  );
  if (next) await openInFolder(folder.root, next.path);
  return next !== undefined;
}

// A failure here is one that following the open file reports.
const checkQuietly = (): void => void (folderNow()?.isChecking || checkAgain().catch(() => {}));

// Coming back from an editor is when other files are likely to have changed.
addEventListener('focus', checkQuietly);
useApp.subscribe(({ origin, documentNumber, reading }, previous) => {
  const isReadAnew = origin !== previous.origin || reading.language !== previous.reading.language;
  // The text that a file is left with goes on counting for the pages that use it.
  if (
    documentNumber === previous.documentNumber ? isReadAnew : isUnsaved(previous.identity) || isUnsaved(app().identity)
  )
    checkQuietly();
});
