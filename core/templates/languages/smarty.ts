import { EXPRESSION } from '../host-syntax.ts';
import { keywordActions } from '../keyword-blocks.ts';
import type { Language } from '../language.ts';
import { naming, type Links, type Target } from '../links.ts';

const actions = keywordActions({
  statement: /^\{(\/)?(\w+)/,
  choice: 'if',
  loop: 'foreach for while section',
  section: 'block literal strip nocache',
  definition: 'capture function',
  branch: 'else elseif foreachelse forelse sectionelse',
  custom: 'definition',
  closer: '{/*}',
});

const STATEMENT =
  /\{(?=\/\w|\$\w+\s*=(?!=)|(?:if|else|elseif|for(?:each)?(?:else)?|section(?:else)?|while|block|strip|nocache|capture|function|assign|extends|include|break|continue)\b)/;
const common = { close: '}', syntax: EXPRESSION, interrupter: /<\/[a-z][\w-]*>/, actions };

const target = (name: string): Target => ({ paths: [name.replace(/^file:/, '')] });

const LINKS: Links = {
  rules: [
    {
      kind: 'include',
      pattern: /^\{include\s(?![^}]*\bassign=)[^}]*?\bfile\s*=\s*(["']?)(?<name>[\w./:-]+\.\w+)\1[\s}]/,
      target,
    },
    { kind: 'include', pattern: naming(/^\{include\s+(?![^}]*\sassign=)(?:(?:file\s*=\s*)?NAME)?/), target },
    { kind: 'layout', pattern: naming(/^\{extends\s+(?:(?:file\s*=\s*)?NAME)?/), target },
    // One that adds to the layout's content is left as it is.
    { kind: 'block', pattern: /^\{block\s+(?:name\s*=\s*)?["']?(?<name>[\w-]+)["']?\s*\}/ },
  ],
};

export const SMARTY: Language<'smarty'> = {
  name: 'smarty',
  title: 'Smarty',
  comment: ['{*', '*}'],
  extensions: ['.smarty'],
  sharedExtensions: ['.tpl'],
  delimiters: [
    { open: /\{\*/, close: '*}', kind: 'comment' },
    { open: /\{php\}/, close: '{/php}', kind: 'statement' },
    { open: /\{literal\}/, kind: 'statement', verbatimUntil: /\{\/literal\}/, actions },
    { open: STATEMENT, kind: 'statement', ...common },
    // A brace with white space after it is text.
    { open: /\{(?=[\w$#'"(!-])/, kind: 'output', ...common },
  ],
  links: LINKS,
  // Smarty escapes nothing by itself.
  writesMarkup: (code) =>
    !/^\{(?:\/|\$\w+\s*=(?!=)|(?:if|else\w*|for\w*|section\w*|while|assign|extends|literal|strip|break|continue)\b)|\|escape\b/.test(
      code,
    ),
};
