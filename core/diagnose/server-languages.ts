import { resolveGrammar } from '../dialects/grammar.ts';
import { StartTagType } from '../dialects/tag-types.ts';
import { tagBeginningAt } from '../scan/lookup.ts';
import { NONE } from '../scan/tables.ts';
import type { Report } from './finding.ts';
import type { Page } from './page.ts';

const LANGUAGES = [
  {
    set: 'php',
    type: StartTagType.PHP,
    name: 'PHP',
    opener: /<\?(?:php\b|=)/gi,
    closer: '?>',
    code: 'unexpected-question-mark-instead-of-tag-name',
  },
  {
    set: 'server',
    type: StartTagType.SERVER,
    name: 'Server',
    opener: /<%/g,
    closer: '%>',
    code: 'invalid-first-character-of-tag-name',
  },
] as const;

type Language = (typeof LANGUAGES)[number];

/**
 * A template that is read with its server tags turned off has faults all over, and one cause.
 * This reports the cause, and returns the page as it reads with them on.
 */
export function turnOnServerTags(page: Page, report: Report): Page {
  for (const language of LANGUAGES) {
    const { text, grammar, tables } = page;
    const begin = tables.faults.count === 0 || grammar.types.includes(language.type) ? NONE : firstUse(page, language);
    if (begin === NONE) continue;
    const wider = resolveGrammar({
      dialect: grammar.dialect.name,
      compatibility: grammar.compatibility,
      tagTypes: [...grammar.candidates.flatMap((types) => types ?? []), language.set],
    });
    const next = page.reread(text, wider);
    if (next.tables.faults.count >= tables.faults.count) continue;
    report({
      // In an attribute the code is legal HTML; elsewhere it is a parse error.
      code: page.isHtml5 && !page.isInTag(begin) ? language.code : 'server-tags-off',
      begin,
      end: begin + 2,
      message: `${language.name} tags are turned off, so this code is misread as HTML. Problems are listed as if they were on.`,
    });
    page = next;
  }
  return page;
}

function firstUse(page: Page, { opener, closer }: Language): number {
  for (const { index } of page.text.matchAll(opener)) {
    const counts = page.isText(index) || page.isInTag(index) || tagBeginningAt(page.tags, index) !== NONE;
    if (counts) return page.text.includes(closer, index) ? index : NONE;
  }
  return NONE;
}
