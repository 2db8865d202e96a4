import { braceActions } from '../brace-blocks.ts';
import { JAVASCRIPT } from '../host-syntax.ts';
import type { Language } from '../language.ts';
import { percentDelimiters } from './erb.ts';
import { FRONT_MATTER_LAYOUT, naming, pathsOf, type Links, type Target } from '../links.ts';

const target = (name: string): Target => ({ paths: pathsOf(name.replace(/^\//, ''), ['.ejs', '']), isRelative: true });

const LINKS: Links = {
  rules: [
    // Hexo calls it `partial`, and EJS 1 took the name without quotes.
    { kind: 'include', pattern: naming(/^<%-\s*(?:await\s+)?(?:include|partial)\s*\(\s*(?:NAME)?/), target },
    { kind: 'include', pattern: /^<%[-_]?\s*include\s+(?<name>[\w./-]+)\s*-?%>/, target },
    { kind: 'layout', pattern: naming(/^<%[-_]?\s*layout\s*\(\s*(?:NAME)?/), target },
    FRONT_MATTER_LAYOUT,
    { kind: 'slot', pattern: /^<%-\s*(?:body|content)\s*;?\s*-?%>/ },
  ],
  defaultLayout: (path) => (/(?:^|\/)_|partials\//.test(path) ? null : { paths: ['./layout.ejs', 'views/layout.ejs'] }),
};

export const EJS: Language<'ejs'> = {
  name: 'ejs',
  title: 'EJS',
  comment: ['<%#', '%>'],
  extensions: ['.ejs', '.jst', '.eta'],
  signs: /<%(?:[=#_-]|\s+[\w}])/,
  delimiters: percentDelimiters(/<%[=-]/, braceActions(JAVASCRIPT, '<% * %>')),
  hasFrontMatter: true,
  syntax: JAVASCRIPT,
  links: LINKS,
  writesMarkup: (code) => /^<%(?:-|[\s_]*include\b|(?!=)[\s_]*(?!(?:if|for|while|switch)\b)\w+\()/.test(code),
};
