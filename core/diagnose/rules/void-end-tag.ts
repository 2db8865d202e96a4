import { fix, remove, type Report } from '../finding.ts';
import type { Page } from '../page.ts';
import { Role } from '../structure/roles.ts';
import type { Structure } from '../structure/structure.ts';

export function voidEndTag(page: Page, report: Report, { roles }: Structure): void {
  const { tags } = page;
  for (let row = roles.indexOf(Role.VoidEnd); row >= 0; row = roles.indexOf(Role.VoidEnd, row + 1)) {
    const range = page.rangeOf(row);
    const isBreak = page.nameOf(row) === 'br';
    const followsStartTag = tags.name[row - 1] === tags.name[row] && !page.isEndTag(row - 1);
    const effect = isBreak ? 'A browser reads this as one more <br>.' : 'A browser ignores this one.';
    report({
      code: 'void-element-end-tag',
      ...range,
      message: `${page.startLabel(row)} has no content and takes no end tag. ${effect}`,
      fix:
        isBreak && !(followsStartTag && tags.end[row - 1] === range.begin)
          ? fix('Change it to <br>', remove(range.begin + 1, range.begin + 2))
          : fix(`Remove ${page.label(row)}`, page.layout.removal(range)),
    });
  }
}
