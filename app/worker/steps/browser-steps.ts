import type { Range } from '../../../core/index.ts';
import { loadBrowserSteps } from '../../../core/inspect.ts';
import type { BrowserStep, CharacterStep } from '../../../core/tables.ts';
import type { Harm, ProblemToTrace } from '../../protocol/drawing.ts';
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

export async function characterStep(snapshot: Snapshot, pos: number): Promise<CharacterStep> {
  refuseIfTooLong(snapshot);
  return (await loadBrowserSteps()).characterStep(snapshot.source, pos);
}

export async function stepOfProblem(
  snapshot: Snapshot,
  problem: ProblemToTrace,
  misplaced: readonly Range[],
): Promise<Harm['step']> {
  return (await stepsOf(snapshot)).harmOf(problem, misplaced);
}
