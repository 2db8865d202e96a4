import { parentPort, workerData } from 'node:worker_threads';
import { workThrough, type Queue } from './queue.ts';

for await (const outcome of workThrough(workerData as Queue)) parentPort!.postMessage(outcome);
