import { Trait } from '../../dialects/dialect.ts';
import { NONE } from '../../scan/tables.ts';
import { isAsciiSpace, skipBackWhile } from '../../text/chars.ts';
import { fix, replace, type Finding, type Report } from '../finding.ts';
import type { Fix } from '../diagnostic.ts';
import { htmlTraits, type Page } from '../page.ts';
import { Role } from '../structure/roles.ts';
import type { Structure } from '../structure/structure.ts';

const FRAMEWORK_ATTRIBUTE = /\s(?:[:@[(*]|v-)[^\s=]{1,80}=/;

export function trailingSolidus(page: Page, report: Report, { roles, partner }: Structure): void {
  let isMentioned = false;
  for (let row = roles.indexOf(Role.Slashed); row >= 0; row = roles.indexOf(Role.Slashed, row + 1)) {
    if (partner[row] !== NONE || !isForTemplate(page, row)) report(solidusFinding(page, row, partner[row] !== NONE));
    else if (!isMentioned) {
      isMentioned = true;
      const message = `/> closes ${page.label(row)} and its like for a template engine. A browser would leave them open.`;
      report({ code: 'self-closed-template-tag', ...page.rangeOf(row), message });
    }
  }
}

/** `<c:out/>`, `<MyCard/>`, and any component in a Vue file or with a framework's attributes. */
function isForTemplate(page: Page, row: number): boolean {
  const { text, tags } = page;
  if (htmlTraits(tags.name[row]) & Trait.Html && page.nameOf(row) !== 'slot') return false;
  // Facebook's and Google's widgets have prefixes too, but they do reach the browser.
  if (/^(?:fb|g):/.test(page.nameOf(row))) return false;
  if (/:|^[A-Z][a-z]/.test(page.writtenNameOf(row)) || page.nameOf(0) === 'template') return true;
  return FRAMEWORK_ATTRIBUTE.test(text.slice(tags.begin[row], tags.end[row]).replace(/"[^"]*"/g, ''));
}

export function solidusFinding(page: Page, row: number, hasEndTag: boolean): Finding & { fix: Fix } {
  const { begin, end } = page.rangeOf(row);
  const slash = skipBackWhile(page.text, end - 2, isAsciiSpace);
  const outcome = hasEndTag ? 'The element goes on to its end tag.' : 'It stays open and takes in what follows.';
  return {
    code: 'non-void-html-element-start-tag-with-trailing-solidus',
    begin,
    end,
    message: `In HTML, /> does not close ${page.label(row)}. ${outcome}`,
    fix: hasEndTag
      ? fix('Remove the slash', replace(slash, end - 1, ''))
      : fix(`Close it with ${page.endLabel(row)}`, replace(slash, end - 1, `></${page.writtenNameOf(row)}`)),
  };
}
