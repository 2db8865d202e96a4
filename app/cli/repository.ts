import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** A folder and those above it, the outermost first. */
export function foldersDownTo(folder: string): string[] {
  const folders = [resolve(folder)];
  while (dirname(folders[0]) !== folders[0]) folders.unshift(dirname(folders[0]));
  return folders;
}

/** The top of the git repository that holds a folder. */
export const repositoryOf = (folder: string): string | undefined =>
  foldersDownTo(folder).findLast((outer) => existsSync(join(outer, '.git')));

/** In a submodule or a work tree, `.git` is a file that names the real folder, which may name a common one. */
export function gitFolderAt(path: string): string | null {
  const named = /^gitdir: (.+)/.exec(readFileSync(path, 'utf8'))?.[1].trim();
  const own = named && resolve(dirname(path), named);
  if (!own || !statSync(own, { throwIfNoEntry: false })?.isDirectory()) return null;
  const common = join(own, 'commondir');
  return existsSync(common) ? resolve(own, readFileSync(common, 'utf8').trim()) : own;
}
