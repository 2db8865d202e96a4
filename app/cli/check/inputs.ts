import { statSync, type Stats } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { isMarkupName, namesOtherKind } from '../../../core/tables.ts';

import { readFailure } from '../disk.ts';
import { listFolder, withSlashes } from '../folder.ts';
import { complain } from '../usage.ts';

export const STANDARD_INPUT = '-';

export interface Input {
  /** From the working folder, with `/`. */
  readonly file: string;
  /** A file that was only found is skipped if it holds no markup. One that was named is then a failure. */
  readonly isNamed: boolean;
}

function statOf(path: string): Stats | null {
  try {
    return statSync(path);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code!)) return null;
    throw readFailure(path, error);
  }
}

const fromHere = (path: string): string => withSlashes(relative('.', resolve(path)));

async function filesIn(folder: string, fail: (error: unknown) => void, takes = isMarkupName): Promise<Input[]> {
  const onFailure = (path: string, error: unknown): void => fail(readFailure(join(folder, path), error));
  const onMisnamed = (path: string): void => complain(`${path} was skipped, as its name is not valid UTF-8.`);
  const paths = await listFolder(folder, { takes, onFailure }, onMisnamed).catch((error: unknown) => {
    throw readFailure(folder, error);
  });
  return paths.map((path) => ({ file: fromHere(join(folder, path)), isNamed: false }));
}

/**
 * Frameworks name folders `(group)` and `[id]`, so as much of a pattern as names a folder that exists is taken as it
 * is.
 */
function splitAtFolder(pattern: string): [folder: string, glob: string] {
  const parts = pattern.split('/');
  let count = 0;
  const folderOf = (length: number): string =>
    parts
      .slice(0, length)
      .map((part) => `${part}/`)
      .join('');
  while (count < parts.length - 1 && !/[*?]/.test(parts[count]) && statOf(folderOf(count + 1))?.isDirectory()) count++;
  // Parentheses are special only in `@(a|b)` and its like.
  const glob = parts
    .slice(count)
    .join('/')
    .replace(/(?<![@?+*!\\])\(([^()|]*)\)/g, '[(]$1[)]');
  return [folderOf(count) || '.', glob];
}

async function filesMatching(pattern: string, fail: (error: unknown) => void): Promise<Input[]> {
  const { default: picomatch } = await import('picomatch');
  const [folder, rest] = splitAtFolder(withSlashes(pattern));
  const { base, glob, isGlob } = picomatch.scan(rest, { unescape: true });
  if (!isGlob) throw new Error(`${pattern} does not exist.`);
  const matches = picomatch(glob);
  // A pattern that spells out how the names end may ask for any kind of file.
  const isAskedFor = (path: string): boolean => !glob.endsWith('*') && (!namesOtherKind(path) || namesOtherKind(glob));
  const takes = (path: string): boolean => matches(path) && (isAskedFor(path) || isMarkupName(path));
  const found = statOf(join(folder, base))?.isDirectory() ? await filesIn(join(folder, base), fail, takes) : [];
  if (found.length === 0) throw new Error(`No file matches ${pattern}.`);
  return found;
}

async function inputsOf(argument: string, fail: (error: unknown) => void): Promise<Input[]> {
  if (argument === STANDARD_INPUT) return [{ file: argument, isNamed: true }];
  const stats = statOf(argument);
  if (!stats) return filesMatching(argument, fail);
  if (!stats.isDirectory()) return [{ file: fromHere(argument).replace(/^-$/, './-'), isNamed: true }];
  const found = await filesIn(argument, fail);
  if (found.length === 0) throw new Error(`${argument} has no markup files.`);
  return found;
}

/** Each file once. An argument that gives none is a failure, and the others still count. */
export async function findInputs(args: readonly string[], fail: (error: unknown) => void): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  for (const argument of args) {
    try {
      for (const input of await inputsOf(argument, fail)) {
        if (!inputs.get(input.file)?.isNamed) inputs.set(input.file, input);
      }
    } catch (error) {
      fail(error);
    }
  }
  return [...inputs.values()];
}
