import { applyEdits, countBelow, type Range, type TextEdit } from '../text/range.ts';
import type { ReportMisreading, Misreading, Finding, Report } from './finding.ts';
import type { ScannedDocument } from './document.ts';

/** A version of the text, and a `report` that takes its positions back to the original. */
export interface WorkingCopy {
  readonly doc: ScannedDocument;
  readonly report: Report;
  /** Where a position is in the original. One at the edge of an edit goes to the side that its range is on. */
  original(pos: number, isEnd: boolean): number;
}

export type MisreadingRule = (doc: ScannedDocument, report: ReportMisreading) => void;

/**
 * An open quote or a missing `>` makes the scanner misread what follows, and every other rule would report that.
 * So these mistakes are reported first and repaired in a private copy, which is parsed again for the other rules.
 */
export function repairMisreadings(copy: WorkingCopy, rules: readonly MisreadingRule[], rounds: number): WorkingCopy {
  for (let round = 0; round < rounds; round++) {
    const found: Misreading[] = [];
    for (const rule of rules) rule(copy.doc, (misreading) => found.push(misreading));
    if (found.length === 0) break;

    const edits: TextEdit[] = [];
    let trustedFrom = 0;
    for (const { begin, end, finding, repair } of found.sort((a, b) => a.begin - b.begin)) {
      if (begin < trustedFrom) continue;
      if (finding) copy.report(finding);
      for (const edit of repair) edits.push(edit);
      trustedFrom = Math.max(end, begin + 1, edits.at(-1)?.end ?? 0);
    }
    copy = afterEdits(copy, edits);
  }
  return copy;
}

/** A private copy of the text with some edits made. */
export function afterEdits(copy: WorkingCopy, edits: readonly TextEdit[]): WorkingCopy {
  let growth = 0;
  const newBegins = edits.map(({ begin, end, text }) => {
    const newBegin = begin + growth;
    growth += text.length - (end - begin);
    return newBegin;
  });

  function before(pos: number, isEnd: boolean): number {
    const index = countBelow(newBegins, isEnd ? pos : pos + 1) - 1;
    if (index < 0) return pos;
    const { begin, end, text } = edits[index];
    const offset = pos - newBegins[index];
    return offset < text.length ? Math.min(begin + offset, end) : end + offset - text.length;
  }

  function moved<T extends Range>(range: T): T {
    const begin = before(range.begin, false);
    return { ...range, begin, end: Math.max(begin, before(range.end, true)) };
  }

  /** An edit in or beside a repair rests on text that the user does not have. */
  function touchesRepair({ begin, end }: Range): boolean {
    const index = countBelow(newBegins, end + 1) - 1;
    return index >= 0 && begin <= newBegins[index] + edits[index].text.length;
  }

  function undone({ related, fix, alternatives, ...rest }: Finding): Finding {
    return {
      ...moved(rest),
      related: related?.map(moved),
      fix: fix && !fix.edits.some(touchesRepair) ? { title: fix.title, edits: fix.edits.map(moved) } : null,
      alternatives: alternatives?.map(undone),
    };
  }

  return {
    doc: copy.doc.reread(applyEdits(copy.doc.written, edits)),
    report: (finding) => copy.report(undone(finding)),
    original: (pos, isEnd) => copy.original(before(pos, isEnd), isEnd),
  };
}
