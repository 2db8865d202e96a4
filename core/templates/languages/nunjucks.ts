import type { Language } from '../language.ts';
import { ASSET_BLOCKS, JINJA_LINKS, jinjaDelimiters, jinjaWritesMarkup, opaqueBlock } from './jinja.ts';

export const NUNJUCKS: Language<'nunjucks'> = {
  name: 'nunjucks',
  title: 'Nunjucks',
  comment: ['{#', '#}'],
  extensions: ['.njk', '.nunjucks', '.nunj', '.swig'],
  hints: /\{%-?\s*(?:asyncEach|asyncAll)\b|\.njk['"]/,
  delimiters: [
    ...ASSET_BLOCKS,
    opaqueBlock('highlight', 'statement'),
    ...jinjaDelimiters({
      nesting: 'raw',
      keywords: {
        section: 'block raw verbatim filter autoescape spaceless',
        loop: 'for asyncEach asyncAll',
        switch: 'switch',
        branch: 'else elif elseif case default',
        synonyms: { asyncEach: 'each', asyncAll: 'all' },
      },
    }),
  ],
  links: JINJA_LINKS,
  writesMarkup: jinjaWritesMarkup,
  hasFrontMatter: true,
};
