import type { ReactElement } from 'react';
import { Button } from '../widgets/buttons.tsx';
import { DiffRowView } from '../widgets/DiffRowView.tsx';
import type { Question } from '../workspace/question.ts';

export function QuestionBody({ text, diff, answers, onAnswer }: Question & { onAnswer?: () => void }): ReactElement {
  return (
    <>
      <p>{text}</p>
      {diff && (
        <div className="question-diff" role="group" aria-label="Differences" tabIndex={0}>
          {diff.map((row, at) => (row.kind === 'fold' ? <hr key={at} /> : <DiffRowView key={at} row={row} />))}
        </div>
      )}
      <div className="question-answers">
        {Object.entries(answers).map(([label, answer]) => (
          <Button
            key={label}
            run={() => {
              onAnswer?.();
              return answer();
            }}
          >
            {label}
          </Button>
        ))}
      </div>
    </>
  );
}
