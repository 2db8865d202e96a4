import type { Range } from '../../../core/index.ts';
import { loadBrowserSteps } from '../../../core/inspect.ts';
import type { BrowserStep } from '../../../core/tables.ts';
import { comparisonOf, refuseIfTooLong } from '../../service/browser.ts';
import type { Snapshot } from '../../service/snapshot.ts';

type BrowserSteps = InstanceType<Awaited<ReturnType<typeof loadBrowserSteps>>['BrowserSteps']>;

async function stepsOf(snapshot: Snapshot): Promise<BrowserSteps> {
  refuseIfTooLong(snapshot);
  const { BrowserSteps } = await loadBrowserSteps();
  return snapshot.memoise('browser steps', null, () => new BrowserSteps(snapshot.source));
}

export async function browserStep(snapshot: Snapshot, index: number): Promise<BrowserStep> {
  return (await stepsOf(snapshot)).step(index);
}

export async function browserStepNumberAt(snapshot: Snapshot, pos: number): Promise<number> {
  return (await stepsOf(snapshot)).indexAt(pos);
}

export async function stepOfDifference(snapshot: Snapshot, index: number): Promise<number> {
  const difference = (await comparisonOf(snapshot)).differences[index];
  return difference ? (await stepsOf(snapshot)).causeOf(difference) : 0;
}

/** The step that causes a difference at one of a problem's places, or else the one that reads the first of them. */
export async function stepOfProblem(snapshot: Snapshot, places: readonly Range[]): Promise<number> {
  const { differences } = await comparisonOf(snapshot);
  const steps = await stepsOf(snapshot);
  for (const { begin, end } of places) {
    const difference = differences.find((other) => other.begin < end && begin < other.end);
    if (difference) return steps.causeOf(difference);
  }
  return steps.indexAt(places[0].begin);
}
