import { existsSync, readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { isMarkupName, isSkippedFolder, patternsOf, walk, type Entry, type Rules, type Walk } from '../folders/walk.ts';

export const withSlashes = (path: string): string => path.replaceAll(sep, '/');

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

/** Whether a path without links is that of a markup file in a part of the folder that is not skipped. */
export function isMarkupIn(root: string, real: string): boolean {
  return (
    isWithin(root, real) && isMarkupName(real) && !relative(root, real).split(sep).slice(0, -1).some(isSkippedFolder)
  );
}

/** A link counts only if it leads to a markup file of the same folder. */
function isFile(root: string, path: string, entry: Dirent): boolean {
  if (!entry.isSymbolicLink()) return entry.isFile();
  try {
    return isMarkupIn(root, realpathSync(path)) && statSync(path).isFile();
  } catch {
    return false;
  }
}

function entriesOf(root: string, folder: string): Entry<string>[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): Entry<string>[] => {
    const { name } = entry;
    const path = join(folder, name);
    if (entry.isDirectory()) return [{ name, content: { list: async () => entriesOf(root, path) } }];
    return isFile(root, path, entry) ? [{ name, content: { file: path } }] : [];
  });
}

/** The .gitignore files above a folder: up to its repository's top or, without one, to the working folder. */
function rulesAbove(root: string): Rules[] {
  const folders = [root];
  while (dirname(folders[0]) !== folders[0]) folders.unshift(dirname(folders[0]));
  const top = folders.findLastIndex((folder) => existsSync(join(folder, '.git')));
  return folders.slice(top >= 0 ? top : folders.indexOf(process.cwd()), -1).flatMap((folder) => {
    const file = join(folder, '.gitignore');
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return [];
    const patterns = patternsOf(readFileSync(file, 'utf8'));
    const prefix = `${withSlashes(relative(folder, root))}/`;
    // Whoever names an ignored folder, such as a build's, wants to see it.
    return patterns.ignores(prefix) ? [] : [{ patterns, relative: (path: string) => prefix + path }];
  });
}

/** The paths of a folder's markup files, from that folder. */
export async function listFolder(
  folder: string,
  options: Pick<Walk<string>, 'takes' | 'onFailure'>,
): Promise<string[]> {
  const root = realpathSync(folder);
  const textOf = (path: string): Promise<string> => readFile(path, 'utf8');
  return [...(await walk(entriesOf(root, root), { ...options, textOf, rules: rulesAbove(root) })).keys()];
}
