import { ANGULAR } from './languages/angular.ts';
import { ASTRO } from './languages/astro.ts';
import { BLADE } from './languages/blade.ts';
import { EJS } from './languages/ejs.ts';
import { ERB } from './languages/erb.ts';
import { FREEMARKER } from './languages/freemarker.ts';
import { GO } from './languages/go.ts';
import { HANDLEBARS } from './languages/handlebars.ts';
import { JINJA } from './languages/jinja.ts';
import { JSP } from './languages/jsp.ts';
import { LIQUID } from './languages/liquid.ts';
import { NUNJUCKS } from './languages/nunjucks.ts';
import { PHP } from './languages/php.ts';
import { RAZOR } from './languages/razor.ts';
import { SMARTY } from './languages/smarty.ts';
import { SVELTE } from './languages/svelte.ts';
import { THYMELEAF } from './languages/thymeleaf.ts';
import { TWIG } from './languages/twig.ts';
import { VUE } from './languages/vue.ts';
import { XML } from './languages/xml.ts';
import type { Language } from './language.ts';

/** Where the content of a document fits several, the first counts. */
const ALL = [
  ASTRO,
  THYMELEAF,
  FREEMARKER,
  JSP,
  ERB,
  PHP,
  EJS,
  SVELTE,
  VUE,
  ANGULAR,
  BLADE,
  GO,
  HANDLEBARS,
  NUNJUCKS,
  TWIG,
  JINJA,
  LIQUID,
  RAZOR,
  SMARTY,
  XML,
] as const;

export type LanguageName = 'html' | (typeof ALL)[number]['name'];

export const LANGUAGES: readonly Language<LanguageName>[] = ALL;

/** `null` for plain HTML. */
export function languageNamed(name: LanguageName): Language<LanguageName> | null {
  const language = LANGUAGES.find((known) => known.name === name);
  if (language || name === 'html') return language ?? null;
  const known = ['auto', 'html', ...LANGUAGES.map((each) => each.name).sort()];
  throw new TypeError(`Unknown language ${JSON.stringify(name)}. Use one of: ${known.join(', ')}.`);
}
