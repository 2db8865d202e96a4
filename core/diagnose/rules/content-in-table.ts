import { TABLE_FRAME, TABLE_PARTS, TOLERATED_IN_TABLE } from '../../dialects/elements.ts';
import { NONE } from '../../scan/tables.ts';
import { asciiLower, isAsciiSpace, skipBackWhile } from '../../text/chars.ts';
import type { Range } from '../../text/range.ts';
import type { Report } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';
import type { Structure } from '../structure/structure.ts';
import { Mark, TokenType } from '../structure/tokens.ts';
import { isContent } from '../unknown-code.ts';
import { clip } from '../wording.ts';

/** Text or an element between the rows or cells of a table, once for each table part that holds any. */
export function contentInTable(doc: ScannedDocument, report: Report, s: Structure): void {
  const { count, name, row, type, begin } = s.tokens;
  const reported = new Set<number>();
  const isFrame = (token: number): boolean =>
    token !== NONE && (TABLE_FRAME.hasId(name[token]) || s.nameOf(token) === 'colgroup') && !s.has(token, Mark.Foreign);

  function found(frame: number, range: Range, subject: string): void {
    // What follows an open row of a partial may be for the page that includes it.
    const isInTable = (outer: number): boolean => s.nameOf(outer) === 'table';
    const isWhole = s.partner[frame] !== NONE || isInTable(frame) || s.findAround(frame, isInTable) !== NONE;
    if (reported.has(frame) || !isWhole) return;
    reported.add(frame);
    const holder = isInTable(frame)
      ? frame
      : s.findAround(frame, (outer) => isInTable(outer) || s.nameOf(outer) === 'template');
    const fate =
      holder !== NONE && !isInTable(holder)
        ? `is in a ${s.label(frame)} but in no cell, so a browser moves it out, to stand directly in the <template>`
        : 'is in a table but in no cell, so a browser moves it to just before the table';
    report({
      code: 'content-in-table',
      ...range,
      message: `${subject} ${fate}. Put it in a <td>.`,
      related: [{ ...s.rangeOf(frame), message: `It stands directly in this ${s.label(frame)}.` }],
    });
  }

  /** The end of the tables that the walk is in. */
  let tableEnd = NONE;
  for (let token = 0; token <= count; token++) {
    if (
      token <= tableEnd &&
      s.hasTextBefore(token) &&
      !s.has(token, Mark.Unplaced) &&
      !s.has(token - 1, Mark.Removed)
    ) {
      const open = s.openBefore(token);
      const frame = type[open] === TokenType.BranchStart ? s.holderOf(open) : open;
      const text = { begin: s.textBefore(token), end: skipBackWhile(doc.text, begin[token], isAsciiSpace) };
      if (isFrame(frame) && isContent(doc.written.slice(text.begin, text.end)))
        found(frame, text, `The text "${clip(doc.written, text.begin, text.end)}"`);
    }
    if (token === count || !s.has(token, Mark.Element) || doc.isEndTag(row[token]) || type[token] === TokenType.End)
      continue;
    const holder = token <= tableEnd ? s.holderOf(token) : NONE;
    if (s.opens(token) && isFrame(token)) tableEnd = Math.max(tableEnd, s.close[token]);
    if (
      !isFrame(holder) ||
      s.has(token, Mark.Own | Mark.Removed) ||
      TABLE_PARTS.hasId(name[token]) ||
      TOLERATED_IN_TABLE.hasId(name[token])
    )
      continue;
    if (s.nameOf(token) === 'input' && asciiLower(doc.attributeOf(row[token], 'type')) === 'hidden') continue;
    found(holder, s.rangeOf(token), `This ${doc.describe(row[token])}`);
  }
}
