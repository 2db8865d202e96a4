import { EXPRESSION, withoutCalls } from '../host-syntax.ts';
import { keywordActions, type Keywords } from '../keyword-blocks.ts';
import { anyOf, Place, type Delimiter, type HostSyntax, type Language } from '../language.ts';
import { FRONT_MATTER_LAYOUT, naming, pathsOf, type Links, type Target } from '../links.ts';

const statement = (keywords: string): RegExp => new RegExp(`\\{%[-+~]?\\s*(?:${keywords})\\b[^%{]*%\\}`);

/**
 * A block that is read as one piece of code, because its content is no markup.
 * @param rest what must follow the keyword, if it also has a form without content
 */
export function opaqueBlock(keyword: string, kind: Delimiter['kind'], rest: string = ''): Delimiter {
  const open = statement(rest ? `${keyword}(?=${rest})` : keyword);
  return { open, close: `{% end${keyword} %}`, closePattern: statement(`end${keyword}`), kind };
}

/** Craft and Eleventy collect scripts and style sheets so. With an address or a variable, the tag has no content. */
export const ASSET_BLOCKS = ['js', 'css'].map((name) =>
  opaqueBlock(name, 'statement', '\\s*[-~]?%|\\s+(?:at|on|with)\\s'),
);

/** Jinja and its relatives are often named .html and look alike, so each knows the others' branches. */
const KEYWORDS = {
  statement: /^\{%[-+~]?\s*(end_?)?(\w*)/,
  choice: 'if unless ifequal ifnotequal ifchanged trans blocktrans blocktranslate',
  switch: 'case switch',
  loop: 'for',
  section: 'block raw verbatim autoescape filter spaceless with cache language localize localtime timezone',
  definition: 'macro call set capture partialdef',
  branch: 'else elif elseif elsif when empty elsefor plural pluralize',
  whole: /^\{%[-+~]?\s*(?:set\s[^=|]*=|block\s+\w+\s+(?!scoped|required)[^\s%~+-])|\s\/\s*%\}$/,
  // Django's `trans` takes its text as an argument, and Askama's `call` names a macro of another file.
  mayBeWhole: /^\{%[-+~]?\s*(?:trans\s+(?!(?:trimmed|with|from|into)\b|\w+\s*=)[^\s%~+-]|call\s+\w+::)/,
  synonyms: { blocktranslate: 'blocktrans' },
  custom: 'definition',
  closer: '{% end* %}',
} satisfies Keywords;

/** Django's `{% verbatim a %}` ends only at `{% endverbatim a %}`. */
function verbatimEnd(code: string): RegExp {
  const [, keyword, label] = /(raw|verbatim)\s*(\w*)/.exec(code)!;
  return statement(label ? `end${keyword}\\s+${label}` : `end${keyword}`);
}

interface Variation {
  readonly keywords?: Partial<Keywords>;
  readonly syntax?: HostSyntax;
  /** The keyword of the block that may hold another of its kind, although no code counts in it. */
  readonly nesting?: 'raw' | 'comment';
}

export function jinjaDelimiters({ keywords, syntax = EXPRESSION, nesting }: Variation = {}): Delimiter[] {
  const actions = keywordActions({ ...KEYWORDS, ...keywords });
  return [
    { ...opaqueBlock('comment', 'comment'), nests: nesting === 'comment' },
    {
      open: statement('raw|verbatim'),
      kind: 'statement',
      verbatimUntil: verbatimEnd,
      nests: nesting === 'raw',
      actions,
    },
    { open: /\{#(?=[\s-])/, close: '#}', kind: 'comment' },
    // Django's comments end on their line, so its style sheets may have `@media print {#a {`.
    {
      open: /\{#(?=[\w-]+[^{}\n]{0,200}\{(?![{%]))/,
      close: '#}',
      kind: 'comment',
      interrupter: /\n/,
      mayBeText: true,
      places: Place.Script,
    },
    { open: /\{#/, close: '#}', kind: 'comment', mayBeText: true },
    { open: /\{%/, close: '%}', kind: 'statement', syntax, actions },
    { open: /\{\{/, close: '}}', kind: 'output', syntax, interrupter: /\{[{%]/ },
  ];
}

const QUIET_STATEMENT =
  /^\{%[-+~]?\s*(?:end|(?:if\w*|el(?:se|if|seif|sif)|unless|case|switch|when|empty|for|set|assign|let|with|load|import|from|extends|macro|(?:block)?trans(?:late)?|plural\w*|url|static|csrf_token|now|cycle|firstof|spaceless|autoescape|raw|verbatim|break|continue)\b)/;
const UNESCAPED = anyOf(/\|\s*(?:safe|raw)\b/, /\bsuper\b/, /\w\(/);

/** Any other statement is an include, a block that another template fills, or a tag of the project's own. */
export function jinjaWritesMarkup(code: string): boolean {
  if (code.startsWith('{%')) return !QUIET_STATEMENT.test(code);
  const withoutFilters = code.replace(/(\|\s*\w+)\(/g, '$1 (');
  return UNESCAPED.test(withoutCalls(withoutFilters, /^(?:_|n?gettext|url_for|url|path|asset)$/));
}

export const AUTOESCAPE_OFF = /\{%[-+~]?\s*autoescape\s+(?:off|[fF]alse)\b/;

/** Twig's `@Shop/a.twig` is in a folder that the settings name. Jekyll, Eleventy and Shopify have folders of their own. */
function templateTarget(name: string): Target {
  const path = name.replace(/^(?:@[\w!]+)?\//, '');
  const endings = /\.\w+$/.test(path) ? [''] : ['.liquid', '.njk', '.html', '.twig'];
  return { paths: pathsOf(path, endings, ['_includes/', 'snippets/', '']), isGuess: name.startsWith('@') };
}

/** The files of Jinja and its relatives can be taken for each other's, so they share these. */
export const JINJA_LINKS: Links = {
  rules: [
    {
      kind: 'include',
      pattern: /^\{%-?\s*include_relative\s+(?<name>[\w./-]+)/,
      target: (name) => ({ paths: [`./${name}`] }),
    },
    {
      kind: 'include',
      pattern: /^\{%-?\s*include(?:_cached)?\s+(?<name>[\w./-]+\.(?:html|svg|liquid))[\s%-]/,
      target: templateTarget,
    },
    // Liquid writes the file once for each item of a list.
    {
      kind: 'include',
      pattern: naming(/^\{%-?\s*render\s+NAME\s+for\s/),
      target: (name) => ({ ...templateTarget(name), isGuess: true }),
    },
    { kind: 'include', pattern: naming(/^\{%[-+~]?\s*(?:include|render)[\s(]+(?:NAME)?/), target: templateTarget },
    { kind: 'include', pattern: naming(/^\{\{[-~]?\s*include\s*\(\s*NAME[^|]*$/), target: templateTarget },
    {
      kind: 'include',
      pattern: naming(/^\{%-?\s*section\s+NAME/),
      target: (name) => ({ paths: [`sections/${name}.liquid`] }),
    },
    { kind: 'layout', pattern: naming(/^\{%[-+~]?\s*extends[\s(]+(?:NAME)?/), target: templateTarget },
    {
      kind: 'layout',
      pattern: naming(/^\{%-?\s*layout\s+(?:NAME)?/),
      target: (name) => ({ paths: pathsOf(name, ['.liquid', '.html', ''], ['layout/', '_layouts/', '']) }),
    },
    { kind: 'layout', pattern: /^\{%-?\s*liquid\s(?:[^]*\s)?layout\s/ },
    FRONT_MATTER_LAYOUT,
    { kind: 'block', pattern: /^\{%[-+~]?\s*block\s+(?<name>[\w-]+)/ },
    { kind: 'slot', pattern: /^\{\{-?\s*content(?:_for_layout)?\s*(?:\|\s*safe\s*)?-?\}\}/ },
  ],
  defaultLayout: (path) =>
    /(?:^|\/)templates\/(?:customers\/)?[^/]+\.liquid$/.test(path) ? { paths: ['layout/theme.liquid'] } : null,
};

export const JINJA: Language<'jinja'> = {
  name: 'jinja',
  title: 'Jinja and Django',
  comment: ['{#', '#}'],
  extensions: ['.jinja', '.jinja2', '.j2', '.djhtml', '.django'],
  hints: /\{%[-+]?\s*(?:load|csrf_token|url|static|extends|elif|blocktrans)\b/,
  delimiters: jinjaDelimiters(),
  ownTags: /^c-/,
  links: JINJA_LINKS,
  writesMarkup: jinjaWritesMarkup,
  unescapedSign: AUTOESCAPE_OFF,
  variants: [
    {
      // A file named .html may be for Askama, whose `call` has no end.
      fits: (_, name) => name.endsWith('.html'),
      rules: { delimiters: jinjaDelimiters({ keywords: { mayBeWhole: anyOf(KEYWORDS.mayBeWhole, /^\W+call\s+\w/) } }) },
    },
  ],
};
