import type { Language } from '../language.ts';
import { jinjaDelimiters } from './jinja.ts';

export const NUNJUCKS: Language<'nunjucks'> = {
  name: 'nunjucks',
  title: 'Nunjucks',
  extensions: ['.njk', '.nunjucks', '.nunj', '.swig'],
  hints: /\{%-?\s*(?:asyncEach|asyncAll)\b|\.njk['"]/,
  delimiters: jinjaDelimiters({
    loop: 'for asyncEach asyncAll',
    switch: 'switch',
    branch: 'else elif elseif case default',
    synonyms: { asyncEach: 'each', asyncAll: 'all' },
  }),
  hasFrontMatter: true,
};
