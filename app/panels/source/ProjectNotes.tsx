import type { ReactElement, ReactNode } from 'react';
import { openPath } from '../../actions/places.ts';
import { formatCount, plural } from '../../wording.ts';
import { attempt } from '../../workspace/notices.ts';
import { useApp } from '../../workspace/store.ts';

/** More files than this are folded away. */
const MAX_SHOWN = 3;

function Files({
  label,
  summary,
  paths,
  total,
}: {
  label: string;
  summary: string;
  paths: readonly string[];
  total: number;
}): ReactElement {
  const links = (
    <>
      {paths.map((path) => (
        <button key={path} type="button" className="link" onClick={() => void attempt(() => openPath(path))}>
          <bdi>{path}</bdi>
        </button>
      ))}
      {total > paths.length && <span>and {formatCount(total - paths.length)} more</span>}
    </>
  );
  return total <= MAX_SHOWN ? (
    <p className="file-links" role="group" aria-label={label}>
      <span>{label}</span> {links}
    </p>
  ) : (
    <details role="group" aria-label={label}>
      <summary>
        {label} {summary}
      </summary>
      <p className="file-links">{links}</p>
    </details>
  );
}

/** The pages that use the open file, and the files that it uses. */
export function ProjectNotes(): ReactNode {
  const place = useApp((state) => state.place);
  if (!place || place.pageCount + place.links.length === 0) return null;
  const used = [...new Set(place.links.map(({ file }) => file))];
  return (
    <div className="project-notes">
      {place.pageCount > 0 && (
        <Files label="Used by" summary={plural(place.pageCount, 'page')} paths={place.pages} total={place.pageCount} />
      )}
      {used.length > 0 && <Files label="Uses" summary={plural(used.length, 'file')} paths={used} total={used.length} />}
    </div>
  );
}
