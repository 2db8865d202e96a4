import { fix, type Report } from '../finding.ts';
import type { Page } from '../page.ts';
import type { Structure } from '../structure/structure.ts';

export function strayEndTag(page: Page, report: Report, { strays, meantFor, closer }: Structure): void {
  for (const row of strays) {
    const range = page.rangeOf(row);
    const name = page.nameOf(row);
    const [startTag, endTag] = [page.startLabel(row), page.endLabel(row)];
    const effect =
      name === 'p'
        ? 'A browser adds an empty paragraph here.'
        : 'A browser ignores it, or ends an outer element early.';
    const removal = fix(`Remove ${endTag}`, page.layout.removal(range));
    const start = meantFor.get(row);
    if (start === undefined) {
      const message = `This ${endTag} has no ${startTag} of its own to close. ${effect}`;
      report({ code: 'stray-end-tag', begin: range.begin, end: range.end, message, fix: removal });
      continue;
    }
    const cause = page.label(closer[start]);
    const isHead = name === 'head';
    const outcome = isHead ? 'Everything from there on goes into the body.' : effect;
    report({
      code: 'stray-end-tag',
      ...range,
      message: `This ${endTag} has nothing to close, because ${cause} already ended the ${startTag}. ${outcome}`,
      related: [
        { ...page.rangeOf(closer[start]), message: `This ${cause} ended the ${startTag}.` },
        { ...page.rangeOf(start), message: `The ${startTag} starts here.` },
      ],
      // Without its end tag the head would still end early; what ended it has to move.
      fix: isHead ? null : removal,
    });
  }
}
