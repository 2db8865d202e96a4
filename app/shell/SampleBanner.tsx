import { useState, type ReactNode } from 'react';
import { openSample, openStored } from '../actions/documents.ts';
import { LESSONS, sampleById } from '../samples/samples.ts';
import { Button, CopyButton, IconButton } from '../widgets/buttons.tsx';
import { clip } from '../wording.ts';
import { useApp } from '../workspace/store.ts';

/** In a sample's words, `backticks` mark code. */
function withCode(text: string): ReactNode {
  return text.split('`').map((part, at) => (at % 2 === 1 ? <code key={at}>{part}</code> : part));
}

export function SampleBanner(): ReactNode {
  const id = useApp((state) => state.identity.sample);
  const returnTo = useApp((state) => state.identity.returnTo);
  const [foldedId, setFoldedId] = useState<string | null>(null);
  const isFolded = foldedId === id;
  const sample = id === null ? undefined : sampleById(id);
  if (!sample) return null;
  const number = LESSONS.indexOf(sample) + 1;
  const next = number > 0 || id === 'welcome' ? LESSONS[number] : undefined;
  return (
    <section className="banner" aria-label={number ? 'Lesson' : 'About this sample'}>
      <div className="banner-words">
        <h2>
          {number > 0 && (
            <span className="hint">
              Lesson {number} of {LESSONS.length}{' '}
            </span>
          )}
          {sample.title}
        </h2>
        {!isFolded && (
          <>
            <p>{withCode(sample.explanation)}</p>
            <p>
              <strong>Try it.</strong> {withCode(sample.exercise)}
            </p>
          </>
        )}
      </div>
      <div className="banner-actions">
        {returnTo && (
          <Button icon="left" run={() => openStored(returnTo.id)}>
            Back to {clip(returnTo.name, 24)}
          </Button>
        )}
        {number > 0 && (
          <CopyButton text={() => new URL(`#sample=${sample.id}`, location.href).href}>Copy link</CopyButton>
        )}
        {next && <Button run={() => openSample(next.id)}>{number ? 'Next lesson' : 'First lesson'}</Button>}
        <IconButton
          icon={isFolded ? 'down' : 'up'}
          label="Explanation"
          aria-expanded={!isFolded}
          run={() => setFoldedId(isFolded ? null : id)}
        />
      </div>
    </section>
  );
}
