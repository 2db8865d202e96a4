import { EXPRESSION, literalRemover, PHP as PHP_SYNTAX, withoutCalls } from '../host-syntax.ts';
import { keywordActions } from '../keyword-blocks.ts';
import { inAnyCase, type Delimiter, type Language, type BlockAction } from '../language.ts';
import { PHP, phpActions, phpWritesMarkup } from './php.ts';
import { naming, type Links, type Target } from '../links.ts';
import { PHP_INCLUDES } from '../php-links.ts';

/** They all become PHP's `if`, so `@endif` closes any of them. */
const CHOICES = `if unless isset empty auth guest can cannot canany env production error session context once
  hasSection sectionMissing hasStack`;
const BRANCHES = 'else elseif elsecan elsecannot elsecanany elseauth elseguest elsePush elsePushIf case default';
const LOOPS = 'for foreach forelse while';
const DEFINITIONS = 'section push prepend pushOnce prependOnce component componentFirst slot lang';
const BLOCKS = `${CHOICES} ${LOOPS} ${DEFINITIONS} switch pushIf fragment`;
/** The directives that write nothing, or only a value. */
const INERT = `break continue csrf method extends extendsFirst props aware use inject unset class style checked selected
  disabled readonly required json js bool choice vite viteReactRefresh`;
const WRITERS = 'parent include includeIf includeWhen includeUnless includeFirst each yield stack dd dump';
const SECTION_ENDS = 'stop show append overwrite';

const blockActions = keywordActions({
  statement: /^@(end|stop$|show$|append$|overwrite$)?(\w*)/i,
  ignoresCase: true,
  choice: `${CHOICES} pushIf`,
  switch: 'switch',
  loop: LOOPS,
  section: 'fragment',
  definition: DEFINITIONS,
  branch: BRANCHES,
  synonyms: {
    ...Object.fromEntries(CHOICES.split(/\s+/).map((name) => [name, 'if'])),
    '': 'section',
    componentFirst: 'component',
    prepend: 'push',
  },
  custom: 'choice',
  closer: '@end*',
});

const withoutLiterals = literalRemover(PHP_SYNTAX);

function argumentsOf(code: string): string[] {
  const list = [''];
  let depth = 0;
  for (const character of withoutLiterals(code)) {
    if (')]}'.includes(character)) depth--;
    if (character === ',' && depth === 1) list.push('');
    else if (depth > 0) list[list.length - 1] += character.trim();
    if ('([{'.includes(character)) depth++;
  }
  return list.filter(Boolean);
}

/** Some directives take their content either as an argument or as a block. */
function isWhole(code: string): boolean {
  const name = /^@(section|slot|push|prepend|lang)\b/i.exec(code)?.[1].toLowerCase();
  if (!name) return false;
  const [first, content, attributes] = argumentsOf(code);
  if (name === 'lang') return first !== undefined && !first.startsWith('[');
  return content !== undefined && (content.toLowerCase() !== 'null' || (name === 'slot' && !attributes));
}

const BUILT_IN = new RegExp(`^@(?:${inAnyCase(`${BLOCKS} ${INERT} ${WRITERS}`)})\\b`);

function actions(code: string): BlockAction[] {
  if (/^@empty$/i.test(code)) return [{ type: 'branch' }];
  if (isWhole(code)) return [];
  const isCustom = !BUILT_IN.test(code);
  // A project's condition `@disk` can also be written `@unlessdisk`.
  return blockActions(code.replace(/^(@(?:end)?)unless(?=\w)/, '$1')).map((action) =>
    isCustom && action.type === 'open' ? { ...action, otherKey: 'if' } : action,
  );
}

/** An `@` inside a word is that of a mail address, unless that word ends another directive. */
const AT = '(?:\\B|(?<=@end\\w{2,16}|@else))@';
const directive = (name: string): Delimiter => ({
  open: new RegExp(`${AT}(?:${name})`),
  kind: 'statement',
  syntax: EXPRESSION,
  takesArguments: true,
  actions,
});

/**
 * Alpine's listeners and the keys of JSON-LD look like directives. So a name counts only with its arguments, unless it
 * needs none, and an unknown one only if they follow at once, it starts its line, or its end is near.
 */
const DIRECTIVES = [
  `(?:${inAnyCase(`${BLOCKS} ${BRANCHES} ${INERT} ${WRITERS}`)})[ \\t]*(?=\\()`,
  `(?:${inAnyCase(`else auth guest production once ${BLOCKS.replace(/\w+/g, 'end$&')}`)})\\b(?!=)`,
  `(?:${inAnyCase(`${SECTION_ENDS} elseauth elseguest empty default break continue csrf parent lang`)}|end\\w+)\\b(?![=.:-])`,
  '(?<=(?:^|\\n)[ \\t]{0,80}@)\\w+(?:[ \\t]+(?=\\()|(?=\\r?\\n))|\\w+(?=\\()',
  '(?<custom>\\w+)\\b(?![=.:-])(?=[^]{0,1000}?@end\\k<custom>\\b)',
].map(directive);

const QUIET_DIRECTIVE = new RegExp(
  `^@(?:(?:${inAnyCase(`${INERT} ${BRANCHES} ${CHOICES} ${LOOPS} lang switch`)})\\b|end)`,
);

/** `{{ }}` escapes a value, but not the markup that a helper such as `Form::open()` returns, nor a slot. */
function writesMarkup(code: string): boolean {
  if (code.startsWith('{{'))
    return /\w\s*\(|\$slot\b/.test(withoutCalls(code, /^(?:__|trans\w*|route|url|asset|old)$/));
  return /^(?:<\?|@php)/.test(code) ? phpWritesMarkup(code) : !QUIET_DIRECTIVE.test(code);
}

/** `admin.users` is `admin/users.blade.php`. A name such as `mail::button` is a package's. */
function viewTarget(name: string): Target {
  const path = name.replace(/^.*::/, '').replaceAll('.', '/');
  return { paths: [`${path}.blade.php`, `${path}.php`], isGuess: name.includes('::') };
}

const LINKS: Links = {
  rules: [
    { kind: 'include', pattern: naming(/^@include(?:If)?\s*\(\s*(?:NAME(?!\s*\.))?/), target: viewTarget },
    {
      kind: 'include',
      pattern: naming(/^@(?:each\s*\(|include(?:When|Unless)\s*\([^]{0,400}?,)\s*NAME(?!\s*\.)/),
      target: (name) => ({ ...viewTarget(name), isGuess: true }),
    },
    { kind: 'layout', pattern: naming(/^@extends\s*\(\s*(?:NAME(?!\s*\.))?/), target: viewTarget },
    { kind: 'slot', pattern: naming(/^@yield\s*\(\s*NAME/) },
    { kind: 'block', pattern: naming(/^@section\s*\(\s*NAME/), closer: /^@show/ },
    { kind: 'fill', pattern: naming(/^@section\s*\(\s*NAME/) },
    ...PHP_INCLUDES,
  ],
};

export const BLADE: Language<'blade'> = {
  name: 'blade',
  title: 'Blade',
  comment: ['{{--', '--}}'],
  extensions: ['.blade.php', '.blade.html'],
  hints: /@(?:endif|endforeach|endsection|csrf)\b|@extends\(|\{\{--|\{!!|\{\{\s*\$\w+(?:->|\[)/,
  delimiters: [
    { open: /@(?:@\w*|\{\{+|\{!!)/, kind: 'escape' },
    { open: /@verbatim\b/, kind: 'statement', verbatimUntil: /@endverbatim/ },
    { open: /@endverbatim\b/, kind: 'statement' },
    { open: new RegExp(`${AT}php\\b(?!\\s*\\()`), close: '@endphp', kind: 'statement', actions: phpActions },
    { open: new RegExp(`${AT}php[ \\t]*`), kind: 'statement', syntax: EXPRESSION, takesArguments: true },
    ...DIRECTIVES,
    { open: /\{\{--/, close: '--}}', kind: 'comment' },
    { open: /\{!!/, close: '!!}', kind: 'output' },
    { open: /\{\{\{/, close: '}}}', kind: 'output' },
    { open: /\{\{/, close: '}}', kind: 'output', syntax: EXPRESSION },
    ...PHP.delimiters,
  ],
  syntax: PHP_SYNTAX,
  links: LINKS,
  writesMarkup,
  pairsAtRunTime: /^@(?:(?:end)?(?:component|section|push|prepend|slot)|stop|show)\b/i,
  // Laravel's Markdown mails, and the components that they are made of.
  markdownSign: /<x-mail::|@component\s*\(\s*['"]mail::|Markdown::parse/,
  ownTags: /^x-|:/,
  optionalNameSuffix: /(?<=^x-slot):.*/,
};
