import { braceSteps } from '../brace-blocks.ts';
import { JAVASCRIPT } from '../host-syntax.ts';
import { ANY_TAG, Place, type Language, type Step } from '../language.ts';

const blockSteps = braceSteps(JAVASCRIPT, '*');

/** Each stretch of markup in an expression is a value of its own, so the code between two starts a branch. */
function steps(code: string): Step[] {
  const found = blockSteps(code);
  if (found.length === 0) return code.startsWith('{') && code.endsWith('}') ? [] : [{ action: 'branch' }];
  const kind = /\.(?:map|flatMap)\(/.test(code) ? 'loop' : 'choice';
  return found.map((step) => (step.action === 'open' ? { ...step, kind } : step));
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
      steps: () => [{ action: 'open', key: '<>', kind: 'section', closer: '</>' }],
    },
    {
      open: /<\/>/,
      kind: 'statement',
      fragment: 'end',
      places: Place.Text,
      steps: () => [{ action: 'close', key: '<>' }],
    },
    {
      open: /(?=\{)/,
      kind: 'output',
      syntax: JAVASCRIPT,
      markupAfter: /(?:^|[{}(,?:&|=[;>]|\breturn)\s?$/,
      places: Place.Text | Place.Textarea,
      steps,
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
