import { randomId } from '../random-id.ts';

/*
 * Plain http has no Web Locks, so there a tab notes its record in localStorage, and takes the note back when it goes.
 * A note that a crash leaves behind costs one copy of the record.
 */

const TAB = randomId();

export function isClaimed(name: string): boolean {
  try {
    return localStorage.getItem(name) !== null;
  } catch {
    return false;
  }
}

/** Returns the function that gives the claim up, or `null` if another tab has it. Throws if storage is off. */
export function claim(name: string): (() => void) | null {
  if (isClaimed(name)) return null;
  const take = (): unknown => isClaimed(name) || localStorage.setItem(name, TAB);
  const drop = (): unknown => localStorage.getItem(name) === TAB && localStorage.removeItem(name);
  take();
  const held = new AbortController();
  addEventListener('pagehide', drop, held);
  addEventListener('pageshow', take, held);
  return () => {
    held.abort();
    drop();
  };
}
