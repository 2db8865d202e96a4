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

/** Asks questions that each take so many milliseconds, and gives the time at which each was answered or failed. */
async function outcomesOf(durations, timeLimit = 10_000) {
  const [link, start] = [new WorkerClient(() => {}, true), Date.now()];
  const outcomes = durations.map((duration) =>
    link
      .call(() => new Promise((resolve) => setTimeout(resolve, duration)), timeLimit)
      .then(
        () => Date.now() - start,
        (error) => error,
      ),
  );
  await vi.runAllTimersAsync();
  return Promise.all(outcomes);
}

it('delivers a lone answer at once', async () => {
  expect(await outcomesOf([5])).toEqual([5]);
});

it('delivers answers that come close together at one time', async () => {
  expect(await outcomesOf([5, 20, 22])).toEqual([22, 22, 22]);
});

it('does not hold an answer long for a slow one', async () => {
  expect(await outcomesOf([5, 400])).toEqual([35, 400]);
});

it('keeps a held answer when another question runs out of time', async () => {
  expect(await outcomesOf([90, 400], 100)).toEqual([100, expect.any(TooSlowError)]);
});
