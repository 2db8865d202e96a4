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
    const ender = page.rangeOf(closer[start]);
    // Without its end tag the head would still end early, so the mistake is what ended it.
    if (name === 'head' && !page.isEndTag(closer[start]) && page.nameOf(closer[start]) !== 'body') {
      report({
        code: 'content-in-head',
        ...ender,
        message: `${cause} does not belong in the head, so a browser starts the body here and puts the rest of the head in it.`,
        related: [{ ...range, message: 'The head was meant to end here.' }],
      });
      continue;
    }
    report({
      code: 'stray-end-tag',
      begin: range.begin,
      end: range.end,
      message: `This ${endTag} has nothing to close, because ${cause} already ended the ${startTag}. ${effect}`,
      related: [
        { ...ender, message: `This ${cause} ended the ${startTag}.` },
        { ...page.rangeOf(start), message: `The ${startTag} starts here.` },
      ],
      fix: removal,
    });
  }
}
