import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import { reveal } from '../../editor/commands.ts';
import { Button, IconButton } from '../../widgets/buttons.tsx';
import { isTyping } from '../../widgets/keys.ts';
import { Waiting } from '../../widgets/states.tsx';
import { formatCount } from '../../wording.ts';
import { attempt } from '../../workspace/notices.ts';
import { requestCurrent } from '../../workspace/requests/request.ts';
import { useQuery } from '../../workspace/requests/use-query.ts';
import { app, setApp, useApp } from '../../workspace/store.ts';
import { Aside, DialectDifferences, Probe } from './asides.tsx';
import { Ribbon } from './Ribbon.tsx';
import { StepCard } from './StepCard.tsx';

/** Long enough to read a sentence. */
const PLAY_INTERVAL = 1600;

export default function StepsPanel(): ReactElement {
  const parse = useApp((state) => state.parse);
  const [wanted, setWanted] = useState(0);
  const [wantsToPlay, setPlaying] = useState(false);
  const query = useQuery('step', [wanted]);
  const step = query.value;
  const last = (step?.count ?? 1) - 1;
  const index = Math.min(wanted, last);
  const isPlaying = wantsToPlay && index < last;
  const [begin, end] = [step?.begin, step?.end];

  useEffect(() => {
    if (begin !== undefined && end !== undefined) setApp({ step: { begin, end } });
  }, [begin, end]);
  useEffect(() => () => setApp({ step: null }), []);
  // The editor scrolls when the step changes, and not when typing moves it.
  const shownIndex = step?.index;
  useEffect(() => {
    const shown = app().step;
    if (shown && shownIndex !== undefined) reveal(shown.begin);
  }, [shownIndex]);
  useEffect(() => {
    const timer = isPlaying ? setTimeout(() => setWanted(index + 1), PLAY_INTERVAL) : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, index]);

  function goTo(number: number): void {
    setPlaying(false);
    setWanted(Math.max(Math.min(number, last), 0));
  }
  const jumpTo = async (pos: number): Promise<void> => goTo(await requestCurrent('stepNumberAt', pos));
  function togglePlay(): void {
    if (index === last) setWanted(0);
    setPlaying(!isPlaying);
  }
  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    const target = event.target as Element;
    // The arrows step wherever they mean nothing else, so a lesson can be stepped as soon as it is chosen.
    const isTaken = event.defaultPrevented || isTyping(event) || target.matches('select:not(.samples), .dialog *');
    if (isTaken || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'ArrowRight' || event.key === 'ArrowLeft') goTo(index + (event.key === 'ArrowRight' ? 1 : -1));
    else if (event.key === ' ' && target.matches('[type=range]')) togglePlay();
    else return;
    event.preventDefault();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);

  if (!step || !parse) return <Waiting query={query} />;
  const counter = `Step ${formatCount(index + 1)} of ${formatCount(step.count)}`;
  return (
    <>
      <div className="action-bar">
        <div className="wrapping">
          <IconButton icon="left" label="Previous step" aria-disabled={index === 0} run={() => goTo(index - 1)} />
          <Button className="is-primary play" icon={isPlaying ? 'pause' : 'play'} run={togglePlay}>
            {isPlaying ? 'Pause' : 'Play'}
          </Button>
          <IconButton icon="right" label="Next step" aria-disabled={index === last} run={() => goTo(index + 1)} />
          <span className="hint">{counter}</span>
          <span className="spacer" />
          <Button run={() => jumpTo(app().selection.begin)}>Jump to the caret</Button>
        </div>
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={counter}
          min={1}
          max={step.count}
          value={index + 1}
          onChange={(event) => goTo(event.target.valueAsNumber - 1)}
        />
        <Ribbon parse={parse} step={step} onChoose={(pos) => void attempt(() => jumpTo(pos))} />
      </div>
      <div className="scroll steps-body">
        <StepCard step={step} />
        <Aside title="Probe: search for tags at the caret">
          <Probe />
        </Aside>
        <Aside title="Where the two dialects differ">
          <DialectDifferences />
        </Aside>
      </div>
    </>
  );
}
