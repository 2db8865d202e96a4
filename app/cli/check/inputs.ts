import { statSync, type Stats } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import picomatch from 'picomatch/posix';
import { namesOtherKind, unreadKindOf } from '../../../core/tables.ts';
import { matcherOf, SettingsError } from '../../folders/settings.ts';
import { markupTest } from '../../folders/survey.ts';
import { readFailure } from '../disk.ts';
import { listFolder, withSlashes, type Listener } from '../folder.ts';
import { fromHere, ProjectFinder, type ProjectFolder } from '../projects.ts';
import { complain } from '../usage.ts';

export const STANDARD_INPUT = '-';

export interface Input {
  /** From the working folder, with `/`. */
  readonly file: string;
  /** A file that was only found is skipped if it holds no markup. One that was named is then a failure. */
  readonly isNamed: boolean;
  readonly project: ProjectFolder;
}

function statOf(path: string): Stats | null {
  try {
    return statSync(path);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code!)) return null;
    throw readFailure(path, error);
  }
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

/** Finds the files that some arguments ask for. An argument that gives none is a failure, and the others still count. */
export class InputFinder {
  /** Each file once. */
  readonly inputs = new Map<string, Input>();
  /** The templates among them that are in a language which Tagscope does not read. */
  readonly unread = new Set<string>();
  excludedCount = 0;
  private readonly projects = new ProjectFinder();
  private readonly isExcluded: (file: string) => boolean;

  /** @param excluded globs from the working folder */
  constructor(
    excluded: readonly string[],
    private readonly fail: (error: unknown) => void,
  ) {
    // A glob that leaves the working folder, or comes from outside it, is made to lead from there as the files do.
    const globs = excluded.map((glob) =>
      isAbsolute(glob) || glob.startsWith('..') ? fromHere(glob) || '**' : withSlashes(glob),
    );
    this.isExcluded = matcherOf(globs);
  }

  /** Wrong settings end the run, as any result would be wrong too. */
  async add(argument: string): Promise<void> {
    try {
      const stats = argument === STANDARD_INPUT ? null : statOf(argument);
      if (argument === STANDARD_INPUT)
        this.inputs.set(argument, { file: argument, isNamed: true, project: this.projects.projectOf('.', null) });
      else if (!stats) await this.addMatching(argument);
      else if (!stats.isDirectory())
        this.take(fromHere(argument).replace(/^-$/, './-'), this.projects.projectOf(dirname(argument), null), true);
      else if ((await this.addFolder(argument)) === 0) throw new Error(`${argument} has no markup files.`);
    } catch (error) {
      if (error instanceof SettingsError) throw error;
      this.fail(error);
    }
  }

  /** A commit hook names every file that has changed, so one that is excluded is passed over even if it is named. */
  private take(file: string, project: ProjectFolder, isNamed: boolean, isMarkup: boolean = true): void {
    if (this.isExcluded(file) || project.isExcluded(project.pathOf(file))) this.excludedCount++;
    else if (!isMarkup) this.unread.add(file);
    else if (!this.inputs.get(file)?.isNamed) this.inputs.set(file, { file, isNamed, project });
  }

  /** Resolves to the number of its markup files. `asks` says whether a glob wants a path, and whether as any kind of file. */
  private async addFolder(folder: string, asks?: (path: string) => 'no' | 'markup' | 'any'): Promise<number> {
    const listener: Listener = {
      onFailure: (path, error) => this.fail(readFailure(join(folder, path), error)),
      onMisnamed: (path) => complain(`${join(folder, path)} was skipped, as its name is not valid UTF-8.`),
    };
    const top = this.projects.projectOf(folder, folder);
    const isMarkupInTop = markupTest(top.settings);
    const prefix = top.pathOf(folder).replace(/.$/, '$&/');
    const isMarkup = (path: string): boolean => asks?.(path) === 'any' || isMarkupInTop(prefix + path);
    const takes = (path: string): boolean => asks?.(path) !== 'no' && (isMarkup(path) || unreadKindOf(path) !== null);
    const listing = !asks && top.root === resolve(folder) ? top.list(listener) : listFolder(folder, takes, listener);
    const paths = await listing.catch((error: unknown) => {
      throw readFailure(folder, error);
    });
    for (const path of paths.filter(takes)) {
      const file = fromHere(join(folder, path));
      this.take(file, this.projects.projectOf(dirname(file), folder), false, isMarkup(path));
    }
    return paths.filter((path) => takes(path) && isMarkup(path)).length;
  }

  private async addMatching(pattern: string): Promise<void> {
    const [folder, rest] = splitAtFolder(withSlashes(pattern));
    const { base, glob, isGlob } = picomatch.scan(rest, { unescape: true });
    if (!isGlob) throw new Error(`${pattern} does not exist.`);
    const matches = picomatch(glob);
    // A pattern that spells out how the names end may ask for any kind of file.
    const isAskedFor = (path: string): boolean =>
      !glob.endsWith('*') && (!namesOtherKind(path) || namesOtherKind(glob));
    const asks = (path: string): 'no' | 'markup' | 'any' =>
      !matches(path) ? 'no' : isAskedFor(path) ? 'any' : 'markup';
    const count = statOf(join(folder, base))?.isDirectory() ? await this.addFolder(join(folder, base), asks) : 0;
    if (count === 0) throw new Error(`No file matches ${pattern}.`);
  }
}
