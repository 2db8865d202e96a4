import { useState, type ReactNode } from 'react';
import { openSample } from '../actions/documents.ts';
import { useIsPredicting } from '../actions/teaching.ts';
import { LESSONS, sampleById } from '../samples/samples.ts';
import { WayBack } from '../panels/source/WayBack.tsx';
import { Button, CopyButton, IconButton } from '../widgets/buttons.tsx';
import { Menu } from '../widgets/Menu.tsx';
import { withCode } from '../widgets/with-code.tsx';
import { attempt } from '../workspace/notices.ts';
import { useApp } from '../workspace/store.ts';

const CONTENTS = LESSONS.map(({ id, title }, at) => ({
  label: `${at + 1}. ${title}`,
  run: (): void => void attempt(() => openSample(id)),
}));

/** In pixels. In a lower window, such as that of a phone on its side, the explanation is folded at first. */
const MIN_HEIGHT = 450;

export function SampleBanner(): ReactNode {
  const id = useApp((state) => state.identity.sample);
  const [choice, setChoice] = useState<{ id: string | null; isFolded: boolean } | null>(null);
  const isPredicting = useIsPredicting();
  const isFolded = choice?.id === id ? choice.isFolded : innerHeight < MIN_HEIGHT;
  const sample = id === null ? undefined : sampleById(id);
  if (!sample) return null;
  const number = LESSONS.indexOf(sample) + 1;
  const next = number > 0 || id === 'welcome' ? LESSONS[number] : undefined;
  return (
    <section className="banner" aria-label={number ? 'Lesson' : 'About this sample'}>
      <div className="banner-words" tabIndex={0}>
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
              <strong>Try it.</strong>{' '}
              {isPredicting
                ? 'Read the source, and choose in Steps the tree that you expect.'
                : withCode(sample.exercise)}
            </p>
          </>
        )}
      </div>
      <div className="banner-actions">
        <WayBack />
        {number > 0 && (
          <CopyButton text={() => new URL(`#sample=${sample.id}`, location.href).href}>Copy link</CopyButton>
        )}
        {number > 0 && <Menu label="Contents" face="Contents" items={CONTENTS} />}
        {number > 1 && (
          <Button repeats run={() => openSample(LESSONS[number - 2].id)}>
            Previous <span className="wide-only">lesson</span>
          </Button>
        )}
        {next && (
          <Button repeats run={() => openSample(next.id)}>
            {number ? (
              <>
                Next <span className="wide-only">lesson</span>
              </>
            ) : (
              'First lesson'
            )}
          </Button>
        )}
        <IconButton
          icon={isFolded ? 'down' : 'up'}
          label="Explanation"
          aria-expanded={!isFolded}
          run={() => setChoice({ id, isFolded: !isFolded })}
        />
      </div>
    </section>
  );
}
