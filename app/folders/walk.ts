import ignore, { type Ignore } from 'ignore';

/* Which files of a folder count. The command and the page each bring their own way to read one. */

export interface Entry<File> {
  readonly name: string;
  readonly content: { readonly file: File } | { readonly list: () => Promise<Entry<File>[]> };
}

/** The patterns of one .gitignore, and how a path of the walk reads from its folder. */
export interface Rules {
  readonly patterns: Ignore;
  readonly relative: (path: string) => string;
}

export interface Walk<File> {
  readonly textOf: (file: File) => Promise<string>;
  /** Hears of a folder or a .gitignore that cannot be read. The walk goes on. */
  readonly onFailure: (path: string, error: unknown) => void;
  readonly takes: (path: string) => boolean;
  /** Those of the folders above, the outermost first. */
  readonly rules?: readonly Rules[];
}

/** It holds other people's code, which is not for the user to mend. */
export const VENDOR_FOLDER = 'vendor';

export const isSkippedFolder = (name: string): boolean =>
  name === 'node_modules' || name === VENDOR_FOLDER || name.startsWith('.');

const patternsOf = (gitignore: string): Ignore =>
  ignore({ ignorecase: false, allowRelativePaths: true }).add(gitignore.replace(/^\ufeff/, ''));

/** As in git, the innermost file that speaks of a path decides. */
export function isIgnored(path: string, rules: readonly Rules[]): boolean {
  for (const { patterns, relative } of rules.toReversed()) {
    const { ignored, unignored } = patterns.test(relative(path));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/**
 * The rules that hold in a folder which is not ignored. If an inner `!lib/` has let it in, an outer `lib/` must not
 * shut out all that it holds, as the library would have it.
 */
export function rulesInside(folder: string, rules: readonly Rules[]): Rules[] {
  return rules.map(({ patterns, relative }) => {
    if (!patterns.ignores(relative(folder))) return { patterns, relative };
    const exception = `!/${relative(folder).replace(/[\\*?[\]]/g, '\\$&')}`;
    return { patterns: patternsOf('').add(patterns).add(exception), relative };
  });
}

/** The file at a path below some entries. */
export async function fileAt<File>(entries: Entry<File>[], [first, ...rest]: string[]): Promise<File | null> {
  const content = entries.find(({ name }) => name === first)?.content;
  if (!content || 'file' in content) return rest.length === 0 ? (content?.file ?? null) : null;
  return rest.length === 0 ? null : fileAt(await content.list(), rest);
}

/** The rules of a folder's own ignore files added to those from above, which do not reach into a repository. */
export async function withOwnRules<File>(
  entries: Entry<File>[],
  rules: readonly Rules[],
  relative: Rules['relative'],
  { textOf, onFailure }: Pick<Walk<File>, 'textOf' | 'onFailure'>,
): Promise<Rules[]> {
  const all = entries.some(({ name }) => name === '.git') ? [] : [...rules];
  for (const path of ['.git/info/exclude', '.gitignore']) {
    try {
      const file = await fileAt(entries, path.split('/'));
      if (file) all.push({ patterns: patternsOf(await textOf(file)), relative });
    } catch (error) {
      onFailure(path, error);
    }
  }
  return all;
}

/** The wanted files among some entries and below them, by their paths with `/`, in the order of their names. */
export async function walk<File>(top: Entry<File>[], options: Walk<File>): Promise<Map<string, File>> {
  const { textOf, onFailure, takes } = options;
  const found = new Map<string, File>();
  async function visit(entries: Entry<File>[], prefix: string, rules: readonly Rules[]): Promise<void> {
    rules = await withOwnRules(entries, rules, (path) => path.slice(prefix.length), {
      textOf,
      onFailure: (path, error) => onFailure(prefix + path, error),
    });
    for (const { name, content } of entries.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = prefix + name;
      if ('file' in content) {
        if (takes(path) && !isIgnored(path, rules)) found.set(path, content.file);
      } else if (!isSkippedFolder(name) && !isIgnored(`${path}/`, rules)) {
        const inner = await content.list().catch((error: unknown) => onFailure(path, error));
        await visit(inner ?? [], `${path}/`, rulesInside(`${path}/`, rules));
      }
    }
  }
  await visit(top, '', options.rules ?? []);
  return found;
}
