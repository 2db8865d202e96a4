import type { ReactElement } from 'react';
import { Dialog } from '../widgets/Dialog.tsx';
import { useQuestion } from '../workspace/question.ts';
import { setApp } from '../workspace/store.ts';
import { QuestionBody } from './QuestionBody.tsx';

export function QuestionDialog(): ReactElement {
  const question = useQuestion();
  return (
    <Dialog title={question.title}>
      <QuestionBody
        {...question}
        answers={{ ...question.answers, Cancel() {} }}
        onAnswer={() => setApp({ dialog: null })}
      />
    </Dialog>
  );
}
