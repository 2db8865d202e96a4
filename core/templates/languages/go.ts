import { GO as GO_SYNTAX } from '../host-syntax.ts';
import { keywordActions } from '../keyword-blocks.ts';
import type { Language } from '../language.ts';
import { naming, pathsOf, type Links } from '../links.ts';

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

const LINKS: Links = {
  rules: [
    {
      kind: 'include',
      pattern: naming(/^\{\{-?\s*template\s+NAME/),
      target: (name) => ({ definition: name, paths: pathsOf(name, ['', '.tmpl', '.html', '.gohtml']) }),
    },
    {
      kind: 'include',
      pattern: naming(/^\{\{-?\s*partial(?:Cached)?\s+(?:NAME(?![^]*\|\s*(?!safeHTML)\w+\s*-?\}\}))?/),
      target: (name) => ({ paths: pathsOf(name, ['', '.html'], ['layouts/_partials/', 'layouts/partials/']) }),
    },
    { kind: 'block', pattern: naming(/^\{\{-?\s*block\s+NAME/) },
    { kind: 'definition', pattern: naming(/^\{\{-?\s*define\s+NAME/) },
  ],
  // Hugo shows a template that defines blocks in the nearest base template.
  defaultLayout: (path, hasFills) =>
    hasFills && /(?:^|\/)layouts\/(?!_?partials\/|_?shortcodes\/)/.test(path)
      ? {
          paths: [
            path.replace(/^.*\/(.*)\.html$/, './$1-baseof.html'),
            './baseof.html',
            'layouts/baseof.html',
            'layouts/_default/baseof.html',
          ],
        }
      : null,
};

export const GO: Language<'go'> = {
  name: 'go',
  title: 'Go',
  comment: ['{{/*', '*/}}'],
  extensions: ['.gohtml', '.gotmpl', '.go.html'],
  sharedExtensions: ['.tmpl'],
  hints:
    /\{\{-?\s*(?:\.[A-Z]|\. *-?\}\}|end\s*-?\}\}|(?:range|define|template|partial(?:Cached)?)\s+[".$]|\$\w*(?:\s*:=|\.[A-Z])|\/\*)/,
  delimiters: [
    { open: /\{\{-?\s*\/\*/, close: '*/}}', closePattern: /\*\/\s*-?\}\}/, kind: 'comment' },
    { open: STATEMENT, kind: 'statement', actions, ...common },
    { open: /\{\{/, kind: 'output', ...common },
  ],
  syntax: GO_SYNTAX,
  links: LINKS,
  // A field or a variable is escaped, but for the rendered content that Hugo hands over.
  writesMarkup: (code) =>
    /^\{\{[-\s<%(]*(?!(?:if|with|range|define|else|end|break|continue)\b)[a-zA-Z]|\|\s*\w*HTML\b|\.(?:Content|Inner|Render)\b/.test(
      code,
    ),
};
