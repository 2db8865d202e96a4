import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { checkAgain, closeFolder, openInFolder } from '../../actions/disk/folder.ts';
import type { ProblemCounts } from '../../protocol/files.ts';
import { formatCount, plural } from '../../wording.ts';
import { IconButton } from '../../widgets/buttons.tsx';
import { PagedList } from '../../widgets/PagedList.tsx';
import { Empty } from '../../widgets/states.tsx';
import { FIRST_WINDOW } from '../../widgets/use-rows.ts';
import { useDisk, type Folder, type FolderRow } from '../../workspace/disk.ts';
import { attempt } from '../../workspace/notices.ts';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { isUnsaved } from '../../workspace/schema.ts';
import { useApp } from '../../workspace/store.ts';

const ROW_HEIGHT = 42;
const SEVERITIES = ['error', 'warning', 'info'] as const;

function Counts({ counts }: { counts: ProblemCounts | null }): ReactNode {
  if (!counts) return 'Waiting…';
  if ('failure' in counts) return <span title={counts.failure}>{counts.failure}</span>;
  const found = SEVERITIES.filter((severity) => counts[severity] > 0);
  return (
    <>
      <span className="file-language">{counts.language}</span> {found.length === 0 && <span>No problems</span>}
      {found.map((severity) => (
        <span key={severity} className="file-count">
          <span className={`severity severity-${severity}`} />{' '}
          {plural(counts[severity], severity === 'info' ? 'note' : severity)}{' '}
        </span>
      ))}
    </>
  );
}

function Progress({ rows, isChecking }: Folder): ReactElement {
  const checked = rows.filter(({ counts }) => counts).length;
  const broken = rows.filter(({ counts }) => counts && 'error' in counts && counts.error > 0).length;
  if (isChecking && rows.length === 0) return <p className="files-progress">Looking for files…</p>;
  return isChecking ? (
    <label className="files-progress">
      Checked {formatCount(checked)} of {formatCount(rows.length)} <progress value={checked} max={rows.length} />
    </label>
  ) : (
    <p className="files-progress">
      {plural(rows.length, 'file')}, {formatCount(broken)} with errors
    </p>
  );
}

const GONE = { failure: 'Deleted or moved' };

/** A file that is no longer on disk keeps a row for as long as it is open or has unsaved text. */
function withGoneFiles(
  { rows, isChecking }: Folder,
  unsaved: ReadonlyMap<string, { readonly isGone: boolean }>,
  openPath: string | null,
): readonly FolderRow[] {
  const gone = new Set([...unsaved].flatMap(([path, { isGone }]) => (isGone && path !== openPath ? [path] : [])));
  const isListed = (path: string): boolean => rows.some((row) => row.path === path);
  if (openPath !== null && !isChecking && !isListed(openPath)) gone.add(openPath);
  return [
    ...Array.from(gone, (path) => ({ path, version: '', counts: GONE })),
    ...rows.filter(({ path }) => !gone.has(path)),
  ];
}

function Files({ folder }: { folder: Folder }): ReactElement {
  const { root, isChecking } = folder;
  const identity = useApp((state) => state.identity);
  const { file } = identity;
  const unsaved = useDisk((state) => state.unsaved);
  const [{ begin, end }, setWindow] = useState(FIRST_WINDOW);
  const openPath = file?.root === root.id ? file.path : null;
  const rows = useMemo(() => withGoneFiles(folder, unsaved, openPath), [folder, unsaved, openPath]);
  // The open file is counted as it is in the editor, so that its row agrees with Problems.
  const { value: live } = useQuery('counts', openPath === null ? null : [openPath]);
  return (
    <nav className="pane files" aria-label="Files">
      <div className="bar pane-head">
        <h2 title={root.name}>{root.name}</h2>
        <IconButton icon="refresh" label="Check the folder again" run={checkAgain} />
        <IconButton icon="close" label="Close the folder" run={closeFolder} />
      </div>
      <Progress {...folder} rows={rows} />
      {folder.unread && <p className="files-progress">{folder.unread}</p>}
      {rows.length === 0 && !isChecking ? (
        <Empty title="No markup files">Ignored files, node_modules and dot-folders are skipped.</Empty>
      ) : (
        <PagedList
          label="Markup files"
          page={{ total: rows.length, first: begin, rows: rows.slice(begin, end) }}
          onWindow={setWindow}
          current={rows.findIndex(({ path }) => path === openPath)}
          onChoose={({ path }) => void attempt(() => openInFolder(root, path))}
          rangeOf={() => null}
          rowHeight={ROW_HEIGHT}
        >
          {({ path, counts }) => (
            <div className="file">
              <div className="file-name">
                <span className="file-path" title={path}>
                  <bdi>{path}</bdi>
                </span>{' '}
                {(path === openPath ? isUnsaved(identity) : unsaved.has(path)) && (
                  <span className="badge">unsaved</span>
                )}
              </div>
              <div className="file-facts">
                <Counts counts={path === openPath && live?.path === path ? live.counts : counts} />
              </div>
            </div>
          )}
        </PagedList>
      )}
    </nav>
  );
}

export default function FilesPane(): ReactNode {
  const folder = useDisk((state) => state.folder);
  return folder && <Files folder={folder} />;
}
