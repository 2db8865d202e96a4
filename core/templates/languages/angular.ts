import { JAVASCRIPT } from '../host-syntax.ts';
import { Place, type Language, type BlockAction } from '../language.ts';

const BLOCK = /@(?:if|else(?: +if)?|for|empty|switch|case|default|defer|placeholder|loading|error)\s*(?=[({])/;

function opening(code: string): BlockAction[] {
  if (!code.endsWith('{')) return [];
  const keyword = /\w*/.exec(code.slice(1))![0];
  const kind = keyword === 'for' ? 'loop' : keyword === 'switch' || keyword === '' ? 'section' : 'choice';
  const continues = !/^(?:if|for|switch|defer|)$/.test(keyword);
  const needsBlock = continues && keyword !== 'case' && keyword !== 'default';
  return [{ type: 'open', key: '{', kind, closer: '}', continues, needsBlock }];
}

/** In `other {{n, plural, …}}` and `other {{{n}} more}` the first brace is that of a message's case. */
const INTERPOLATION = /\{\{(?!\{|[^{}]{1,200},\s*(?:plural|select|selectordinal)\s*,)/;
/** The name of a binding may hold what a name in HTML may not, as in `[class.w-1/2]` and `[class.bg-[url('a')]]`. */
const ODD_BINDING = /(?<=\s)\[(?=[^\s=]{0,200}['"/<>])[^\s=]{1,200}\](?==)/;

const places = Place.Text;

export const ANGULAR: Language<'angular'> = {
  name: 'angular',
  title: 'Angular',
  extensions: ['.component.html', '.ng.html'],
  signs:
    /\s(?:\*ng[A-Z]\w+|\[\(\w+\)\]|\([a-z][\w.]*\)|\[(?:ng[A-Z]\w+|formGroup|routerLink|(?:attr|class|style)\.[\w.-]+)\]|routerLink|formControlName)=|<(?:ng-(?:container|template|content)|router-outlet)\b/,
  hints:
    /@(?:if|for|switch) ?\(.{1,200}\)\s{0,40}\{|@defer\b[^\n{]{0,200}\{|@let \w+ ?=|<app-[\w-]+[^<>]{0,200}(?:\s\[\w+\]=|\/>)/,
  delimiters: [
    { open: ODD_BINDING, kind: 'output', places: Place.Tag },
    {
      open: INTERPOLATION,
      close: '}}',
      kind: 'output',
      syntax: JAVASCRIPT,
      places: Place.Text | Place.Textarea | Place.Value,
    },
    { open: /@let\s(?=\s*\w+\s*=)/, close: ';', kind: 'statement', syntax: JAVASCRIPT, places },
    {
      open: BLOCK,
      kind: 'statement',
      syntax: JAVASCRIPT,
      takesArguments: true,
      suffix: /\s*\{/y,
      places,
      actions: opening,
    },
    // The braces of plural and select messages.
    { open: /\{/, kind: 'statement', places, actions: opening },
    { open: /\}/, kind: 'statement', places, actions: () => [{ type: 'close', key: '{' }] },
  ],
  ownTags: /[:-]/,
  closesUnknownTags: true,
  slashEndsValue: true,
  conditionAttributes: /^\*|^\[ngif\]$|^#/,
  verbatimElements: /\sngNonBindable[\s=>]/,
};
