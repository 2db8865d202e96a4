import type { ReactElement } from 'react';
import type { Fix } from '../../../core/index.ts';
import { select } from '../../editor/commands.ts';
import type { Damage } from '../../protocol/drawing.ts';
import type { ProblemDetail } from '../../protocol/problems.ts';
import { IconButton } from '../../widgets/buttons.tsx';
import { Select } from '../../widgets/fields.tsx';
import { RangeLink } from '../../widgets/ranges.tsx';
import { formatCount } from '../../wording.ts';
import { setApp, showTab, useApp } from '../../workspace/store.ts';
import { stepToProblem } from '../problems/problem-state.ts';

interface ChosenProblemProps {
  readonly problem: ProblemDetail;
  readonly total: number;
  readonly damage: Damage | null | undefined;
}

/** Which of a problem's fixes "As repaired" is drawn with. */
function RepairChoice({ problem: { fix, row, alternatives } }: { problem: ProblemDetail }): ReactElement {
  const chosen = useApp((state) => JSON.stringify(state.alternative));
  const others = alternatives.filter((other) => other.fix && !other.fix.edits[0].file);
  const fixes: (Fix | null)[] = [null, ...others.map((other) => other.fix)];
  const titles = [
    fix ? `${fix.title} (row ${row})` : 'No repair',
    ...others.map((other) => `${other.fix!.title} (row ${other.row})`),
  ];
  return (
    <Select
      label="Repair"
      value={String(
        Math.max(
          fixes.findIndex((other) => JSON.stringify(other) === chosen),
          0,
        ),
      )}
      options={Object.fromEntries(titles.entries())}
      onChange={(at) => setApp({ alternative: fixes[Number(at)], view: 'meant' })}
    />
  );
}

/** The problem whose damage the frames show. */
export function ChosenProblem({ problem, total, damage }: ChosenProblemProps): ReactElement {
  const { index, severity, message, fix, alternatives } = problem;
  return (
    <div className="chosen-problem" role="group" aria-label="Problem on the page">
      <div>
        <span className={`severity severity-${severity}`} />
        <span className="clipped" title={message}>
          <RangeLink range={problem} onChoose={() => (select(problem), showTab('Problems'))}>
            Problem {formatCount(index + 1)} of {formatCount(total)}
          </RangeLink>{' '}
          {message}
        </span>
        <IconButton icon="up" label="Previous problem" repeats run={() => stepToProblem(-1)} />
        <IconButton icon="down" label="Next problem" repeats run={() => stepToProblem(1)} />
      </div>
      <div>
        <span className="effect" aria-live="polite">
          {damage ? (
            <button type="button" className="link damage" onClick={() => select(problem)}>
              {damage.sentence}
            </button>
          ) : (
            <span className="hint">
              {!fix
                ? 'It has no fix that Tagscope can make.'
                : severity === 'info'
                  ? 'This is only a note, so its fix is not drawn.'
                  : `Fix: ${fix.title}`}
            </span>
          )}
        </span>
        {alternatives.some((other) => other.fix && !other.fix.edits[0].file) && <RepairChoice problem={problem} />}
      </div>
    </div>
  );
}
