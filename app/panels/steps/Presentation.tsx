import { useEffect, type ReactElement, type ReactNode } from 'react';
import { openSample } from '../../actions/documents.ts';
import { predict, setPresentation, SKIPPED, useIsPredicting } from '../../actions/teaching.ts';
import { LESSONS, sampleById } from '../../samples/samples.ts';
import { Button, IconButton } from '../../widgets/buttons.tsx';
import { isTyping } from '../../widgets/keys.ts';
import { app, useApp } from '../../workspace/store.ts';
import { ElementsPane } from '../elements/ElementsPane.tsx';
import { mountEditor } from '../source/SourcePane.tsx';
import { BrowserSentence, ParserState } from './BrowserStepCard.tsx';
import { NoStep } from './NoStep.tsx';
import { Prediction, useHasVerdict, Verdict } from './Prediction.tsx';
import { OwnSentence, Stack } from './StepCard.tsx';
import { TreeSoFar } from './TreeSoFar.tsx';
import { useStepper } from './use-stepper.ts';

/** In characters. A longer note is set in smaller type, so that all of it fits. */
const LONG_NOTE = 240;

const leave = (): void => setPresentation({ isOn: false });

function Head({ children }: { children?: ReactNode }): ReactElement {
  const { title, note } = useApp((state) => state.presentation);
  const name = useApp((state) => state.name);
  const sample = sampleById(useApp((state) => state.identity.sample) ?? '');
  const next = sample?.tab === 'Steps' ? LESSONS[LESSONS.indexOf(sample) + 1] : undefined;
  return (
    <div className="presentation-head">
      <h1>{title || (sample?.title ?? name)}</h1>
      <h2 className="visually-hidden">Steps</h2>
      {children}
      {next?.tab === 'Steps' && (
        <Button repeats run={() => openSample(next.id)}>
          Next lesson
        </Button>
      )}
      <IconButton icon="close" label="Leave presentation mode" title="Leave presentation mode (Esc)" run={leave} />
      {note && (
        <p className={note.length > LONG_NOTE ? 'note is-long' : 'note'} tabIndex={0}>
          {note}
        </p>
      )}
    </div>
  );
}

function Steps(): ReactElement {
  const { query, index, last, counter, goBack, goOn } = useStepper();
  const showsVerdict = useHasVerdict() && index === 0;
  const step = query.value;
  return (
    <>
      <Head>
        <IconButton icon="left" label="Previous step" aria-disabled={index === 0} repeats run={goBack} />
        <span>{step && counter}</span>
        <IconButton icon="right" label="Next step" aria-disabled={index === last} repeats run={goOn} />
      </Head>
      <div className="presentation-tree">
        {showsVerdict ? <Verdict /> : step && ('tree' in step ? <TreeSoFar step={step} /> : <ElementsPane />)}
      </div>
      <div className="presentation-step" role="group" aria-label="The step" tabIndex={0}>
        {!step ? (
          <NoStep query={query} />
        ) : 'tree' in step ? (
          <>
            <BrowserSentence step={step} />
            <ParserState step={step} />
          </>
        ) : (
          <>
            <OwnSentence step={step} />
            <Stack step={step} />
          </>
        )}
      </div>
    </>
  );
}

/** Only the source, the tree and the step, in type for the back of a room. */
export default function Presentation(): ReactElement {
  const isPredicting = useIsPredicting();
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key === 'Escape' && !app().dialog) leave();
      // The class has answered aloud, and the presenter goes on.
      const goesOn = ['ArrowRight', 'PageDown'].includes(event.key) && !isTyping(event);
      if (isPredicting && goesOn) predict(SKIPPED);
    };
    addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  }, [isPredicting]);
  return (
    <section className={isPredicting ? 'presentation is-predicting' : 'presentation'} aria-label="Presentation">
      {isPredicting ? (
        <>
          <Head />
          <Prediction />
        </>
      ) : (
        <Steps />
      )}
      <div ref={mountEditor} className="editor" />
    </section>
  );
}
