import type { ReactElement, ReactNode } from 'react';
import { predict, setPresentation, SKIPPED } from '../../actions/teaching.ts';
import { PREDICTIONS } from '../../samples/predictions.ts';
import { Button } from '../../widgets/buttons.tsx';
import { withCode } from '../../widgets/with-code.tsx';
import { useApp } from '../../workspace/store.ts';

const LETTERS = 'ABC';

/** A lesson's question, which stands in for the steps until it is answered. */
export function Prediction(): ReactElement {
  const { trees, root } = PREDICTIONS[useApp((state) => state.identity.sample)!];
  const isPresenting = useApp((state) => state.presentation.isOn);
  const doc = useApp((state) => state.doc);
  return (
    <div className="scroll prediction" role="group" aria-label="Prediction">
      <h3>Predict: which tree does a browser build{root === 'body' && ' in the body'}?</h3>
      {!isPresenting && <pre className="choice-tree">{doc.toString().trimEnd()}</pre>}
      <div className="choices">
        {trees.map((tree, at) => (
          <Button key={at} run={() => predict(at)}>
            <strong>Tree {LETTERS[at]}</strong>
            <span className="choice-tree">{tree}</span>
          </Button>
        ))}
      </div>
      <div className="wrapping">
        <Button run={() => predict(SKIPPED)}>{isPresenting ? 'Show the answer' : 'Skip the question'}</Button>
        {!isPresenting && <Button run={() => setPresentation({ isOn: true })}>Present</Button>}
      </div>
    </div>
  );
}

/** Whether there is a verdict to show. A class that has answered aloud gets one too. */
export function useHasVerdict(): boolean {
  return useApp(
    ({ identity: { sample, isChanged, prediction }, presentation }) =>
      !isChanged &&
      prediction !== undefined &&
      (prediction !== SKIPPED || presentation.isOn) &&
      (sample ?? '') in PREDICTIONS,
  );
}

/** The answer, with the trees that it speaks of. */
export function Verdict(): ReactNode {
  const { sample, prediction: chosen = SKIPPED } = useApp((state) => state.identity);
  if (!useHasVerdict()) return null;
  const { trees, answer, reason } = PREDICTIONS[sample!];
  const right = LETTERS[answer];
  const verdict =
    chosen === answer ? 'Right.' : chosen === SKIPPED ? `It is ${right}.` : `Not ${LETTERS[chosen]}, but ${right}.`;
  return (
    <div className="answered">
      <p
        className={chosen === answer || chosen === SKIPPED ? 'verdict is-right' : 'verdict'}
        role="status"
        aria-label="Your prediction"
      >
        <strong>{verdict}</strong> {withCode(reason)} Step with → to watch it happen.
      </p>
      <ul className="choices" aria-label="The choices">
        {trees.map((tree, at) => (
          <li key={at} className={at === answer ? 'is-right' : at === chosen ? 'is-wrong' : undefined}>
            <strong>
              Tree {LETTERS[at]}{' '}
              {at === answer ? (
                <span className="badge">right</span>
              ) : (
                at === chosen && <span className="badge">yours</span>
              )}
            </strong>
            <span className="choice-tree">{tree}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
