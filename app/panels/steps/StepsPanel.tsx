import type { ReactElement } from 'react';
import { setPresentation, useIsPredicting } from '../../actions/teaching.ts';
import { Button, IconButton } from '../../widgets/buttons.tsx';
import { Check, Select } from '../../widgets/fields.tsx';
import { attempt } from '../../workspace/notices.ts';
import { app, useApp } from '../../workspace/store.ts';
import { BranchNote } from '../browser/BranchNote.tsx';
import { Aside, DialectDifferences, Probe } from './asides.tsx';
import { BrowserSentence, ParserState } from './BrowserStepCard.tsx';
import { NoStep } from './NoStep.tsx';
import { Prediction, Verdict } from './Prediction.tsx';
import { Ribbon } from './Ribbon.tsx';
import { ShareStep } from './ShareStep.tsx';
import { StepCard } from './StepCard.tsx';
import { TreeSoFar } from './TreeSoFar.tsx';
import { OtherViewNote } from './tree-view.tsx';
import { kindOf, useStepper } from './use-stepper.ts';

const PARSERS = { tagscope: 'Tagscope', browser: 'A browser' };

function Steps(): ReactElement {
  const parse = useApp((state) => state.parse);
  const parser = useApp((state) => state.stepping.parser);
  const isByCharacter = useApp((state) => kindOf(state.stepping) === 'character');
  const { query, index, last, counter, isPlaying, togglePlay, goTo, goBack, goOn, jumpTo } = useStepper();
  const step = parse && query.value;
  return (
    <>
      <div className="action-bar steps-bar">
        <div className="wrapping">
          <Select
            label="Parser"
            value={parser}
            options={PARSERS}
            onChange={(chosen) => void attempt(() => jumpTo(index > 0 && step ? step.begin : 0, chosen))}
          />
          <Check
            title="Step through a browser’s tokenizer"
            checked={isByCharacter}
            onChange={(isOn) =>
              void attempt(() => jumpTo(index > 0 && step ? step.begin : 0, isOn ? 'character' : 'browser'))
            }
          >
            Each character
          </Check>
          <Button className="jump" run={() => jumpTo(app().selection.begin)}>
            Jump <span className="wide-only">to the caret</span>
          </Button>
          <span className="spacer" />
          <Button run={() => setPresentation({ isOn: true })}>Present</Button>
        </div>
        {step && (
          <>
            <div className="step-controls">
              <IconButton icon="left" label="Previous step" aria-disabled={index === 0} repeats run={goBack} />
              <Button className="is-primary play" icon={isPlaying ? 'pause' : 'play'} repeats run={togglePlay}>
                {isPlaying ? 'Pause' : 'Play'}
              </Button>
              <IconButton icon="right" label="Next step" aria-disabled={index === last} repeats run={goOn} />
              <input
                type="range"
                aria-label="Step"
                aria-valuetext={counter}
                min={1}
                max={step.count}
                value={index + 1}
                onChange={(event) => goTo(event.target.valueAsNumber - 1)}
              />
              <span className="hint">{counter}</span>
            </div>
            {parser === 'tagscope' && (
              <Ribbon parse={parse} step={step} onChoose={(pos) => void attempt(() => jumpTo(pos))} />
            )}
          </>
        )}
      </div>
      {parser === 'browser' ? <BranchNote /> : <OtherViewNote />}
      {step ? (
        <div className="scroll steps-body">
          {'tree' in step ? (
            <>
              {index === 0 && <Verdict />}
              <BrowserSentence step={step} />
              <ParserState step={step} />
              <TreeSoFar step={step} />
              {index > 0 && <Verdict />}
            </>
          ) : (
            <>
              <StepCard step={step} />
              <Aside title="Probe: search for tags at the caret">
                <Probe />
              </Aside>
              <Aside title="Where the two dialects differ">
                <DialectDifferences />
              </Aside>
            </>
          )}
          <Aside title="Share this step">
            <ShareStep />
          </Aside>
        </div>
      ) : (
        <NoStep query={query} />
      )}
    </>
  );
}

export default function StepsPanel(): ReactElement {
  return useIsPredicting() ? <Prediction /> : <Steps />;
}
