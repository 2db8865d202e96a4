import { Fault } from '../../scan/faults.ts';
import { isAsciiSpace, matchesAt, skipBackWhile } from '../../text/chars.ts';
import { MARKUP, searchBetween } from '../../text/search.ts';
import type { Fix } from '../diagnostic.ts';
import { blank, fix, insert, repairedByFix, replace, type ReportMisreading, type Misreading } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';

const KINDS = [
  { opener: '<!--', closer: '-->', code: 'eof-in-comment', what: 'comment', slip: /(?:--!|--\s{1,9}|[-–—])>/ },
  { opener: '<![cdata[', closer: ']]>', code: 'eof-in-cdata', what: 'CDATA section', slip: /\]>/ },
  { opener: '<!doctype', closer: '>', code: 'eof-in-doctype', what: 'doctype', slip: null },
] as const;

type Kind = (typeof KINDS)[number];

const FAULTS = [Fault.EofInComment, Fault.EofInCdata, Fault.EofInDoctype, Fault.RejectedWithoutCloser];

/** A comment, CDATA section or doctype that never ends. */
export function unclosedComment(doc: ScannedDocument, report: ReportMisreading): void {
  const { text } = doc;
  let readTo = 0;
  doc.forEachFault((fault, begin) => {
    if (begin < readTo || !FAULTS.includes(fault)) return;
    const kind = KINDS.find(({ opener }) => matchesAt(text, opener, begin));
    // In the html5 dialect a typed tag that fails is read again as a comment, which has its own fault.
    if (!kind || (doc.isHtml5 && fault === Fault.RejectedWithoutCloser)) return;
    const misreading = unclosed(doc, kind, begin);
    report(misreading);
    readTo = misreading.end;
  });
}

function unclosed({ text, isHtml5 }: ScannedDocument, kind: Kind, begin: number): Misreading {
  const { opener, closer, code, what } = kind;
  const from = begin + opener.length;
  const outcome = isHtml5 ? 'so it takes in the rest of the page' : 'so it is read as text';
  const finding = { code, begin, end: from, message: `This ${what} is never closed with ${closer}, ${outcome}.` };
  const closing = closeOnFirstLine(text, begin, text.length, kind);
  if (closing) return repairedByFix({ ...finding, fix: closing }, closing.edits[0].end);
  return { begin, end: from, finding, repair: [blank(begin, from)] };
}

/** Mends a mistyped closer, or adds one after the words that come before any markup. */
export function closeOnFirstLine(text: string, begin: number, limit: number, kind: Kind = KINDS[0]): Fix | null {
  const { opener, closer, slip } = kind;
  const from = begin + opener.length;
  const markup = searchBetween(text, MARKUP, from, limit);
  const words = text.slice(from, markup);
  const match = slip?.exec(words);
  if (match) {
    return fix(
      `Change ${match[0]} to ${closer}`,
      replace(from + match.index, from + match.index + match[0].length, closer),
    );
  }
  const end = skipBackWhile(text, searchBetween(text, /[\r\n]/, from, markup), isAsciiSpace, from);
  // With no words of its own before the markup, there is no telling how much it was meant to hold.
  if (end === from || (!slip && /["[]/.test(words))) return null;
  const gap = opener === '<!--' && text[from] === ' ' ? ' ' : '';
  return fix(`Close it with ${closer}`, insert(end, gap + closer));
}
