import { Fault } from '../../scan/faults.ts';
import { isAsciiSpace, matchesAt, skipBackWhile } from '../../text/chars.ts';
import { blank, fix, insert, repairedByFix, replace, type Derail, type Derailment } from '../finding.ts';
import type { Page } from '../page.ts';
import { MARKUP, searchBetween } from '../search.ts';

const KINDS = [
  { opener: '<!--', closer: '-->', code: 'eof-in-comment', what: 'comment', slip: /(?:--!|--\s+|[-–—])>/ },
  { opener: '<![cdata[', closer: ']]>', code: 'eof-in-cdata', what: 'CDATA section', slip: /\]>/ },
  { opener: '<!doctype', closer: '>', code: 'eof-in-doctype', what: 'doctype', slip: null },
] as const;

const FAULTS = [Fault.EofInComment, Fault.EofInCdata, Fault.EofInDoctype, Fault.RejectedWithoutCloser];

/** A comment, CDATA section or doctype that never ends. */
export function unclosedComment(page: Page, derail: Derail): void {
  const { text } = page;
  let readTo = 0;
  page.forEachFault((fault, begin) => {
    if (begin < readTo || !FAULTS.includes(fault)) return;
    const kind = KINDS.find(({ opener }) => matchesAt(text, opener, begin));
    // In the html5 dialect a typed tag that fails is read again as a comment, which has its own fault.
    if (!kind || (page.isHtml5 && fault === Fault.RejectedWithoutCloser)) return;
    const derailment = unclosed(page, kind, begin);
    derail(derailment);
    readTo = derailment.end;
  });
}

function unclosed({ text, isHtml5 }: Page, kind: (typeof KINDS)[number], begin: number): Derailment {
  const { opener, closer, code, what, slip } = kind;
  const from = begin + opener.length;
  const outcome = isHtml5 ? 'so it takes in the rest of the page' : 'so it is read as text';
  const finding = { code, begin, end: from, message: `This ${what} is never closed with ${closer}, ${outcome}.` };
  const lineEnd = searchBetween(text, /[\r\n]|<!/, from, text.length);
  const line = text.slice(from, lineEnd);

  const match = slip?.exec(line);
  if (match) {
    const edit = replace(from + match.index, from + match.index + match[0].length, closer);
    return repairedByFix({ ...finding, fix: fix(`Change ${match[0]} to ${closer}`, edit) }, lineEnd);
  }
  const markup = searchBetween(text, MARKUP, from, lineEnd);
  const end = skipBackWhile(text, markup, isAsciiSpace, from);
  // With no words of its own before the markup, there is no telling how much it was meant to hold.
  if (end === from || (!slip && line.includes('"'))) {
    return { begin, end: from, finding, repair: [blank(begin, from)] };
  }
  const gap = opener === '<!--' && text[from] === ' ' ? ' ' : '';
  return repairedByFix({ ...finding, fix: fix(`Close it with ${closer}`, insert(end, gap + closer)) }, end);
}
