import { Fault } from '../../scan/faults.ts';
import { escapeLessThan, fix, remove, replace, type Finding, type Report } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';
import { clip } from '../wording.ts';

/** A `<` that opens no tag, and end tags with more in them than a name. */
export function tagSyntax(doc: ScannedDocument, report: Report): void {
  const { text } = doc;
  let reportedTo = 0;
  doc.forEachFault((fault, begin, end) => {
    switch (fault) {
      case Fault.InvalidFirstCharacter: {
        if (begin < reportedTo) return;
        while (text[end] === '<' && !/[a-z/!?%]/i.test(text.charAt(end + 1))) end++;
        reportedTo = end;
        return report(lessThanAsText(doc, begin, end));
      }
      case Fault.EofBeforeTagName: {
        const message = `The text ends right after ${clip(doc.written, begin, end)}, which is shown as it is.`;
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
        const message = `${clip(doc.written, begin, end)} does not start with a name, so a browser hides it like a comment. Add the name, or write the < as &lt;.`;
        return report({ code: 'invalid-first-character-of-tag-name', begin, end, message });
      }
      case Fault.EndTagWithAttributes: {
        const message = `An end tag takes no attributes, so a browser ignores ${clip(doc.written, begin, end).trim()}.`;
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

function lessThanAsText({ text }: ScannedDocument, begin: number, end: number): Finding {
  const found = { code: 'invalid-first-character-of-tag-name', begin, end } as const;
  const escape = fix('Write the < as &lt;', replace(begin, end, '&lt;'.repeat(end - begin)));
  const asText = { ...found, message: 'No tag name follows this <, so it is shown as text.', fix: escape };
  if (end > begin + 1 || text[end] !== '<') return asText;
  const message = 'The < of the next tag is doubled, so this one is shown as text.';
  const doubled = { ...found, message, fix: fix('Remove the <', remove(begin, end)) };
  // As all that an element holds it is an arrow.
  const [first, second] = text[begin - 1] === '>' && text[end + 1] === '/' ? [asText, doubled] : [doubled, asText];
  return { ...first, certainty: 'likely', alternatives: [{ ...second, certainty: 'guess' }] };
}
