import { claim, isClaimed } from './claims.ts';

/* A tab writes only to a record whose lock it holds, so two tabs never overwrite each other. */

const lockName = (id: string): string => `tagscope-document-${id}`;
const held = new Map<string, () => void>();

/** A reloaded page can start before its old self has let go. */
const RELOAD_GRACE = 1000;

function claimRecord(id: string, wasOurs: boolean): boolean {
  try {
    const release = claim(lockName(id));
    if (release) held.set(id, release);
    return release !== null;
  } catch {
    return wasOurs;
  }
}

/** Resolves to whether this tab may now write to the record. `wasOurs` says that this tab had it before a reload. */
export function lockRecord(id: string, wasOurs: boolean = false): Promise<boolean> {
  if (held.has(id)) return Promise.resolve(true);
  if (!navigator.locks) return Promise.resolve(claimRecord(id, wasOurs));
  const options: LockOptions = wasOurs ? { signal: AbortSignal.timeout(RELOAD_GRACE) } : { ifAvailable: true };
  return new Promise((answer) => {
    const hold = (lock: Lock | null): Promise<void> | undefined => {
      answer(lock !== null);
      return lock ? new Promise((release) => held.set(id, release)) : undefined;
    };
    navigator.locks.request(lockName(id), options, hold).catch(() => answer(false));
  });
}

export function unlockAllBut(id: string): void {
  for (const [other, release] of held) {
    if (other === id) continue;
    release();
    held.delete(other);
  }
}

export async function isOpenInATab(id: string): Promise<boolean> {
  if (!navigator.locks) return isClaimed(lockName(id));
  const { held: locks = [] } = await navigator.locks.query();
  return locks.some(({ name }) => name === lockName(id));
}
