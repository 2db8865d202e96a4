import type { ReactElement } from 'react';
import type { Certainty, Fix } from '../../../core/index.ts';
import { showBrowserStep } from '../../actions/teaching.ts';
import { select } from '../../editor/commands.ts';
import type { Explanation, ProblemDetail } from '../../protocol/problems.ts';
import { Button } from '../../widgets/buttons.tsx';
import { DiffPreview } from '../../widgets/DiffPreview.tsx';
import { RangeLink } from '../../widgets/ranges.tsx';
import { withCode } from '../../widgets/with-code.tsx';
import { setApp, showTab, useApp } from '../../workspace/store.ts';
import { useHarm } from './use-harm.ts';

/** `null` while the problem is that of an earlier text. */
type Apply = ((fix: Fix) => void) | null;

const CERTAINTIES: Readonly<Record<Certainty, string>> = {
  sure: 'Right at least 95 times in 100',
  likely: 'Right more often than not',
  guess: 'Only the best of several explanations',
};

/** What the problem does in a browser, with the ways to see that. */
function HarmLine({ problem, isStale }: { problem: ProblemDetail; isStale: boolean }): ReactElement {
  const harm = useHarm(problem, isStale);
  const isCurrent = useApp((state) => state.revision === harm?.revision);
  function showDamage(): void {
    select(problem);
    showTab('Browser');
  }
  return (
    <p className="harm">
      {harm?.damage && (
        <button type="button" className="link damage" title="Show it on the page" onClick={showDamage}>
          {harm.damage.sentence}
        </button>
      )}
      {harm?.step && (
        <Button
          title="See how a browser reads this"
          aria-disabled={!isCurrent}
          run={() => isCurrent && showBrowserStep(harm.step!)}
        >
          Show the step
        </Button>
      )}
    </p>
  );
}

function Alternative({
  alternative,
  problem,
  apply,
}: {
  alternative: Explanation;
  problem: Explanation;
  apply: Apply;
}): ReactElement {
  const { message, fix, preview, row, column } = alternative;
  const isOtherFix = message === problem.message && alternative.begin === problem.begin;
  const isShown = useApp((state) => !!fix && JSON.stringify(state.alternative) === JSON.stringify(fix));
  function toggle(): void {
    if (!apply) return;
    setApp({ alternative: isShown ? null : fix, view: 'meant' });
    if (!isShown) select(alternative);
  }
  return (
    <li className={isShown ? 'is-shown' : undefined}>
      <p hidden={isOtherFix}>
        <RangeLink range={alternative}>
          Row {row}, column {column}
        </RangeLink>{' '}
        {message}
      </p>
      {fix && (
        <>
          <div className="card-head">
            <strong>{fix.title}</strong>
            <span className="spacer" />
            <Button aria-pressed={isShown} hidden={!!fix.edits[0].file} run={toggle}>
              Show in the tree
            </Button>
            <Button aria-label="Apply this alternative" aria-disabled={!apply} run={() => apply?.(fix)}>
              Apply
            </Button>
          </div>
          <DiffPreview label="Preview of the alternative" preview={preview} />
        </>
      )}
    </li>
  );
}

export function ProblemCard({ problem, apply }: { problem: ProblemDetail; apply: Apply }): ReactElement {
  const { severity, certainty, code, message, related, fix, preview, alternatives, row, column, evidence, help } =
    problem;
  return (
    <div className="card problem-card" role="group" aria-label="Chosen problem" tabIndex={0}>
      <p className="card-head">
        <span className={`severity severity-${severity}`} />
        <RangeLink range={problem}>
          Row {row}, column {column}
        </RangeLink>
        <code className="hint">{code}</code>
        <span className="spacer" />
        <span className="badge" title={CERTAINTIES[certainty]}>
          {certainty}
        </span>
      </p>
      <p aria-live="polite">{message}</p>
      <HarmLine problem={problem} isStale={!apply} />
      {evidence.length > 0 && <p className="hint">Why this one: it fits {evidence.join(' and ')} best.</p>}
      {related.map((place, at) => (
        <p key={at} className="related">
          <RangeLink range={place}>
            {place.file ? <bdi>{place.file}</bdi> : 'Row'}
            {place.excerpt && (
              <>
                {place.file && ', row'} {place.row}: <code>{place.excerpt}</code>
              </>
            )}
            {!place.excerpt && !place.file && ` ${place.row}`}
          </RangeLink>{' '}
          {place.message}
        </p>
      ))}
      {fix && (
        <>
          <div className="card-head">
            <strong>{fix.title}</strong>
            <span className="spacer" />
            <Button className="is-primary" aria-disabled={!apply} run={() => apply?.(fix)}>
              Apply fix
            </Button>
          </div>
          <DiffPreview label="Preview of the fix" preview={preview} />
        </>
      )}
      {alternatives.length > 0 && (
        <>
          <h3>Other explanations and fixes</h3>
          <ul className="alternatives" aria-label="Alternatives">
            {alternatives.map((alternative, at) => (
              <Alternative key={at} alternative={alternative} problem={problem} apply={apply} />
            ))}
          </ul>
        </>
      )}
      <details className="code-help">
        <summary>What this means: {help.title}</summary>
        <p>{withCode(help.explanation)}</p>
        <p>Wrong: {withCode(help.wrong)}</p>
        <p>Right: {withCode(help.right)}</p>
      </details>
    </div>
  );
}
