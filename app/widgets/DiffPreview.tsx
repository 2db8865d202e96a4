import type { ReactElement } from 'react';
import type { Preview } from '../protocol/problems.ts';
import { plural } from '../wording.ts';
import { DiffRowView } from './DiffRowView.tsx';

export function DiffPreview({ label, preview }: { label: string; preview: Preview }): ReactElement {
  const { rows, total } = preview;
  return (
    <div className="diff-preview" role="group" aria-label={label}>
      {rows.map((row, at) =>
        row.kind === 'fold' ? <div key={at} className="diff-gap" /> : <DiffRowView key={at} row={row} />,
      )}
      {total > rows.length && <p className="diff-gap hint">and {plural(total - rows.length, 'more row')}</p>}
    </div>
  );
}
