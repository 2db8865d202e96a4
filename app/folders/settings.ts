import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import picomatch from 'picomatch/posix';
import type { LanguageName, Severity } from '../../core/index.ts';
import { LANGUAGES, SEVERITIES } from '../../core/tables.ts';

export const SETTINGS_FILE = 'tagscope.config.json';

/** What `tagscope.config.json` says. Paths and globs count from its folder. `schema.json` describes the same. */
export interface Settings {
  readonly exclude: readonly string[];
  readonly languages: Readonly<Record<string, LanguageName>>;
  readonly severity: Readonly<Record<string, Severity | 'off'>>;
  readonly includeRoots: readonly string[];
}

export const NO_SETTINGS: Settings = { exclude: [], languages: {}, severity: {}, includeRoots: [] };
export const LANGUAGE_NAMES = ['html', ...LANGUAGES.map(({ name }) => name).sort()] as const;
export const LEVELS = ['off', 'info', 'warning', 'error'] as const;

export class SettingsError extends Error {}

/** Throws a sentence with the place of the first mistake, and the valid choices. */
export function parseSettings(file: string, written: string): Settings {
  const text = written.replace(/^\ufeff/, ' ');
  function refuse({ offset }: { offset: number }, problem: string): never {
    const rows = text.slice(0, offset).split('\n');
    throw new SettingsError(`${file}:${rows.length}:${rows.at(-1)!.length + 1}: ${problem}.`);
  }
  const shown = ({ offset, length }: Node): string =>
    text.slice(offset, offset + Math.min(length, 60)).replace(/\s+/g, ' ');
  function oneOf<T extends string>(node: Node, what: string, choices: readonly T[]): T {
    return choices.includes(node.value)
      ? node.value
      : refuse(node, `${shown(node)} is no ${what}. Use one of: ${choices.join(', ')}`);
  }
  function propertiesOf(node: Node, example: string): Node[][] {
    if (node.type !== 'object') refuse(node, `This must be an object, such as ${example}`);
    return node.children!.map(({ children }) => children!);
  }
  function pathOf(node: Node): string {
    if (node.type !== 'string' || node.value === '') refuse(node, `${shown(node)} is no path or glob`);
    const path = (node.value as string).replace(/^\.\//, '');
    if (/^(?:\/|[a-z]:[\\/])|(?:^|\/)\.\.(?:\/|$)/i.test(path))
      refuse(node, `${shown(node)} must lead from the folder of this file, and stay in it`);
    if (path.startsWith('!')) refuse(node, `${shown(node)} starts with !, but a glob cannot make an exception`);
    return path || '.';
  }
  function pathsOf(node: Node, example: string): string[] {
    return node.type === 'array' ? node.children!.map(pathOf) : refuse(node, `This must be a list, such as ${example}`);
  }

  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (errors.length > 0 || !root) {
    const problem = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    refuse(errors[0], `This is not valid JSON (${problem})`);
  }
  const settings = { ...NO_SETTINGS };
  for (const [key, value] of propertiesOf(root, '{ "exclude": ["dist/**"] }')) {
    const name = key.value === '$schema' ? null : oneOf(key, 'setting', Object.keys(NO_SETTINGS));
    if (name === 'exclude') settings.exclude = pathsOf(value, '["dist/**"]');
    if (name === 'includeRoots') settings.includeRoots = pathsOf(value, '["templates"]');
    if (name === 'languages') {
      const entries = propertiesOf(value, '{ "views/**": "twig" }');
      settings.languages = Object.fromEntries(
        entries.map(([glob, language]) => [pathOf(glob), oneOf(language, 'language', LANGUAGE_NAMES)]),
      );
    }
    if (name === 'severity') {
      const entries = propertiesOf(value, '{ "duplicate-id": "off" }');
      const codes = Object.keys(SEVERITIES).sort();
      settings.severity = Object.fromEntries(
        entries.map(([code, level]) => [oneOf(code, 'code of a problem', codes), oneOf(level, 'severity', LEVELS)]),
      );
    }
  }
  return settings;
}

/** As in a .gitignore, a glob without a slash counts at any depth, and a folder stands for all that it holds. */
export function matcherOf(globs: readonly string[]): (path: string) => boolean {
  const spellings = globs
    .map((glob) => glob.replace(/^\.\/|\/+$/g, ''))
    .filter(Boolean)
    .flatMap((glob) => {
      // Frameworks name folders `(group)`, and parentheses are special only in `@(a|b)` and its like.
      const rooted = (glob.includes('/') ? glob : `**/${glob}`).replace(/(?<![@?+*!\\])\(([^()|]*)\)/g, '[(]$1[)]');
      return [rooted, `${rooted}/**`];
    });
  return spellings.length > 0 ? picomatch(spellings, { dot: true, nonegate: true }) : () => false;
}

/** Gives the language of the last glob that fits a path, and whether that glob spells out how the name ends. */
export function languageMatcher({
  languages,
}: Settings): (path: string) => { language: LanguageName; namesEnding: boolean } | undefined {
  const rules = Object.entries(languages).map(([glob, language]) => ({
    language,
    namesEnding: /\.[\w{},]+$/.test(glob),
    fits: matcherOf([glob]),
  }));
  return (path) => rules.findLast(({ fits }) => fits(path));
}
