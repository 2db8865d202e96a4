import { LIQUID as SYNTAX } from '../host-syntax.ts';
import type { Language } from '../language.ts';
import { ASSET_BLOCKS, JINJA_LINKS, jinjaDelimiters, jinjaWritesMarkup, opaqueBlock } from './jinja.ts';

export const LIQUID: Language<'liquid'> = {
  name: 'liquid',
  title: 'Liquid',
  comment: ['{% comment %}', '{% endcomment %}'],
  extensions: ['.liquid'],
  signs: /^\ufeff?---\r?\n(?:[\w#-][^\n]*\n|---)/,
  hints: /\{%-?\s*(?:assign|capture|unless|elsif|render|liquid)\b|\{\{-?\s*(?:site|include)\.|\|\s*\w+: /,
  delimiters: [
    opaqueBlock('doc', 'comment'),
    ...['schema', 'javascript', 'stylesheet', 'style', 'highlight'].map((name) => opaqueBlock(name, 'statement')),
    { open: /\{%-?\s*#/, close: '%}', kind: 'comment' },
    ...ASSET_BLOCKS,
    ...jinjaDelimiters({
      keywords: { loop: 'for tablerow', section: 'raw form paginate' },
      syntax: SYNTAX,
      nesting: 'comment',
    }).filter(({ close }) => close !== '#}'),
  ],
  hasFrontMatter: true,
  syntax: SYNTAX,
  links: JINJA_LINKS,
  // Liquid escapes nothing by itself.
  writesMarkup: (code) =>
    code.startsWith('{{') ? !/\|\s*(?:\w*escape\w*|strip_html|size|date)\b/.test(code) : jinjaWritesMarkup(code),
};
