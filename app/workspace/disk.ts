import { create } from 'zustand';
import type { Tally } from '../protocol/files.ts';
import type { Listed } from '../protocol/launch.ts';
import type { DiskPath } from './schema.ts';

/** A file or folder on disk, reached through the launcher or through what the browser hands over. */
export interface Root {
  readonly id: string;
  readonly name: string;
  list(): Promise<Listed[]>;
  /** `null` if the file has been deleted. Throws an `InputError` if it is known to be no text. */
  read(path: string): Promise<{ bytes: Blob; version: string } | null>;
  /** Resolves to `false`, and writes nothing, if the file is no longer at the version seen. */
  write?(path: string, bytes: Blob, seen: string | null): Promise<boolean>;
  /** Calls `onChange` at once and whenever the file may have changed, until the signal ends it. */
  watch?(path: string, onChange: () => void, signal: AbortSignal): void;
}

export interface FolderRow extends Listed {
  /** `null` until it is checked. */
  readonly tally: Tally | null;
}

export interface Folder {
  readonly root: Root;
  /** The worst first. */
  readonly rows: readonly FolderRow[];
  readonly isChecking: boolean;
}

interface DiskState {
  readonly roots: Readonly<Record<string, Root>>;
  readonly folder: Folder | null;
  /** The folder's files that were left with changes. */
  readonly unsaved: ReadonlySet<string>;
}

export const useDisk = create<DiskState>(() => ({ roots: {}, folder: null, unsaved: new Set() }));

export function addRoot(root: Root): void {
  useDisk.setState(({ roots }) => ({ roots: { ...roots, [root.id]: root } }));
}

/** A stored document may name a root that this page cannot reach. */
export function rootOf(file: DiskPath | undefined): Root | undefined {
  return file && useDisk.getState().roots[file.root];
}
