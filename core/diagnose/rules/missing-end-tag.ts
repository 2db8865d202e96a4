import { fix, type Report } from '../finding.ts';
import type { Page } from '../page.ts';
import { findIntendedEnds } from '../structure/intended-ends.ts';
import type { Structure } from '../structure/structure.ts';
import { mistakenTag } from './mistaken-tag.ts';

export function missingEndTag(page: Page, report: Report, structure: Structure): void {
  const { tags } = page;
  /** By name: the nearest later start tag that lacks its end tag too. */
  const following = new Map<number, number>();
  for (const [row, before] of findIntendedEnds(page, structure)) {
    const next = following.get(tags.name[row]) ?? Infinity;
    following.set(tags.name[row], row);
    const mistaken = mistakenTag(page, row);
    if (mistaken) {
      report(mistaken);
      continue;
    }
    const startTag = page.rangeOf(row);
    const isLast = before === page.tags.count;
    const limit = isLast ? page.text.length : page.tags.begin[before];
    const endTag = page.endLabel(row);
    // Unless indentation tells them apart, a new end tag would go to the inner element, so that one is mended first.
    const isClear = next >= before || isIndentedUnder(page, row, next);
    report({
      code: 'missing-end-tag',
      begin: startTag.begin,
      end: startTag.end,
      message: `This ${page.label(row)} has no ${endTag}, so what follows can end up inside it.`,
      related: isLast ? [] : [{ ...page.rangeOf(before), message: 'It probably ends before this tag.' }],
      fix: isClear ? fix(`Add ${endTag}`, page.layout.closing(startTag, limit, `</${page.writtenNameOf(row)}>`)) : null,
    });
  }
}

function isIndentedUnder({ layout, tags }: Page, outer: number, inner: number): boolean {
  const [from, to] = [tags.begin[outer], tags.begin[inner]];
  return layout.startsLine(from) && layout.indentAt(to) > layout.indentAt(from);
}
