import { TypeIndex } from '../../dialects/grammar.ts';
import type { Range } from '../../text/range.ts';
import { blank, repairedByFix, type ReportMisreading, type Finding, type Report } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';
import { isConditional } from './comment-syntax.ts';
import { closeOnFirstLine } from './unclosed-comment.ts';

const OPENER = '<!--';
const CLOSER = '-->';

function holdsOpener({ text, tables: { tags } }: ScannedDocument, row: number): boolean {
  if (tags.type[row] !== TypeIndex.Comment) return false;
  const [begin, end] = [tags.begin[row], tags.end[row]];
  return (
    text.slice(begin + OPENER.length, end - 2).includes(OPENER) &&
    /--!?>$/.test(text.slice(end - 4, end)) &&
    !isConditional(text, begin)
  );
}

/** Comments that hold a second `<!--`, and where that stands. The jericho scanner notes no fault for them. */
export function findNestedComments(doc: ScannedDocument): (Range & { readonly inner: number })[] {
  return doc.rowsWhere(holdsOpener).map((row) => {
    const { begin, end } = doc.rangeOf(row);
    return { begin, end, inner: doc.text.indexOf(OPENER, begin + OPENER.length) };
  });
}

function findingFor(begin: number, inner: number, message: string): Finding {
  const related = [{ begin: inner, end: inner + OPENER.length, message: 'This is read as part of the comment.' }];
  return { code: 'nested-comment', begin, end: begin + OPENER.length, message, related };
}

/** Those whose meaning is clear: one comment put around another, or a remark that lacks its `-->`. */
export function runawayComment(doc: ScannedDocument, report: ReportMisreading): void {
  const { text } = doc;
  let readTo = 0;
  for (const { begin, end, inner } of findNestedComments(doc)) {
    if (begin < readTo) continue;
    const outerEnd = outerCommentEnd(text, end);
    if (outerEnd >= 0) {
      const message =
        'Comments do not nest, so this one ends at the first -->, and the rest of it shows on the page. Take the inner comment out.';
      const finding = findingFor(begin, inner, message);
      report({ begin, end: (readTo = outerEnd), finding, repair: [blank(begin, outerEnd)] });
      continue;
    }
    const fix = closeOnFirstLine(text, begin, inner);
    const message = 'This comment is not closed with -->, so it hides everything up to the end of the next comment.';
    if (fix) report(repairedByFix({ ...findingFor(begin, inner, message), fix }, end));
  }
}

/** The end of a `-->` that no `<!--` stands for, within the next few comments; or -1. */
function outerCommentEnd(text: string, from: number): number {
  const stretch = text.slice(from, from + 4000);
  let isInComment = false;
  for (const { 0: mark, index } of stretch.matchAll(/<!--(?!-?>)|-->|<script\b/gi)) {
    if (mark === CLOSER && !isInComment) return from + index + CLOSER.length;
    if (mark.length > OPENER.length && !isInComment) break;
    isInComment = mark !== CLOSER;
  }
  return -1;
}

/** The rest, which hold markup that may or may not be meant to show. */
export function nestedComment(doc: ScannedDocument, report: Report): void {
  const message =
    'This comment is still open at the next <!--. Comments do not nest, so the first --> ends both. Close each before the next starts.';
  for (const { begin, inner } of findNestedComments(doc)) report(findingFor(begin, inner, message));
}
