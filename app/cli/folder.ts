import { lstatSync, readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { isMarkupName } from '../../core/tables.ts';
import { isIgnored, isSkippedFolder, rulesInside, walk, withOwnRules } from '../folders/walk.ts';
import type { Entry, Rules, Walk } from '../folders/walk.ts';
import { foldersDownTo, gitFolderAt, repositoryOf } from './repository.ts';

export const withSlashes = (path: string): string => path.replaceAll(sep, '/');

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

/** Whether a path without links is that of a markup file in a part of the folder that is not skipped. */
export function isMarkupIn(root: string, real: string, isMarkup: (path: string) => boolean = isMarkupName): boolean {
  const path = withSlashes(relative(root, real));
  return isWithin(root, real) && isMarkup(path) && !path.split('/').slice(0, -1).some(isSkippedFolder);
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

/** Node reads a name that is not UTF-8 with U+FFFD in it, and no file has the name that results. */
const isMisnamed = (path: string): boolean => path.includes('\ufffd') && !lstatSync(path, { throwIfNoEntry: false });

function entriesOf(root: string, folder: string, onMisnamed: (path: string) => void): Entry<string>[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): Entry<string>[] => {
    const { name } = entry;
    const path = join(folder, name);
    if (isMisnamed(path)) {
      if (entry.isDirectory() || isMarkupName(name)) onMisnamed(path);
      return [];
    }
    const inner = entry.isDirectory() ? path : name === '.git' && entry.isFile() ? gitFolderAt(path) : null;
    if (inner) return [{ name, content: { list: async () => entriesOf(root, inner, onMisnamed) } }];
    return isFile(root, path, entry) ? [{ name, content: { file: path } }] : [];
  });
}

/** One may pass through a folder that one may not list. */
function entriesIfReadable(root: string, folder: string): Entry<string>[] {
  try {
    return entriesOf(root, folder, () => {});
  } catch {
    return [];
  }
}

const textOf = (path: string): Promise<string> => readFile(path, 'utf8');

/** The ignore files above a folder: up to its repository's top or, without one, to the working folder. */
async function rulesAbove(root: string): Promise<Rules[]> {
  const all = foldersDownTo(root);
  const folders = all.slice(all.indexOf(repositoryOf(root) ?? process.cwd()));
  let rules: Rules[] = [];
  for (const [at, folder] of folders.slice(0, -1).entries()) {
    const entries = entriesIfReadable(root, folder);
    const fromFolder = (path: string): string =>
      withSlashes(relative(folder, resolve(root, path))) + (path.endsWith('/') ? '/' : '');
    rules = await withOwnRules(entries, rules, fromFolder, { textOf, onFailure: () => {} });
    const next = `${withSlashes(relative(root, folders[at + 1])) || '.'}/`;
    // Whoever names an ignored folder, such as a build's, wants to see it.
    if (isIgnored(next, rules)) rules = rules.filter((each) => !isIgnored(next, [each]));
    rules = rulesInside(next, rules);
  }
  return rules;
}

/** Hears of what a listing has to pass over. Paths are from the folder that is listed. */
export interface Listener {
  readonly onFailure?: Walk<string>['onFailure'];
  readonly onMisnamed?: (path: string) => void;
}

/** The paths of a folder's files, from that folder. */
export async function listFolder(
  folder: string,
  takes: (path: string) => boolean,
  { onFailure = () => {}, onMisnamed = () => {} }: Listener,
): Promise<string[]> {
  const root = realpathSync(folder);
  const entries = entriesOf(root, root, (path) => onMisnamed(relative(root, path)));
  return [...(await walk(entries, { takes, onFailure, textOf, rules: await rulesAbove(root) })).keys()];
}
