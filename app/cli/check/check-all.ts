import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import type { Job } from './check-file.ts';
import { STANDARD_INPUT } from './inputs.ts';
import { workThrough, type Outcome, type Queue } from './queue.ts';

/** Each thread has to load and warm up the parser, which fewer files do not repay. */
const FILES_PER_THREAD = 300;
const MAX_THREADS = 4;

function threadCount(jobs: readonly Job[]): number {
  // Two paths may be links to one file, and only the main thread has standard input.
  if (jobs.some(({ file, fixes }) => fixes === 'write' || file === STANDARD_INPUT)) return 1;
  return Math.max(Math.min(availableParallelism(), MAX_THREADS, Math.floor(jobs.length / FILES_PER_THREAD)), 1);
}

/** Checks each file alone, many of them on several threads. The outcomes are in the order given. */
export async function checkAll(jobs: readonly Job[]): Promise<Outcome[]> {
  // A run is over in seconds, and compiling with inlining takes more time than it wins back.
  setFlagsFromString('--no-turbo-inlining');
  const queue: Queue = { jobs, next: new Int32Array(new SharedArrayBuffer(4)) };
  const outcomes = Array.from<Outcome>({ length: jobs.length });
  const take = (outcome: Outcome): void => void (outcomes[outcome.index] = outcome);
  const threads = Array.from({ length: threadCount(jobs) - 1 }, () => {
    const thread = new Worker(new URL(/* @vite-ignore */ './thread.js', import.meta.url), { workerData: queue });
    return new Promise((resolve, reject) => thread.on('message', take).on('error', reject).on('exit', resolve));
  });
  const own = async (): Promise<void> => {
    for await (const outcome of workThrough(queue)) take(outcome);
  };
  await Promise.all([...threads, own()]);
  return outcomes;
}
