import { braceActions } from '../brace-blocks.ts';
import { JAVASCRIPT } from '../host-syntax.ts';
import type { Language } from '../language.ts';
import { percentDelimiters } from './erb.ts';

export const EJS: Language<'ejs'> = {
  name: 'ejs',
  title: 'EJS',
  comment: ['<%#', '%>'],
  extensions: ['.ejs', '.jst', '.eta'],
  signs: /<%(?:[=#_-]|\s+[\w}])/,
  delimiters: percentDelimiters(/<%[=-]/, braceActions(JAVASCRIPT, '<% * %>')),
  hasFrontMatter: true,
  syntax: JAVASCRIPT,
  writesMarkup: (code) => /^<%(?:-|[\s_]*include\b|(?!=)[\s_]*(?!(?:if|for|while|switch)\b)\w+\()/.test(code),
};
