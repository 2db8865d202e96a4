import { sampleById } from '../samples/samples.ts';
import type { Work } from '../workspace/schema.ts';
import { setApp, showTab, useApp } from '../workspace/store.ts';

/** In place of a chosen tree. */
export const SKIPPED = -1;

export function showBrowserStep(index: number): void {
  // Whoever asks for the step has gone past a lesson's question.
  setApp(({ prediction }) => ({ stepping: { parser: 'browser', index }, prediction: prediction ?? SKIPPED }));
  showTab('Steps');
}

export function setPresentation(change: Partial<Work['presentation']>): void {
  setApp(({ presentation }) => ({ presentation: { ...presentation, ...change } }));
}

/** Whether a lesson is waiting for the reader's prediction. It no longer fits once the text is changed. */
export function useIsPredicting(): boolean {
  return useApp(
    ({ identity: { sample, isChanged }, prediction }) =>
      prediction === null && !isChanged && sampleById(sample ?? '')?.asksForPrediction === true,
  );
}
