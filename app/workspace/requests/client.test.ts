import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { TooSlowError, WorkerClient } from './client.ts';

class SilentWorker extends EventTarget {
  postMessage() {}
  terminate() {}
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('Worker', SilentWorker);
  vi.stubGlobal('navigator', {});
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Sends requests that each take so many milliseconds, and gives the time at which each was answered or failed. */
async function outcomesOf(durations, timeLimit = 10_000) {
  const [client, start] = [new WorkerClient(() => {}, true), Date.now()];
  const outcomes = durations.map((duration) =>
    client
      .call(() => new Promise((resolve) => setTimeout(resolve, duration)), timeLimit)
      .then(
        () => Date.now() - start,
        (error) => error,
      ),
  );
  await vi.runAllTimersAsync();
  return Promise.all(outcomes);
}

it('delivers each result as it comes', async () => {
  expect(await outcomesOf([5, 20, 400])).toEqual([5, 20, 400]);
});

it('stops only what is still running when a request runs out of time', async () => {
  expect(await outcomesOf([90, 400], 100)).toEqual([90, expect.any(TooSlowError)]);
});
