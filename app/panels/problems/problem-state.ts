import { create } from 'zustand';
import { onDisk } from '../../actions/on-disk.ts';
import { select } from '../../editor/commands.ts';
import { NO_FILTER, type ProblemFilter } from '../../protocol/problems.ts';
import { useDisk } from '../../workspace/disk.ts';
import { inform } from '../../workspace/notices.ts';
import { request } from '../../workspace/requests/request.ts';
import { app, showTab, useApp } from '../../workspace/store.ts';

interface ProblemState {
  readonly filter: ProblemFilter;
  /** The index of the chosen problem in the filtered list. */
  readonly chosen: number;
}

/** Kept outside the panel, because F8 also works while another tab is shown. */
export const useProblems = create<ProblemState>(() => ({ filter: NO_FILTER, chosen: 0 }));

export function setFilter(change: Partial<ProblemFilter>): void {
  useProblems.setState(({ filter }) => ({ filter: { ...filter, ...change }, chosen: 0 }));
}

async function step(direction: 1 | -1, mayLeave: boolean = true): Promise<void> {
  const { filter, chosen } = useProblems.getState();
  const next = await request('neighbourProblem', () => [filter, app().selection, chosen, direction]);
  const isAtEnd = mayLeave && (!next || next.wentRound) && useDisk.getState().folder;
  if (isAtEnd && (await (await onDisk()).openNeighbourFile(direction))) {
    select({ begin: 0, end: 0 });
    return step(direction, false);
  }
  if (!next) return inform('There are no problems to step to.');
  useProblems.setState({ chosen: next.index });
  select(next);
  // The Browser tab shows the chosen problem too.
  showTab(app().tab === 'Browser' ? 'Browser' : 'Problems');
}

let lastStep: Promise<unknown> = Promise.resolve();

/** Each step starts where the one before it ended, however fast the key is pressed. */
export function stepToProblem(direction: 1 | -1): Promise<void> {
  const stepping = lastStep.then(() => step(direction));
  lastStep = stepping.catch(() => {});
  return stepping;
}

useApp.subscribe(({ documentNumber }, previous) => {
  if (documentNumber !== previous.documentNumber) setFilter(NO_FILTER);
});
