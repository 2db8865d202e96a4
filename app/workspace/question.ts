import { create } from 'zustand';
import type { DiffRow } from '../protocol/edits.ts';
import { setApp } from './store.ts';

/** A choice that only the user can make. Closing its dialog does nothing. */
export interface Question {
  readonly title: string;
  readonly text: string;
  readonly diff?: readonly DiffRow[];
  readonly answers: Readonly<Record<string, () => unknown>>;
}

export const useQuestion = create<Question>(() => ({ title: '', text: '', answers: {} }));

export function ask(question: Question): void {
  useQuestion.setState(question, true);
  setApp({ dialog: 'question' });
}
