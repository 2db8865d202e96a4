import { braceActions } from '../brace-blocks.ts';
import { JAVASCRIPT } from '../host-syntax.ts';
import { ANY_TAG, Place, type Language, type BlockAction } from '../language.ts';

const blockActions = braceActions(JAVASCRIPT, '*');

/** Each stretch of markup in an expression is a value of its own, so the code between two starts a branch. */
function actions(code: string): BlockAction[] {
  const found = blockActions(code);
  if (found.length === 0) return code.startsWith('{') && code.endsWith('}') ? [] : [{ type: 'branch' }];
  const kind = /\.(?:map|flatMap)\(/.test(code) ? 'loop' : 'choice';
  return found.map((action) => (action.type === 'open' ? { ...action, kind } : action));
}

export const ASTRO: Language<'astro'> = {
  name: 'astro',
  title: 'Astro',
  comment: ['{/*', '*/}'],
  extensions: ['.astro'],
  signs: /^\s*---\r?\n(?:import|const|export|interface|let)\s/,
  delimiters: [
    {
      open: /\{\s*\/\*(?=(?:[^*]|\*(?!\/)){0,2000}\*\/\s*\})/,
      close: '*/}',
      closePattern: /\*\/\s*\}/,
      kind: 'comment',
      places: Place.Text,
    },
    {
      open: /<>/,
      kind: 'statement',
      fragment: 'start',
      places: Place.Text,
      actions: () => [{ type: 'open', key: '<>', kind: 'section', closer: '</>' }],
    },
    {
      open: /<\/>/,
      kind: 'statement',
      fragment: 'end',
      places: Place.Text,
      actions: () => [{ type: 'close', key: '<>' }],
    },
    {
      open: /(?=\{)/,
      kind: 'output',
      syntax: JAVASCRIPT,
      markupAfter: /(?:^|[{}(,?:&|=[;>]|\breturn)\s?$/,
      places: Place.Text | Place.Textarea,
      actions,
    },
    { open: /\{/, close: '}', kind: 'output', syntax: JAVASCRIPT, interrupter: null, places: Place.Tag },
    { open: /(?<==)`/, close: '`', kind: 'output', interrupter: null, places: Place.Tag },
  ],
  hasFrontMatter: true,
  ownTags: /^[A-Z]|\.|^slot$/,
  selfClosing: ANY_TAG,
  slashEndsValue: true,
  verbatimElements: /^<math[\s>]|\sis:raw[\s>]/,
  // A component gets such content as a string.
  opaqueElements: /^<[A-Z][^]*\sis:raw[\s>]/,
};
