import type { SeverityCounts } from '../../protocol/files.ts';
import type { FolderListing } from '../../protocol/launch.ts';
import { messageOf } from '../../wording.ts';
import { pathInFolder, useDisk, type FolderRow, type Root } from '../../workspace/disk.ts';
import { dismiss, warn } from '../../workspace/notices.ts';
import { refreshAll, request } from '../../workspace/requests/request.ts';
import { useApp } from '../../workspace/store.ts';

/* The files of the open folder, taken together. */

/** The counts of the other files wait for such a pause in the typing. */
const TYPING_PAUSE = 200;

export type ProjectCounts = ReadonlyMap<string, SeverityCounts>;

/** Gives the workers what has been found in each file, unless nothing has changed. */
export function publishProject(
  root: Root,
  listing: FolderListing,
  recordOf: (path: string) => string | undefined,
): void {
  const { files, settingsProblem } = listing;
  if (settingsProblem) warn(`${settingsProblem} The folder is checked without its settings.`, 'settings');
  else dismiss('settings');
  const earlier = useDisk.getState().project;
  const isSetAlike = earlier?.root === root && JSON.stringify(earlier.settings) === JSON.stringify(listing.settings);
  const records = new Map(files.flatMap(({ path }) => (recordOf(path) ? [[path, recordOf(path)!] as const] : [])));
  if (
    isSetAlike &&
    earlier.records.size === records.size &&
    [...records].every(([path, record]) => earlier.records.get(path) === record)
  )
    return;
  const languages = new Map(files.map(({ path, language }) => [path, language]));
  useDisk.setState({
    project: { root, settings: isSetAlike ? earlier.settings : listing.settings, records, languages },
  });
  refreshAll();
}

export function dropProject(): void {
  dismiss('settings', 'folder-sample');
  if (!useDisk.getState().project) return;
  useDisk.setState({ project: null });
  refreshAll();
}

/** If that fails, the files keep the counts that they have alone. */
export function countTogether(): Promise<ProjectCounts | undefined> {
  return request('projectCounts', () => []).catch(
    (error: unknown) => void warn(`The files could not be checked together: ${messageOf(error)}`),
  );
}

export function withCounts(rows: readonly FolderRow[], together: ProjectCounts | undefined): FolderRow[] {
  return rows.map((row) =>
    row.counts && 'error' in row.counts ? { ...row, counts: { ...row.counts, ...together?.get(row.path) } } : row,
  );
}

/** The rows keep their order, so that the list does not jump while the user types. */
async function countAgain(): Promise<void> {
  const { project } = useDisk.getState();
  const together = project ? await countTogether() : undefined;
  const { folder, project: now } = useDisk.getState();
  if (together && folder && now === project)
    useDisk.setState({ folder: { ...folder, rows: withCounts(folder.rows, together) } });
}

let pause: ReturnType<typeof setTimeout> | undefined;
useApp.subscribe((state, previous) => {
  if (state.doc === previous.doc || state.documentNumber !== previous.documentNumber || pathInFolder(state) === null)
    return;
  clearTimeout(pause);
  pause = setTimeout(() => void countAgain(), TYPING_PAUSE);
});
