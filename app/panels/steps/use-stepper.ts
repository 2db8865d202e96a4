import { useEffect, useEffectEvent, useState } from 'react';
import type { BrowserStep } from '../../../core/tables.ts';
import { reveal } from '../../editor/commands.ts';
import type { Step } from '../../protocol/steps.ts';
import { isTyping } from '../../widgets/keys.ts';
import { formatCount } from '../../wording.ts';
import { requestCurrent } from '../../workspace/requests/request.ts';
import { useQuery, type Query } from '../../workspace/requests/use-query.ts';
import type { Stepping } from '../../workspace/schema.ts';
import { app, setApp, useApp } from '../../workspace/store.ts';

/** Long enough to read a sentence. */
const PLAY_INTERVAL = 1600;

/** The arrows step wherever they mean nothing else, so a lesson or a parser can be stepped as soon as it is chosen. */
const KEEPS_ARROWS = 'select:not(.samples, [aria-label=Parser]), .dialog *, [role=menu], [role=menu] *';

export interface Stepper {
  readonly query: Query<Step | BrowserStep>;
  readonly index: number;
  readonly last: number;
  readonly counter: string;
  readonly isPlaying: boolean;
  readonly togglePlay: () => void;
  readonly goTo: (index: number) => void;
  /** Goes to the step that reads a position, by default that of the same parser. */
  readonly jumpTo: (pos: number, parser?: Stepping['parser']) => Promise<void>;
}

const setIndex = (index: number): void => setApp(({ stepping }) => ({ stepping: { ...stepping, index } }));

/** Fetches the current step, marks it in the editor, and moves on by key or by itself. */
export function useStepper(): Stepper {
  const { parser, index: wanted } = useApp((state) => state.stepping);
  const [wantsToPlay, setPlaying] = useState(false);
  const own = useQuery('step', parser === 'tagscope' ? [wanted] : null);
  const browsers = useQuery('browserStep', parser === 'browser' ? [wanted] : null);
  const query = parser === 'browser' ? browsers : own;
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
    const timer = isPlaying ? setTimeout(() => setIndex(index + 1), PLAY_INTERVAL) : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, index]);

  function goTo(number: number): void {
    setPlaying(false);
    setIndex(Math.max(Math.min(number, last), 0));
  }
  async function jumpTo(pos: number, chosen: Stepping['parser'] = parser): Promise<void> {
    setPlaying(false);
    // The choice stands even if the step cannot be found, so that the panel can say why.
    if (chosen !== parser) setApp({ stepping: { parser: chosen, index: 0 } });
    if (pos === 0) return setIndex(0);
    const found = await requestCurrent(chosen === 'browser' ? 'browserStepNumberAt' : 'stepNumberAt', pos);
    if (app().stepping.parser === chosen) setIndex(found);
  }
  function togglePlay(): void {
    if (index === last) setIndex(0);
    setPlaying(!isPlaying);
  }
  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    const target = event.target as Element;
    const isTaken = event.defaultPrevented || isTyping(event) || target.matches(KEEPS_ARROWS);
    if (isTaken || !step || event.altKey || event.ctrlKey || event.metaKey) return;
    const moves: Record<string, number> = { ArrowRight: index + 1, ArrowLeft: index - 1 };
    // A presenter's remote sends Page Up and Page Down.
    const more = {
      ArrowDown: index + 1,
      ArrowUp: index - 1,
      PageDown: index + 1,
      PageUp: index - 1,
      Home: 0,
      End: last,
    };
    if (app().presentation.isOn) Object.assign(moves, more);
    if (event.key in moves) goTo(moves[event.key]);
    else if (event.key === ' ' && target.matches('[type=range]')) togglePlay();
    else return;
    event.preventDefault();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);

  const counter = `Step ${formatCount(index + 1)} of ${formatCount(last + 1)}`;
  return { query, index, last, counter, isPlaying, togglePlay, goTo, jumpTo };
}
