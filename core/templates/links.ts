/* How the files of a language name each other. Like the rest of a language, it is data. */

/** The file that a name stands for. */
export interface Target {
  /** How its path may end, the likeliest first. One that starts with `./` or `../` leads from the file that names it. */
  readonly paths: readonly string[];
  /** Whether the engine looks beside the file that names it first. */
  readonly isRelative?: boolean;
  /** The engine may well find another file than we do, so nothing is blamed on this one. */
  readonly isGuess?: boolean;
  /** Where other files have the same name, the choice among them depends on a constant, or on who includes this file. */
  readonly dependsOn?: 'constant' | 'caller';
  /** The name of a definition in any file, which is looked for before the paths. */
  readonly definition?: string;
}

/**
 * - An `include` writes another file in its place.
 * - A `layout` is the file in which this one is shown.
 * - A `slot` is where a layout writes what the page gives under that name. Without a name, that is the page itself.
 * - A `fill` is a block with the content for a slot.
 * - A `block` is both: a slot, and the content that it has unless a page gives another.
 * - A `definition` is a fill that an include in any file can name.
 */
export type LinkKind = 'include' | 'layout' | 'slot' | 'fill' | 'block' | 'definition';

export interface LinkRule {
  readonly kind: LinkKind;
  /**
   * It is matched from the start of a piece of code. The group `name` is missing where the name is computed, and the
   * group `once` says that a second include of the file writes nothing.
   */
  readonly pattern: RegExp;
  /** It is matched at each statement of the code, with the strings emptied; or else at the start of a tag or comment. */
  readonly where?: 'statements' | 'markup';
  /** `null` if the name is computed. By default the name is the path. */
  readonly target?: (name: string) => Target | null;
  /** The include may be a block that holds its parameters. */
  readonly takesBody?: boolean;
  /** The rule holds only for a block that this code ends. */
  readonly closer?: RegExp;
}

export interface Links {
  readonly rules: readonly LinkRule[];
  /** The layout of a page that names none. */
  readonly defaultLayout?: (path: string, hasFills: boolean) => Target | null;
}

/** A pattern in which `NAME` stands for a quoted name that nothing is added to. */
export const naming = ({ source, flags }: RegExp): RegExp =>
  new RegExp(source.replace('NAME', `["'](?<name>[^"'{}$<>\\n]{1,300})["'](?!\\s*(?:[~+?|]|if\\b))`), flags);

/** The paths that a name has in some folders, with some endings. */
export const pathsOf = (name: string, endings: readonly string[], folders: readonly string[] = ['']): string[] =>
  folders.flatMap((folder) => endings.map((ending) => (/^\.\.?\//.test(name) ? '' : folder) + name + ending));

/** As in a URL: a path leads from the file, unless it starts with a slash. */
export const likeUrl = (name: string): Target => ({
  paths: [name.startsWith('/') ? name.slice(1) : `./${name}`].map((path) => path.replace(/\?.*/, '')),
});

/** A web server follows these in a file of any language. */
export const SERVER_SIDE_INCLUDE: LinkRule = {
  kind: 'include',
  where: 'markup',
  pattern: naming(/^<!--\s?#\s?include\s+(?:file|virtual)\s*=\s*(?:NAME)?/i),
  target: (name) => likeUrl(name.replaceAll('\\', '/')),
};

/** Site generators name the layout in the front matter. */
export const FRONT_MATTER_LAYOUT: LinkRule = {
  kind: 'layout',
  pattern: /^\W*---[^]*?\nlayout: *["']?(?<name>[\w./-]+)/,
  target: (name) => ({
    paths: pathsOf(name, ['', '.html', '.njk', '.liquid', '.hbs', '.ejs'], ['_layouts/', '_includes/', 'layouts/']),
  }),
};

/** The folders from which engines usually count the names of templates. */
export const TEMPLATE_ROOT = /(?:^|\/)(?:templates?|views?|tpl|webapp|webcontent|wwwroot|public_html)\/$/i;

/** After these, an include may be caught as a string, written elsewhere, or left out. */
export const DIVERTS_INCLUDES =
  /\bob_start\b|->(?:begin(?:Block|Content|Clip)|start|push|section|capture\w*)\s*\(|<!--\s?#\s?if\b/;
