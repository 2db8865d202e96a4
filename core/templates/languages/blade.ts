import { EXPRESSION } from '../host-syntax.ts';
import { keywordSteps } from '../keyword-blocks.ts';
import type { Language, Step } from '../language.ts';
import { PHP } from './php.ts';

/** They all become PHP's `if`, so `@endif` closes any of them. */
const CHOICES = `if unless isset empty auth guest can cannot canany env production error session once hasSection
  sectionMissing`;
const BRANCHES = 'else elseif elsecan elsecannot elsecanany elseauth elseguest case default';
const LOOPS = 'for foreach forelse while';
const DEFINITIONS = 'section push prepend pushOnce pushIf prependOnce component slot';
const OTHERS = 'switch break continue csrf parent include extends yield stack props class style method use';

const blockSteps = keywordSteps({
  statement: /^@(end|stop$|show$|append$|overwrite$)?(\w*)/,
  choice: CHOICES,
  switch: 'switch',
  loop: LOOPS,
  definition: DEFINITIONS,
  branch: BRANCHES,
  whole: /^@(?:section|slot|push)\s*\(\s*(?:'[^']*'|"[^"]*")\s*,/,
  synonyms: Object.fromEntries([...CHOICES.split(/\s+/).map((name) => [name, 'if']), ['', 'section']]),
  custom: 'choice',
  closer: '@end*',
});

const steps = (code: string): Step[] => (code === '@empty' ? [{ action: 'branch' }] : blockSteps(code));

/** An unknown word after an `@` is left alone, as Alpine's `@click` is, unless it has arguments or a line of its own. */
const KNOWN = `${CHOICES} ${BRANCHES} ${LOOPS} ${DEFINITIONS} ${OTHERS}`.split(/\s+/).join('|');
const DIRECTIVE = new RegExp(
  `\\B@(?:(?:${KNOWN})(?:[ \\t]*(?=\\()|\\b(?![=.:-]))|(?:end\\w+|stop|show|append|overwrite)\\b(?![=.:-])|\\w+(?=\\()|(?<=(?:^|\\n)[ \\t]{0,80}@)\\w+(?=\\r?\\n))`,
);

export const BLADE: Language<'blade'> = {
  name: 'blade',
  title: 'Blade',
  extensions: ['.blade.php', '.blade.html'],
  hints: /@(?:endif|endforeach|endsection|csrf)\b|@extends\(|\{\{--|\{!!|\{\{\s*\$\w+(?:->|\[)/,
  delimiters: [
    { open: /@(?:@\w*|\{\{+|\{!!)/, kind: 'escape' },
    { open: /@verbatim\b/, kind: 'statement', verbatimUntil: /@endverbatim/ },
    { open: /@endverbatim\b/, kind: 'statement' },
    { open: /\B@php\b(?!\s*\()/, close: '@endphp', kind: 'statement' },
    { open: /\B@php[ \t]*/, kind: 'statement', syntax: EXPRESSION, takesArguments: true },
    { open: DIRECTIVE, kind: 'statement', syntax: EXPRESSION, takesArguments: true, steps },
    { open: /\{\{--/, close: '--}}', kind: 'comment' },
    { open: /\{!!/, close: '!!}', kind: 'output' },
    { open: /\{\{\{/, close: '}}}', kind: 'output' },
    { open: /\{\{/, close: '}}', kind: 'output', syntax: EXPRESSION },
    ...PHP.delimiters,
  ],
  ownTags: /^x-|:/,
  optionalNameSuffix: /(?<=^x-slot):.*/,
};
