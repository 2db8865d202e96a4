import { Fault } from '../../scan/faults.ts';
import { escapeLessThan, fix, remove, replace, type Report } from '../finding.ts';
import type { Page } from '../page.ts';
import { clip } from '../wording.ts';

/** Angular and Razor write control flow as `@if (a < b)`. */
const IN_CONDITION = /@(?:else )?(?:if|for|while) ?\([^)\n]*$/;

/** A `<` that opens no tag, and end tags with more in them than a name. */
export function tagSyntax(page: Page, report: Report): void {
  const { text } = page;
  let reportedTo = 0;
  page.forEachFault((fault, begin, end) => {
    switch (fault) {
      case Fault.InvalidFirstCharacter: {
        if (begin < reportedTo || IN_CONDITION.test(text.slice(Math.max(0, begin - 80), begin))) return;
        while (text[end] === '<' && !/[a-z/!?%]/i.test(text.charAt(end + 1))) end++;
        reportedTo = end;
        return report({
          code: 'invalid-first-character-of-tag-name',
          begin,
          end,
          message: 'No tag name follows this <, so it is shown as text.',
          fix: fix('Write the < as &lt;', replace(begin, end, '&lt;'.repeat(end - begin))),
        });
      }
      case Fault.EofBeforeTagName: {
        const message = `The text ends right after ${clip(text, begin, end)}, which is shown as it is.`;
        return report({ code: 'eof-before-tag-name', begin, end, message, fix: escapeLessThan(begin) });
      }
      case Fault.MissingEndTagName: {
        const message = 'This end tag has no name, so it closes nothing.';
        return report({
          code: 'missing-end-tag-name',
          begin,
          end,
          message,
          fix: fix('Remove </>', remove(begin, end)),
        });
      }
      case Fault.BogusEndTag: {
        const message = `${clip(text, begin, end)} does not start with a name, so a browser hides it like a comment.`;
        return report({ code: 'invalid-first-character-of-tag-name', begin, end, message });
      }
      case Fault.EndTagWithAttributes: {
        const message = `An end tag takes no attributes, so a browser ignores ${clip(text, begin, end).trim()}.`;
        return report({
          code: 'end-tag-with-attributes',
          begin,
          end,
          message,
          fix: fix('Remove them', remove(begin, end)),
        });
      }
      case Fault.EndTagWithSolidus:
        return report({
          code: 'end-tag-with-trailing-solidus',
          begin,
          end,
          message: 'An end tag takes no slash before its >. A browser ignores the slash.',
          fix: fix('Remove the slash', remove(begin, end)),
        });
    }
  });
}
