import type { ReactElement } from 'react';
import type { ProblemDetail } from '../../protocol/problems.ts';
import { Button } from '../../widgets/buttons.tsx';
import { DiffRowView } from '../../widgets/DiffRowView.tsx';
import { RangeLink } from '../../widgets/ranges.tsx';

interface ProblemCardProps {
  readonly problem: ProblemDetail;
  /** `null` while the problem is that of an earlier text. */
  readonly applyFix: (() => void) | null;
}

export function ProblemCard({ problem, applyFix }: ProblemCardProps): ReactElement {
  const { severity, code, message, related, fix, preview, row, column } = problem;
  return (
    <div className="card problem-card" role="group" aria-label="Chosen problem" tabIndex={0}>
      <p className="card-head">
        <span className={`severity severity-${severity}`} />
        <RangeLink range={problem}>
          Row {row}, column {column}
        </RangeLink>
        <code className="hint">{code}</code>
      </p>
      <p aria-live="polite">{message}</p>
      {related.map((place, at) => (
        <p key={at} className="related">
          <RangeLink range={place}>
            Row {place.row}: <code>{place.excerpt}</code>
          </RangeLink>{' '}
          {place.message}
        </p>
      ))}
      {problem.isPairedInTree && (
        <p className="hint">In the tree it takes a later end tag, so an element around it is left without one.</p>
      )}
      {fix && (
        <>
          <div className="card-head">
            <strong>{fix.title}</strong>
            <span className="spacer" />
            <Button className="is-primary" aria-disabled={!applyFix} run={() => applyFix?.()}>
              Apply fix
            </Button>
          </div>
          <div className="diff-preview" role="group" aria-label="Preview of the fix">
            {preview.map((diffRow, at) => (
              <DiffRowView key={at} row={diffRow} />
            ))}
          </div>
        </>
      )}
    </div>
  );
}
