import { setTimeout } from 'node:timers/promises';

/** It only has to outlast a busy machine. */
const TIME_LIMIT = 30_000;

/** Repeats `check` until it no longer throws. */
export async function until(check) {
  for (const start = Date.now(); ; await setTimeout(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() - start > TIME_LIMIT) throw error;
    }
  }
}
