import { create } from 'zustand';
import type { DiffRow } from '../protocol/edits.ts';
import { setApp } from './store.ts';

/** A choice that only the user can make. Closing it does nothing. */
export interface Question {
  readonly title: string;
  readonly text: string;
  readonly diff?: readonly DiffRow[];
  readonly answers: Readonly<Record<string, () => unknown>>;
}

export const useQuestion = create<Question>(() => ({ title: '', text: '', answers: {} }));

/** For a question about what the user has just done. It takes the focus. */
export function ask(question: Question): void {
  useQuestion.setState(question, true);
  setApp({ dialog: 'question' });
}

/** The question about a file that has changed on both sides. It can come amid typing, so it never takes the focus. */
export const useConflict = create<{ conflict: Question | null }>(() => ({ conflict: null }));
