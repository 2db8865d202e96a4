import { messageOf } from '../../wording.ts';
import { checkFile, type Findings, type Settings } from './check-file.ts';
import type { Input } from './inputs.ts';

/** The files of one run. Each thread takes the next that no other has taken. */
export interface Queue {
  readonly inputs: readonly Input[];
  readonly settings: Settings;
  /** One number in shared memory: the index of the next file. */
  readonly next: Int32Array;
}

export interface Outcome {
  readonly index: number;
  readonly findings: Findings | null;
  readonly failures: readonly string[];
}

export async function* workThrough({ inputs, settings, next }: Queue): AsyncGenerator<Outcome> {
  for (let index = Atomics.add(next, 0, 1); index < inputs.length; index = Atomics.add(next, 0, 1)) {
    const failures: string[] = [];
    const fail = (error: unknown): null => (failures.push(messageOf(error)), null);
    yield { index, findings: await checkFile(inputs[index], settings, fail).catch(fail), failures };
  }
}
