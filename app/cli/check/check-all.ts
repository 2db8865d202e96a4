import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import type { Settings } from './check-file.ts';
import { STANDARD_INPUT, type Input } from './inputs.ts';
import { workThrough, type Outcome, type Queue } from './queue.ts';

/** Each thread has to load and warm up the parser, which fewer files do not repay. */
const FILES_PER_THREAD = 300;
const MAX_THREADS = 4;

function threadCount(inputs: readonly Input[], { fixes }: Settings): number {
  // Two paths may be links to one file, and only the main thread has standard input.
  if (fixes === 'write' || inputs.some(({ file }) => file === STANDARD_INPUT)) return 1;
  return Math.max(Math.min(availableParallelism(), MAX_THREADS, Math.floor(inputs.length / FILES_PER_THREAD)), 1);
}

/** Checks the files, many of them on several threads, and reports each in the order given. */
export async function checkAll(
  inputs: readonly Input[],
  settings: Settings,
  report: (outcome: Outcome) => Promise<void>,
): Promise<void> {
  // A run is over in seconds, and compiling with inlining takes more time than it wins back.
  setFlagsFromString('--no-turbo-inlining');
  const queue: Queue = { inputs, settings, next: new Int32Array(new SharedArrayBuffer(4)) };
  const early = new Map<number, Outcome>();
  let due = 0;
  /** A report may have to wait for a slow reader, and the next one for it. */
  let reported = Promise.resolve();
  function take(outcome: Outcome): void {
    early.set(outcome.index, outcome);
    for (; early.has(due); early.delete(due++)) reported = reported.then(report.bind(null, early.get(due)!));
  }
  const threads = Array.from({ length: threadCount(inputs, settings) - 1 }, () => {
    const thread = new Worker(new URL(/* @vite-ignore */ './thread.js', import.meta.url), { workerData: queue });
    return new Promise((resolve, reject) => thread.on('message', take).on('error', reject).on('exit', resolve));
  });
  const own = async (): Promise<void> => {
    for await (const outcome of workThrough(queue)) {
      take(outcome);
      await reported;
    }
  };
  await Promise.all([...threads, own()]);
  await reported;
}
