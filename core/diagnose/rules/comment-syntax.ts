import { Fault } from '../../scan/faults.ts';
import { fix, insert, remove, type Report } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';
import { clip } from '../wording.ts';

const CONDITIONAL = /^<!(?:--)?\s?\[\s?(?:if|endif)\b/i;

/** The processing instructions that mark where a `<template for>` puts its content. */
const MARKER = /^<\?(?:marker|start|end)[\s?>]/;

/** Whether one of Microsoft's conditional comments starts here. They are deliberate, and every mail has them. */
export const isConditional = (text: string, pos: number): boolean => CONDITIONAL.test(text.slice(pos, pos + 16));

/** Comments that are malformed, and other markup that a browser takes for a comment. */
export function commentSyntax(doc: ScannedDocument, report: Report): void {
  const { text } = doc;
  doc.forEachFault((fault, begin, end) => {
    switch (fault) {
      case Fault.AbruptComment:
        return report({
          code: 'abrupt-closing-of-empty-comment',
          begin,
          end,
          message: `${clip(doc.written, begin, end)} is a whole comment to a browser, so what follows it is not hidden.`,
          fix: fix('Write it as <!---->', insert(end - 1, '-'.repeat('<!---->'.length - (end - begin)))),
        });
      case Fault.IncorrectlyClosedComment:
        return report({
          code: 'incorrectly-closed-comment',
          begin,
          end,
          message: 'This comment ends with --!> instead of -->. A browser accepts that, but other parsers read on.',
          fix: fix('Remove the !', remove(begin + 2, begin + 3)),
        });
      case Fault.IncorrectlyOpenedComment: {
        if (isConditional(text, begin)) return;
        const message = `${clip(doc.written, begin, end)} does not start with <!--. A browser hides it, but only up to the first >. Write it as <!-- … -->.`;
        return report({ code: 'incorrectly-opened-comment', begin, end, message });
      }
      case Fault.CdataInHtml: {
        const message =
          'A CDATA section counts only in svg and math. Here a browser hides it up to the first >. Write the text without it.';
        return report({ code: 'cdata-in-html-content', begin, end, message });
      }
      case Fault.QuestionMarkInsteadOfName: {
        if (MARKER.test(text.slice(begin, begin + 9))) return;
        const message = `A browser does not run ${clip(doc.written, begin, end)}, and hides it up to the first >. Remove it, or choose the language that it belongs to.`;
        return report({ code: 'unexpected-question-mark-instead-of-tag-name', begin, end, message });
      }
    }
  });
}
