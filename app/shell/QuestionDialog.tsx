import type { ReactElement } from 'react';
import { Button } from '../widgets/buttons.tsx';
import { Dialog } from '../widgets/Dialog.tsx';
import { DiffRowView } from '../widgets/DiffRowView.tsx';
import { useQuestion } from '../workspace/question.ts';
import { setApp } from '../workspace/store.ts';

export function QuestionDialog(): ReactElement {
  const { title, text, diff, answers } = useQuestion();
  return (
    <Dialog title={title}>
      <p>{text}</p>
      {diff && (
        <div className="question-diff" role="group" aria-label="Differences" tabIndex={0}>
          {diff.map((row, at) => (row.kind === 'fold' ? <hr key={at} /> : <DiffRowView key={at} row={row} />))}
        </div>
      )}
      <div className="question-answers">
        {Object.entries({ ...answers, Cancel: () => {} }).map(([label, answer]) => (
          <Button
            key={label}
            run={() => {
              setApp({ dialog: null });
              return answer();
            }}
          >
            {label}
          </Button>
        ))}
      </div>
    </Dialog>
  );
}
