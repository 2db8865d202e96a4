import { sampleById } from '../samples/samples.ts';
import type { Stepping, Work } from '../workspace/schema.ts';
import { app, setApp, showTab, useApp, type AppState } from '../workspace/store.ts';

/** In place of a chosen tree. */
export const SKIPPED = -1;

export function predict(prediction: number): void {
  setApp(({ identity }) => ({ identity: { ...identity, prediction } }));
}

export function showBrowserStep(step: Omit<Stepping, 'parser'>): void {
  // Whoever asks for the step has gone past a lesson's question.
  if (isPredicting(app())) predict(SKIPPED);
  setApp({ stepping: { parser: 'browser', ...step } });
  showTab('Steps');
}

export function setPresentation(change: Partial<Work['presentation']>): void {
  setApp(({ presentation }) => ({ presentation: { ...presentation, ...change } }));
}

/** Whether a lesson is waiting for the reader's prediction. It no longer fits once the text is changed. */
function isPredicting({ identity: { sample, isChanged, prediction } }: AppState): boolean {
  return prediction === undefined && !isChanged && sampleById(sample ?? '')?.asksForPrediction === true;
}

export const useIsPredicting = (): boolean => useApp(isPredicting);
