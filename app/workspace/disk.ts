import { create } from 'zustand';
import type { ProblemCounts } from '../protocol/files.ts';
import type { FolderListing, Listed } from '../protocol/launch.ts';
import type { DiskPath, Identity } from './schema.ts';

/** A file or folder on disk, reached through the launcher or through what the browser hands over. */
export interface Root {
  readonly id: string;
  readonly name: string;
  /** Where it is, as far as that is known. */
  readonly location: string;
  /** The path to it from the folder where the command ran, if it is in there. */
  readonly pathFromCommand?: string | null;
  list(): Promise<FolderListing>;
  /** `null` if the file has been deleted. Throws an `InputError` if it is known to be no text. */
  read(path: string): Promise<{ bytes: Blob; version: string } | null>;
  /** A style sheet, image or font, by its path from the folder, or from that of a single file. Without this it has none. */
  readAsset?(path: string): Promise<Blob | 'not-found' | 'too-large' | 'refused'>;
  /** Resolves to `false`, and writes nothing, if the file is no longer at the version seen. */
  write?(path: string, bytes: Blob, seen: string | null): Promise<boolean>;
  /** Calls `onChange` at once and whenever the file may have changed, until the signal ends it. */
  watch?(path: string, onChange: () => void, signal: AbortSignal): void;
}

export interface FolderRow extends Listed {
  /** `null` until it is checked. */
  readonly counts: ProblemCounts | null;
}

export interface Folder {
  readonly root: Root;
  /** The worst first. */
  readonly rows: readonly FolderRow[];
  readonly isChecking: boolean;
  readonly unread?: string | null;
}

/** The files of the folder as the workers are to know them. It is there once all have been checked. */
export interface ProjectFiles {
  readonly root: Root;
  readonly settings: FolderListing['settings'];
  readonly records: ReadonlyMap<string, string>;
  readonly languages: ReadonlyMap<string, string | undefined>;
}

interface DiskState {
  readonly roots: Readonly<Record<string, Root>>;
  readonly folder: Folder | null;
  readonly project: ProjectFiles | null;
  /** The folder's files that were left with unsaved text, and whether each is still on disk. */
  readonly unsaved: ReadonlyMap<string, { readonly isGone: boolean }>;
  /** Whether the launcher has been looked for, so that a root which is missing will not turn up. */
  readonly isConnected: boolean;
}

export const useDisk = create<DiskState>(() => ({
  roots: {},
  folder: null,
  project: null,
  unsaved: new Map(),
  isConnected: false,
}));

export function addRoot(root: Root): void {
  useDisk.setState(({ roots }) => ({ roots: { ...roots, [root.id]: root } }));
}

/** A stored document may name a root that this page cannot reach. */
export function rootOf(file: DiskPath | undefined): Root | undefined {
  return file && useDisk.getState().roots[file.root];
}

export const diskPathOf = ({ id, location }: Root, path: string): DiskPath => ({
  root: id,
  path,
  location: path ? `${location}/${path}` : location,
});

export const isAt = (file: DiskPath | undefined, root: Root, path: string): boolean =>
  file?.root === root.id && file.path === path;

/** A file's path in a root, or `null` if it is not in there. The command may have been given another path to it. */
export function pathIn(root: Root, { root: id, path, location }: DiskPath): string | null {
  if (id === root.id) return path;
  // A browser tells only a name, which many files have.
  if (!location || root.location === root.name) return null;
  if (location === root.location) return '';
  return location.startsWith(`${root.location}/`) ? location.slice(root.location.length + 1) : null;
}

/** The same file, as a root that this page can reach has it. */
export function findAgain(file: DiskPath): DiskPath | null {
  const root = Object.values(useDisk.getState().roots).find((candidate) => pathIn(candidate, file) !== null);
  return root ? diskPathOf(root, pathIn(root, file)!) : null;
}

/** The path of a document in the open folder, or `null` if it is none of its files. */
export function pathInFolder({ identity: { file } }: { readonly identity: Identity }): string | null {
  return file && file.root === useDisk.getState().folder?.root.id ? file.path : null;
}
