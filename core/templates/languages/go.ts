import { GO as GO_SYNTAX } from '../host-syntax.ts';
import { keywordActions } from '../keyword-blocks.ts';
import type { Language } from '../language.ts';

const actions = keywordActions({
  statement: /^\{\{-?\s*(end\b)?(\w*)/,
  choice: 'if with',
  loop: 'range',
  section: 'block',
  definition: 'define',
  branch: 'else',
  closer: '{{end}}',
});

const STATEMENT = /\{\{(?=-?\s*(?:(?:if|with|range|block|define|else|end|break|continue)\b|\$\w+\s*:?=))/;
const common = { close: '}}', syntax: GO_SYNTAX, interrupter: /\{\{/ };

export const GO: Language<'go'> = {
  name: 'go',
  title: 'Go',
  comment: ['{{/*', '*/}}'],
  extensions: ['.gohtml', '.gotmpl', '.go.html'],
  sharedExtensions: ['.tmpl'],
  hints:
    /\{\{-?\s*(?:\.[A-Z]|\. *-?\}\}|end\s*-?\}\}|(?:range|define|template|partial)\s+[".$]|\$\w*(?:\s*:=|\.[A-Z])|\/\*)/,
  delimiters: [
    { open: /\{\{-?\s*\/\*/, close: '*/}}', closePattern: /\*\/\s*-?\}\}/, kind: 'comment' },
    { open: STATEMENT, kind: 'statement', actions, ...common },
    { open: /\{\{/, kind: 'output', ...common },
  ],
  syntax: GO_SYNTAX,
  // A field or a variable is escaped, but for the rendered content that Hugo hands over.
  writesMarkup: (code) =>
    /^\{\{[-\s<%(]*(?!(?:if|with|range|define|else|end|break|continue)\b)[a-zA-Z]|\|\s*\w*HTML\b|\.(?:Content|Inner|Render)\b/.test(
      code,
    ),
};
