import { useEffect, useEffectEvent, useState } from 'react';
import type { BrowserStep, CharacterStep } from '../../../core/tables.ts';
import { reveal } from '../../editor/commands.ts';
import type { Step } from '../../protocol/steps.ts';
import { isTyping } from '../../widgets/keys.ts';
import { formatCount } from '../../wording.ts';
import { requestCurrent } from '../../workspace/requests/request.ts';
import { useQuery, type Query } from '../../workspace/requests/use-query.ts';
import type { Stepping } from '../../workspace/schema.ts';
import { app, setApp, useApp } from '../../workspace/store.ts';
import { useTreeAsWritten } from './tree-view.tsx';

/** Long enough to read a sentence. */
const PLAY_INTERVAL = 1600;

/** The arrows step wherever they mean nothing else, so a lesson or a parser can be stepped as soon as it is chosen. */
const KEEPS_ARROWS = 'select:not(.samples, [aria-label=Parser]), .dialog *, [role=menu], [role=menu] *';

export type StepKind = Stepping['parser'] | 'character';

export const kindOf = ({ parser, character }: Stepping): StepKind =>
  parser === 'browser' && character !== undefined ? 'character' : parser;

export interface Stepper {
  readonly query: Query<Step | BrowserStep | CharacterStep>;
  readonly index: number;
  readonly last: number;
  readonly counter: string;
  readonly isPlaying: boolean;
  readonly togglePlay: () => void;
  readonly goTo: (index: number) => void;
  readonly goBack: () => void;
  readonly goOn: () => void;
  /** Goes to the step that reads a position, by default that of the same kind. */
  readonly jumpTo: (pos: number, kind?: StepKind) => Promise<void>;
}

/** The index of a character's step is its position. */
function setStep(kind: StepKind, index: number): void {
  setApp({
    stepping: kind === 'character' ? { parser: 'browser', index: 0, character: index } : { parser: kind, index },
  });
}

const setIndex = (index: number): void => setStep(kindOf(app().stepping), index);

/** Fetches the current step, marks it in the editor, and moves on by key or by itself. */
export function useStepper(): Stepper {
  const stepping = useApp((state) => state.stepping);
  const kind = kindOf(stepping);
  const wanted = kind === 'character' ? stepping.character! : stepping.index;
  const isPresenting = useApp((state) => state.presentation.isOn);
  const [wantsToPlay, setPlaying] = useState(false);
  const query = {
    tagscope: useQuery('step', kind === 'tagscope' ? [wanted] : null),
    browser: useQuery('browserStep', kind === 'browser' ? [wanted] : null),
    character: useQuery('characterStep', kind === 'character' ? [wanted] : null),
  }[kind];
  useTreeAsWritten(kind === 'tagscope');
  const step = query.value;
  const last = (step?.count ?? 1) - 1;
  const index = Math.min(wanted, last);
  const isPlaying = wantsToPlay && index < last;
  const [begin, end] = [step?.begin, step?.end];
  // A character can take two positions.
  const isShown = kind === 'character' && begin !== undefined && begin <= index && index < end!;
  const [previous, next] = isShown ? [begin - 1, end!] : [index - 1, index + 1];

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
    const timer = isPlaying ? setTimeout(() => setIndex(next), PLAY_INTERVAL) : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, next]);

  function goTo(number: number): void {
    setPlaying(false);
    setIndex(Math.max(Math.min(number, last), 0));
  }
  async function jumpTo(pos: number, chosen: StepKind = kind): Promise<void> {
    setPlaying(false);
    if (pos === 0 || chosen === 'character') return setStep(chosen, pos);
    // The choice stands even if the step cannot be found, so that the panel can say why.
    if (chosen !== kind) setStep(chosen, 0);
    const found = await requestCurrent(chosen === 'browser' ? 'browserStepNumberAt' : 'stepNumberAt', pos);
    if (kindOf(app().stepping) === chosen) setIndex(found);
  }
  function togglePlay(): void {
    if (index === last) setIndex(0);
    setPlaying(!isPlaying);
  }
  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    const target = event.target as Element;
    const isTaken = event.defaultPrevented || isTyping(event) || target.matches(KEEPS_ARROWS);
    if (isTaken || !step || event.altKey || event.ctrlKey || event.metaKey) return;
    const moves: Record<string, number> = { ArrowRight: next, ArrowLeft: previous };
    // A presenter's remote sends Page Up and Page Down.
    const more = {
      ArrowDown: next,
      ArrowUp: previous,
      PageDown: next,
      PageUp: previous,
      Home: 0,
      End: last,
    };
    if (isPresenting) Object.assign(moves, more);
    if (event.key in moves) goTo(moves[event.key]);
    else if (event.key === ' ' && target.matches('[type=range]')) togglePlay();
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    // In a presentation the keys step even where the source or the tree has the focus.
    addEventListener('keydown', listener, isPresenting);
    return () => removeEventListener('keydown', listener, isPresenting);
  }, [isPresenting]);

  const counter = `Step ${formatCount(index + 1)} of ${formatCount(last + 1)}`;
  return {
    query,
    index,
    last,
    counter,
    isPlaying,
    togglePlay,
    goTo,
    goBack: () => goTo(previous),
    goOn: () => goTo(next),
    jumpTo,
  };
}
