import { EXPRESSION, JAVASCRIPT } from '../host-syntax.ts';
import { Place, type Language, type Step } from '../language.ts';

const BLOCK = /@(?:if|else(?: +if)?|for|empty|switch|case|default|defer|placeholder|loading|error)\s*(?=[({])/;

function opening(code: string): Step[] {
  if (!code.endsWith('{')) return [];
  const keyword = /\w*/.exec(code.slice(1))![0];
  const kind = keyword === 'for' ? 'loop' : keyword === 'switch' || keyword === '' ? 'section' : 'choice';
  const continues = !/^(?:if|for|switch|defer|)$/.test(keyword);
  return [{ action: 'open', key: '{', kind, closer: '}', continues }];
}

const places = Place.Text;

export const ANGULAR: Language<'angular'> = {
  name: 'angular',
  title: 'Angular',
  extensions: ['.component.html', '.ng.html'],
  signs:
    /\s(?:\*ng[A-Z]\w+|\[\(\w+\)\]|\((?:click|change|input|submit|ngSubmit)\)|\[(?:ng[A-Z]\w+|formGroup|routerLink)\])=|<ng-(?:container|template|content)\b/,
  hints: /@(?:if|for) \(.{1,200}\) \{/,
  delimiters: [
    { open: /\{\{(?!\{)/, close: '}}', kind: 'output', syntax: JAVASCRIPT, places: Place.Text | Place.Value },
    { open: /@let\s(?=\s*\w+\s*=)/, close: ';', kind: 'statement', syntax: EXPRESSION, places },
    {
      open: BLOCK,
      kind: 'statement',
      syntax: EXPRESSION,
      takesArguments: true,
      suffix: /\s*\{/y,
      places,
      steps: opening,
    },
    // The braces of plural and select messages.
    { open: /\{/, kind: 'statement', places, steps: opening },
    { open: /\}/, kind: 'statement', places, steps: () => [{ action: 'close', key: '{' }] },
  ],
  ownTags: /[:-]/,
  conditionAttributes: /^\*|^\[ngif\]$|^#/,
  verbatimAttribute: /\sngNonBindable[\s>]/,
};
