import { expose } from 'comlink';
import { createApi } from './api.ts';

/** Resolves once the lock is held. It is never let go, so the page learns through it when this worker is gone. */
function holdLock(name: string): Promise<void> {
  return new Promise((onHeld, onRefused) => {
    navigator.locks.request(name, () => new Promise(() => onHeld())).catch(onRefused);
  });
}

const api = { ...createApi(), holdLock };
export type ExposedApi = typeof api;

expose(api);
