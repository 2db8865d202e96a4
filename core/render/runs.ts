import { Fault } from '../scan/faults.ts';
import type { Parsed } from '../scan/parsed.ts';
import { codeFrom } from '../scan/template/template.ts';
import { firstPassing, type Range } from '../text/range.ts';

/* The runs of text between tags. */

export const enum WhiteSpace {
  Normal,
  /** Everything is kept and nothing wraps. */
  Pre,
  /** Everything is kept, and lines wrap. */
  PreWrap,
  /** Line ends are kept. */
  PreLine,
}

export const WHITE_SPACE: ReadonlyMap<string | undefined, WhiteSpace> = new Map([
  ['normal', WhiteSpace.Normal],
  ['nowrap', WhiteSpace.Normal],
  ['pre', WhiteSpace.Pre],
  ['pre-wrap', WhiteSpace.PreWrap],
  ['break-spaces', WhiteSpace.PreWrap],
  ['pre-line', WhiteSpace.PreLine],
]);

/** What the HTML tokenizer passes over without making a tag or text of it: `</>`, and a tag that is cut off. */
export function unreadRanges({ tables: { faults } }: Parsed): Range[] {
  const ranges: Range[] = [];
  for (let row = 0; row < faults.count; row++) {
    if (faults.code[row] === Fault.EofInTag || faults.code[row] === Fault.MissingEndTagName) {
      ranges.push({ begin: faults.begin[row], end: faults.end[row] });
    }
  }
  return ranges;
}

/** Calls `visit` for the parts of a range that lie outside the sorted `gaps`. */
export function forEachPart(
  begin: number,
  end: number,
  gaps: readonly Range[],
  visit: (begin: number, end: number) => void,
): void {
  for (
    let at = gaps.length && firstPassing(gaps, (gap) => gap.end > begin);
    at < gaps.length && gaps[at].begin < end;
    at++
  ) {
    if (gaps[at].begin > begin) visit(begin, gaps[at].begin);
    begin = gaps[at].end;
  }
  if (begin < end) visit(begin, end);
}

/** What stands in the text for the server tag in a row: its own code if that writes something, and else `null`. */
export function placeholderFor({ text, tables: { tags, template } }: Parsed, row: number): string | null {
  const code = template && codeFrom(template, tags.begin[row]);
  return code?.begin === tags.begin[row] && code.kind === 'output'
    ? text.slice(code.begin, code.end).replace(/\s+/g, ' ')
    : null;
}
