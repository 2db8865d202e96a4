import ignore, { type Ignore } from 'ignore';
import { LANGUAGES } from '../../core/tables.ts';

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
  readonly takes?: (path: string) => boolean;
  /** Those of the folders above, the outermost first. */
  readonly rules?: readonly Rules[];
}

const EXTENSIONS = [
  ...['html', 'htm', 'shtml', 'eml', 'mht', 'mhtml'].map((extension) => `.${extension}`),
  ...LANGUAGES.flatMap(({ extensions, sharedExtensions = [] }) => [...extensions, ...sharedExtensions]),
];

export function isMarkupName(name: string): boolean {
  const lowerCase = name.toLowerCase();
  return EXTENSIONS.some((extension) => lowerCase.endsWith(extension));
}

export const isSkippedFolder = (name: string): boolean => name === 'node_modules' || name.startsWith('.');

export const patternsOf = (gitignore: string): Ignore =>
  ignore({ ignorecase: false, allowRelativePaths: true }).add(gitignore.replace(/^\ufeff/, ''));

/** As in git, the innermost file that speaks of a path decides. */
function isIgnored(path: string, rules: readonly Rules[]): boolean {
  for (const { patterns, relative } of rules.toReversed()) {
    const { ignored, unignored } = patterns.test(relative(path));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The markup files among some entries and below them, by their paths with `/`, in the order of their names. */
export async function walk<File>(top: Entry<File>[], options: Walk<File>): Promise<Map<string, File>> {
  const { textOf, onFailure, takes = isMarkupName } = options;
  const found = new Map<string, File>();
  async function visit(entries: Entry<File>[], prefix: string, rules: readonly Rules[]): Promise<void> {
    const own = entries.find(({ name }) => name === '.gitignore')?.content;
    if (own && 'file' in own) {
      const text = await textOf(own.file).catch((error: unknown) => onFailure(`${prefix}.gitignore`, error));
      rules = [...rules, { patterns: patternsOf(text ?? ''), relative: (path) => path.slice(prefix.length) }];
    }
    for (const { name, content } of entries.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = prefix + name;
      if ('file' in content) {
        if (takes(path) && !isIgnored(path, rules)) found.set(path, content.file);
      } else if (!isSkippedFolder(name) && !isIgnored(`${path}/`, rules)) {
        const inner = await content.list().catch((error: unknown) => onFailure(path, error));
        await visit(inner ?? [], `${path}/`, rules);
      }
    }
  }
  await visit(top, '', options.rules ?? []);
  return found;
}
