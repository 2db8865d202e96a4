import { messageOf } from '../../wording.ts';
import { checkFile, type Findings, type Job } from './check-file.ts';

/** The files of one run. Each thread takes the next that no other has taken. */
export interface Queue {
  readonly jobs: readonly Job[];
  /** One number in shared memory: the index of the next file. */
  readonly next: Int32Array;
}

export interface Outcome {
  readonly index: number;
  readonly findings: Findings | null;
  readonly failures: readonly string[];
}

export async function* workThrough({ jobs, next }: Queue): AsyncGenerator<Outcome> {
  for (let index = Atomics.add(next, 0, 1); index < jobs.length; index = Atomics.add(next, 0, 1)) {
    const failures: string[] = [];
    const fail = (error: unknown): null => (failures.push(messageOf(error)), null);
    yield { index, findings: await checkFile(jobs[index], fail).catch(fail), failures };
  }
}
