import { EXPRESSION } from '../host-syntax.ts';
import { anyOf, type HostSyntax, type Language } from '../language.ts';
import { ASSET_BLOCKS, AUTOESCAPE_OFF, JINJA_LINKS, jinjaDelimiters, jinjaWritesMarkup, opaqueBlock } from './jinja.ts';

/** An expression may have comments that run to the end of their line. */
const syntax: HostSyntax = { ...EXPRESSION, literals: anyOf(EXPRESSION.literals, /(?<=\s)# [^\n]*/) };

export const TWIG: Language<'twig'> = {
  name: 'twig',
  title: 'Twig',
  comment: ['{#', '#}'],
  extensions: ['.twig', '.volt', '.peb'],
  hints: /\{%[-~]?\s*(?:apply|embed|elseif)\b|\{%[-~]?\s*extends\s+['"][^'"]{1,200}\.twig|\{\{\s*(?:path|asset)\(/,
  delimiters: [
    ...ASSET_BLOCKS,
    opaqueBlock('script', 'statement', '\\s*[-~]?%|\\s+(?:at|with)\\s'),
    ...jinjaDelimiters({
      syntax,
      keywords: {
        choice: 'if guard trans transchoice',
        section: 'block verbatim raw autoescape apply filter spaceless sandbox with cache stopwatch',
        definition: 'macro set embed',
        switch: 'switch',
        branch: 'else elseif elif elsefor case default plural',
      },
    }),
  ],
  syntax,
  links: JINJA_LINKS,
  writesMarkup: jinjaWritesMarkup,
  unescapedSign: AUTOESCAPE_OFF,
  ownTags: /^twig:/,
};
