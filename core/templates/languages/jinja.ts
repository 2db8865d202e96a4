import { EXPRESSION, withoutCalls } from '../host-syntax.ts';
import { keywordActions, type Keywords } from '../keyword-blocks.ts';
import { anyOf, Place, type Delimiter, type HostSyntax, type Language } from '../language.ts';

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

export const JINJA: Language<'jinja'> = {
  name: 'jinja',
  title: 'Jinja and Django',
  comment: ['{#', '#}'],
  extensions: ['.jinja', '.jinja2', '.j2', '.djhtml', '.django'],
  hints: /\{%[-+]?\s*(?:load|csrf_token|url|static|extends|elif|blocktrans)\b/,
  delimiters: jinjaDelimiters(),
  ownTags: /^c-/,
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
