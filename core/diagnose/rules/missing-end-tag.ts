import { fix, type Report } from '../finding.ts';
import type { Page } from '../page.ts';
import { findIntendedEnds } from '../structure/intended-ends.ts';
import type { Structure } from '../structure/structure.ts';
import { mistakenTag } from './mistaken-tag.ts';

export function missingEndTag(page: Page, report: Report, structure: Structure): void {
  for (const [row, before] of findIntendedEnds(page, structure)) {
    const mistaken = mistakenTag(page, row);
    if (mistaken) {
      report(mistaken);
      continue;
    }
    const startTag = page.rangeOf(row);
    const isLast = before === page.tags.count;
    const limit = isLast ? page.text.length : page.tags.begin[before];
    const endTag = page.endLabel(row);
    report({
      code: 'missing-end-tag',
      begin: startTag.begin,
      end: startTag.end,
      message: `This ${page.label(row)} has no ${endTag}, so what follows can end up inside it.`,
      related: isLast ? [] : [{ ...page.rangeOf(before), message: 'It probably ends before this tag.' }],
      fix: fix(`Add ${endTag}`, page.layout.closing(startTag, limit, `</${page.writtenNameOf(row)}>`)),
    });
  }
}
