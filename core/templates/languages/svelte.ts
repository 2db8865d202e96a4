import { JAVASCRIPT } from '../host-syntax.ts';
import { keywordActions } from '../keyword-blocks.ts';
import { ANY_TAG, Place, type Language } from '../language.ts';
import { OTHER_LANGUAGE } from './vue.ts';

const actions = keywordActions({
  statement: /^\{\s*(?:(\/)|[#:])(\w+)/,
  choice: 'if await',
  loop: 'each',
  section: 'key',
  definition: 'snippet',
  branch: 'else then catch',
  closer: '{/*}',
});

const common = {
  close: '}',
  syntax: JAVASCRIPT,
  interrupter: /<\/[a-z][\w-]*>/,
  places: Place.Text | Place.Textarea | Place.Tag | Place.Value,
};

export const SVELTE: Language<'svelte'> = {
  name: 'svelte',
  title: 'Svelte',
  extensions: ['.svelte'],
  signs: /<svelte:\w/,
  delimiters: [
    { open: /(?<=[^=]\s)\/\/[^\r\n]*/, kind: 'comment', places: Place.Tag },
    { open: /(?<=[^=]\s)\/\*/, close: '*/', kind: 'comment', places: Place.Tag },
    { open: /\{(?=\s*(?:[#:]\w|\/\w+\s*\}|@(?:const|debug)\b))/, kind: 'statement', actions, ...common },
    { open: /\{/, kind: 'output', ...common },
  ],
  ownTags: /^[A-Z]|[.:]|^slot$/,
  selfClosing: ANY_TAG,
  slashEndsValue: true,
  opaqueElements: OTHER_LANGUAGE,
};
