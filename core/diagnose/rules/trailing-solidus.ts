import { NONE } from '../../scan/tables.ts';
import { isAsciiSpace, skipBackWhile } from '../../text/chars.ts';
import { fix, replace, type Finding, type Report } from '../finding.ts';
import type { Fix } from '../diagnostic.ts';
import type { Page } from '../page.ts';
import { Role } from '../structure/roles.ts';
import type { Structure } from '../structure/structure.ts';

export function trailingSolidus(page: Page, report: Report, { roles, partner }: Structure): void {
  for (let row = roles.indexOf(Role.Slashed); row >= 0; row = roles.indexOf(Role.Slashed, row + 1)) {
    report(solidusFinding(page, row, partner[row] !== NONE));
  }
}

export function solidusFinding(page: Page, row: number, hasEndTag: boolean): Finding & { fix: Fix } {
  const { begin, end } = page.rangeOf(row);
  const slash = skipBackWhile(page.text, end - 2, isAsciiSpace);
  const outcome = hasEndTag ? 'The element goes on to its end tag.' : 'It stays open and takes in what follows.';
  return {
    code: 'non-void-html-element-start-tag-with-trailing-solidus',
    begin,
    end,
    message: `In HTML, /> does not close a ${page.label(row)}. ${outcome}`,
    fix: hasEndTag
      ? fix('Remove the slash', replace(slash, end - 1, ''))
      : fix(`Close it with ${page.endLabel(row)}`, replace(slash, end - 1, `></${page.writtenNameOf(row)}`)),
  };
}
