import { useEffect, type ReactElement, type ReactNode } from 'react';
import { Button, IconButton } from '../widgets/buttons.tsx';
import { dismiss, useNotices, type Notice } from '../workspace/notices.ts';
import { useConflict } from '../workspace/question.ts';
import { useApp } from '../workspace/store.ts';
import { QuestionBody } from './QuestionBody.tsx';

const READING_TIME = 10_000;

function NoticeBar({ notice }: { notice: Notice }): ReactElement {
  const { topic, isAlert, text, action } = notice;
  useEffect(() => {
    const timer = notice.isAlert || notice.action ? undefined : setTimeout(() => dismiss(notice.topic), READING_TIME);
    return () => clearTimeout(timer);
  }, [notice]);
  const act = (): unknown => {
    dismiss(topic);
    return action!.run();
  };
  return (
    <div className={isAlert ? 'notice is-alert' : 'notice'} role={isAlert ? 'alert' : undefined}>
      <span className={`severity severity-${isAlert ? 'error' : 'info'}`} />
      <p>{text}</p>
      {action && <Button run={act}>{action.label}</Button>}
      <IconButton icon="close" label="Dismiss" run={() => dismiss(topic)} />
    </div>
  );
}

function Loading(): ReactNode {
  const loading = useApp((state) => state.loading);
  return (
    loading && (
      <label className="loading">
        Opening {loading.name}… <progress value={loading.share} />
      </label>
    )
  );
}

/** It stands below the panes and leaves the focus alone, so whoever is typing can go on. */
function Conflict(): ReactNode {
  const conflict = useConflict((state) => state.conflict);
  return (
    conflict && (
      <section className="conflict" role="dialog" aria-label={conflict.title} aria-live="off" tabIndex={-1}>
        <p role="alert">
          <span className="severity severity-warning" /> <strong>{conflict.title}</strong>
        </p>
        <QuestionBody {...conflict} />
      </section>
    )
  );
}

export function Notices(): ReactElement {
  const notices = useNotices((state) => state.notices);
  return (
    <div aria-live="polite">
      <Loading />
      <Conflict />
      {notices.map((notice) => (
        <NoticeBar key={notice.topic + notice.text} notice={notice} />
      ))}
    </div>
  );
}
