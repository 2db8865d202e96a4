import { randomUUID } from 'node:crypto';
import { accessSync, closeSync, constants, fchmodSync, fchownSync, fstatSync, fsyncSync, openSync } from 'node:fs';
import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../core/index.ts';
import { DEFAULT_MAX_BYTES, refuseIfTooLarge } from '../../core/inspect.ts';

const READ_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EISDIR: 'is a folder, not a file',
  EACCES: 'may not be read: permission denied',
};

const WRITE_PROBLEMS: Readonly<Record<string, string>> = {
  EACCES: 'it or its folder is read-only',
  EPERM: 'it or its folder is read-only',
  EROFS: 'its disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'the disk has no room for so large a file',
  ENOENT: 'its folder has been deleted',
};

export function readFailure(name: string, error: unknown): Error {
  if (error instanceof InputError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new Error(`${name} ${READ_PROBLEMS[code] ?? `could not be read: ${message}`}.`, { cause: error });
}

export function writeFailure(name: string, error: unknown): Error {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new Error(`${name} could not be saved: ${WRITE_PROBLEMS[code] ?? message}.`, { cause: error });
}

export function readBytes(path: string, name: string): Buffer {
  const file = openSync(path, 'r');
  try {
    refuseIfTooLarge(name, fstatSync(file).size, DEFAULT_MAX_BYTES);
    return readFileSync(file);
  } finally {
    closeSync(file);
  }
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A signal that has a listener waits for the event loop, so Ctrl+C takes effect only when the work is done. */
async function uninterrupted(work: () => void): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const note = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of SIGNALS) process.on(signal, note);
  try {
    work();
  } finally {
    // Signals are delivered between one turn of the loop and the next.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, note);
    if (received) process.kill(process.pid, received);
  }
}

/** Writes a file whole or not at all, and keeps its mode and owner. `real` has no links, so those to it stay. */
export const replaceFile = (real: string, bytes: Uint8Array): Promise<void> =>
  uninterrupted(() => writeAndRename(real, bytes));

function writeAndRename(real: string, bytes: Uint8Array): void {
  const old = statSync(real, { throwIfNoEntry: false });
  // Renaming would replace a read-only file, and root may write to one.
  if (old && !(old.mode & 0o222)) throw new Error('it is read-only');
  if (old) accessSync(real, constants.W_OK);
  const temporary = join(dirname(real), `.tagscope-${randomUUID()}.tmp`);
  const file = openSync(temporary, 'wx', old ? 0o600 : 0o666);
  try {
    try {
      writeFileSync(file, bytes);
      if (old) keepOwner(file, old.uid, old.gid);
      if (old) fchmodSync(file, old.mode & 0o7777);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(temporary, real);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function keepOwner(file: number, uid: number, gid: number): void {
  for (const owner of [uid, -1]) {
    try {
      return fchownSync(file, owner, gid);
    } catch {
      // Only root may give a file away. Others keep the group, if they are in it.
    }
  }
}
