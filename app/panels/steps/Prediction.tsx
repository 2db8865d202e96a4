import type { ReactElement, ReactNode } from 'react';
import { SKIPPED } from '../../actions/teaching.ts';
import { PREDICTIONS } from '../../samples/predictions.ts';
import { Button } from '../../widgets/buttons.tsx';
import { withCode } from '../../widgets/with-code.tsx';
import { setApp, useApp } from '../../workspace/store.ts';

const LETTERS = 'ABC';

/** A lesson's question, which stands in for the steps until it is answered. */
export function Prediction(): ReactElement {
  const { trees, root } = PREDICTIONS[useApp((state) => state.identity.sample)!];
  return (
    <div className="scroll prediction" role="group" aria-label="Prediction">
      <h3>Predict: which tree does a browser build{root === 'body' && ' in the body'}?</h3>
      <div className="choices">
        {trees.map((tree, at) => (
          <Button key={at} run={() => setApp({ prediction: at })}>
            <strong>Tree {LETTERS[at]}</strong>
            <span className="choice-tree">{tree}</span>
          </Button>
        ))}
      </div>
      <Button run={() => setApp({ prediction: SKIPPED })}>Skip the question</Button>
    </div>
  );
}

export function Verdict(): ReactNode {
  const chosen = useApp((state) => (state.identity.isChanged ? null : state.prediction));
  const question = PREDICTIONS[useApp((state) => state.identity.sample) ?? ''];
  if (chosen === null || chosen === SKIPPED || !question) return null;
  const isRight = chosen === question.answer;
  return (
    <p className={isRight ? 'verdict is-right' : 'verdict'} role="status" aria-label="Your prediction">
      <strong>{isRight ? 'Right.' : `Not ${LETTERS[chosen]}, but ${LETTERS[question.answer]}.`}</strong>{' '}
      {withCode(question.reason)} Step with → to watch it happen.
    </p>
  );
}
