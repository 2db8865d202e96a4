import type { Language } from '../language.ts';
import { jinjaDelimiters, opaqueBlock } from './jinja.ts';

export const LIQUID: Language<'liquid'> = {
  name: 'liquid',
  title: 'Liquid',
  extensions: ['.liquid'],
  signs: /^\ufeff?---\r?\n(?:[\w#-][^\n]*\n|---)/,
  hints: /\{%-?\s*(?:assign|capture|unless|elsif|render|liquid)\b|\{\{-?\s*(?:site|include)\.|\|\s*\w+: /,
  delimiters: [
    opaqueBlock('doc', 'comment'),
    ...['schema', 'javascript', 'stylesheet', 'style', 'highlight'].map((name) => opaqueBlock(name, 'statement')),
    { open: /\{%-?\s*#/, close: '%}', kind: 'comment' },
    ...jinjaDelimiters({ loop: 'for tablerow', section: 'raw' }).filter(({ close }) => close !== '#}'),
  ],
  hasFrontMatter: true,
};
