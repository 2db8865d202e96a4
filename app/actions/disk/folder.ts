import { InputError } from '../../../core/tables.ts';
import { reveal } from '../../editor/commands.ts';
import type { ProblemCounts } from '../../protocol/files.ts';
import { NO_FILTER } from '../../protocol/problems.ts';
import { messageOf } from '../../wording.ts';
import { isAt, useDisk, type Folder, type FolderRow, type Root } from '../../workspace/disk.ts';
import { attempt } from '../../workspace/notices.ts';
import { request } from '../../workspace/requests/request.ts';
import { app, useApp } from '../../workspace/store.ts';
import { documentsIn, openOnDisk } from './open.ts';
import { lookAtUnsavedFiles } from './unsaved-files.ts';

const BATCH = 24;
/** The list is sorted and drawn at most this often while it fills in. */
const DRAW_INTERVAL = 250;
/** After so long the worst file so far opens, without waiting for the rest. */
const PATIENCE = 3000;

const folderNow = (): Folder | null => useDisk.getState().folder;

/** Errors, failures, warnings and notes, in that order; then the files that are still to be checked. */
function weightsOf(counts: ProblemCounts | null): number[] {
  if (!counts) return [0, 0, 0, 0, 0];
  return 'failure' in counts ? [0, 1, 0, 0, 1] : [counts.error, 0, counts.warning, counts.info, 1];
}

function worstFirst(rows: Iterable<FolderRow>): FolderRow[] {
  return Array.from(rows, (row) => ({ row, weights: weightsOf(row.counts) }))
    .sort((a, b) => a.weights.reduce((order, weight, at) => order || b.weights[at] - weight, 0))
    .map(({ row }) => row);
}

/** The counts for each path, or `null` for a file that is gone or holds no markup. */
async function countsOfFiles(
  root: Root,
  paths: readonly string[],
  languageOf: (path: string) => string,
): Promise<(ProblemCounts | null)[]> {
  const failure = (error: unknown): ProblemCounts | null =>
    error instanceof InputError && error.code === 'not-text' ? null : { failure: messageOf(error) };
  const files = await Promise.all(paths.map((path) => root.read(path).catch(failure)));
  const read = files.flatMap((file, at) =>
    file && 'bytes' in file ? [{ name: paths[at], bytes: file.bytes, language: languageOf(paths[at]) }] : [],
  );
  const results = await request('countFiles', () => [read]).catch((error: unknown) => read.map(() => failure(error)));
  return files.map((file) => (file && 'bytes' in file ? results.shift()! : file));
}

/** Each file's latest check, also of those that are not shown. */
let known = new Map<string, { version: string; language: string; counts: ProblemCounts | null }>();
/** Counts the checks, so that a newer one ends the one before. */
let latestCheck = 0;

/** Lists the folder, and checks the files that are new or have changed. */
async function checkFolder(root: Root, onProgress?: (isDone: boolean) => void): Promise<void> {
  const number = ++latestCheck;
  const listed = await root.list();
  const documents = await documentsIn(root);
  const languageOf = (path: string): string =>
    (isAt(app().identity.file, root, path) ? app() : documents.get(path)?.work)?.reading?.language ?? 'auto';
  const due = listed.filter(
    ({ path, version }) => known.get(path)?.version !== version || known.get(path)?.language !== languageOf(path),
  );
  let drawnAt = -Infinity;
  for (let at = 0; number === latestCheck; at += BATCH) {
    const isDone = at >= due.length;
    if (isDone || performance.now() - drawnAt > DRAW_INTERVAL) {
      const shown = listed.filter(({ path }) => known.get(path)?.counts !== null);
      const rows = worstFirst(shown.map((file) => ({ ...file, counts: known.get(file.path)?.counts ?? null })));
      useDisk.setState({ folder: { root, rows, isChecking: !isDone } });
      drawnAt = performance.now();
      onProgress?.(isDone);
    }
    if (isDone) return;
    const batch = due.slice(at, at + BATCH);
    const paths = batch.map(({ path }) => path);
    const results = await countsOfFiles(root, paths, languageOf);
    if (number === latestCheck)
      batch.forEach(({ path, version }, i) =>
        known.set(path, { version, language: languageOf(path), counts: results[i] }),
      );
  }
}

/** Counts the files chosen, so that a slow one cannot overtake a later one. */
let latestChoice = 0;

export async function openInFolder(root: Root, path: string): Promise<void> {
  const number = ++latestChoice;
  if (isAt(app().identity.file, root, path)) return;
  const isWanted = (): boolean => number === latestChoice;
  if ((await openOnDisk(root, path, isWanted)) && isWanted()) await revealFirstProblem();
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
  if (isReadAnew && documentNumber === previous.documentNumber) checkQuietly();
});
