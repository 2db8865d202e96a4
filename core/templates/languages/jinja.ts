import { EXPRESSION } from '../host-syntax.ts';
import { keywordSteps, type Keywords } from '../keyword-blocks.ts';
import type { Delimiter, Language } from '../language.ts';

const statement = (keywords: string): RegExp => new RegExp(`\\{%[-+~]?\\s*(?:${keywords})\\b[^%{]*%\\}`);

/** A block that is read as one piece of code, because its content is no markup. */
export function opaqueBlock(keyword: string, kind: Delimiter['kind']): Delimiter {
  return { open: statement(keyword), close: `{% end${keyword} %}`, closePattern: statement(`end${keyword}`), kind };
}

/** Files of this family are often named .html and look alike, so each member knows the others' branches. */
const KEYWORDS: Keywords = {
  statement: /^\{%[-+~]?\s*(end_?)?(\w*)/,
  choice: 'if unless ifequal ifnotequal ifchanged',
  switch: 'case switch',
  loop: 'for',
  section: 'block raw verbatim autoescape filter spaceless blocktrans blocktranslate',
  definition: 'macro call set capture',
  branch: 'else elif elseif elsif when empty elsefor',
  whole: /^\{%[-+~]?\s*(?:set\s[^=|]*=|block\s+\w+\s+(?!scoped|required)[^\s%~+-])/,
  synonyms: { blocktranslate: 'blocktrans' },
  custom: 'definition',
  closer: '{% end* %}',
};

export function jinjaDelimiters(keywords: Partial<Keywords> = {}): Delimiter[] {
  const steps = keywordSteps({ ...KEYWORDS, ...keywords });
  return [
    opaqueBlock('comment', 'comment'),
    { open: statement('raw|verbatim'), kind: 'statement', verbatimUntil: statement('endraw|endverbatim'), steps },
    { open: /\{#(?=[\s-])/, close: '#}', kind: 'comment' },
    { open: /\{#/, close: '#}', kind: 'comment', interrupter: /\n/, mayBeText: true },
    { open: /\{%/, close: '%}', kind: 'statement', syntax: EXPRESSION, steps },
    { open: /\{\{/, close: '}}', kind: 'output', syntax: EXPRESSION, interrupter: /\{[{%]/ },
  ];
}

export const JINJA: Language<'jinja'> = {
  name: 'jinja',
  title: 'Jinja and Django',
  extensions: ['.jinja', '.jinja2', '.j2', '.djhtml', '.django'],
  hints: /\{%[-+]?\s*(?:load|csrf_token|url|static|extends|elif|blocktrans)\b/,
  delimiters: jinjaDelimiters(),
  ownTags: /^c-/,
};
