import type { ReactElement } from 'react';
import type { DiffLine, DiffRow } from '../protocol/edits.ts';

type Kind = 'same' | 'old' | 'new';
const SIGNS: Readonly<Record<Kind, string>> = { same: '', old: '−', new: '+' };

function Line({ line, kind }: { line: DiffLine | null; kind: Kind }): ReactElement {
  if (!line) return <div className="diff-line is-absent" />;
  const Changed = kind === 'old' ? 'del' : 'ins';
  return (
    <div className={`diff-line is-${kind}`}>
      <span className="diff-number">{line.number}</span>
      <span className="diff-sign">{SIGNS[kind]}</span>
      <code>{line.parts.map((part, at) => (at % 2 === 1 && part ? <Changed key={at}>{part}</Changed> : part))}</code>
    </div>
  );
}

export function DiffRowView({
  row,
  isSideBySide = false,
}: {
  row: DiffRow;
  isSideBySide?: boolean;
}): ReactElement | null {
  if (row.kind === 'fold') return null;
  const isSame = row.kind === 'same';
  return (
    <div className="diff-row">
      {(isSideBySide || row.old) && <Line line={row.old} kind={isSame ? 'same' : 'old'} />}
      {(isSideBySide || !row.old) && <Line line={row.new} kind={isSame ? 'same' : 'new'} />}
    </div>
  );
}
