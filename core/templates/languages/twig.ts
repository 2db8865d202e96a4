import type { Language } from '../language.ts';
import { jinjaDelimiters } from './jinja.ts';

export const TWIG: Language<'twig'> = {
  name: 'twig',
  title: 'Twig',
  extensions: ['.twig', '.volt', '.peb'],
  hints: /\{%[-~]?\s*(?:apply|embed|elseif)\b|\{%[-~]?\s*extends\s+['"][^'"]{1,200}\.twig|\{\{\s*(?:path|asset)\(/,
  delimiters: jinjaDelimiters({
    section: 'block verbatim raw autoescape apply spaceless sandbox',
    switch: 'switch',
    branch: 'else elseif elif elsefor case default',
  }),
  ownTags: /^twig:/,
};
