import { TABLE_PARTS } from '../../dialects/elements.ts';
import { NONE } from '../../scan/tables.ts';
import type { Report } from '../finding.ts';
import type { ScannedDocument } from '../document.ts';
import { MAX_CLIMB, type Structure } from '../structure/structure.ts';
import { Mark, TokenType } from '../structure/tokens.ts';

/** A row or cell with no table around it. At the top of a partial it is meant for a table elsewhere. */
export function tablePartOutsideTable(doc: ScannedDocument, report: Report, s: Structure): void {
  const { row } = s.tokens;
  const reported = new Set<number>();
  for (const token of s.elementsNamed(TABLE_PARTS)) {
    if (s.has(token, Mark.Shared)) continue;
    const holder = s.holderOf(token);
    const isWhole = holder === NONE && s.parent[token] === NONE && (s.isWholePage || followsOtherContent(s, token));
    if ((holder === NONE && !isWhole) || reported.has(holder) || mayBeInTable(s, holder)) continue;
    reported.add(holder);
    report({
      code: 'table-part-outside-table',
      ...s.rangeOf(token),
      message: `This ${doc.describe(row[token])} is not in a table, so a browser drops its tags and keeps only its content. Add the table, or use another element.`,
      related: holder === NONE ? [] : [{ ...s.rangeOf(holder), message: `It stands in this ${s.label(holder)}.` }],
    });
  }
}

/** In plain HTML, text or a whole table just before shows that this is no partial of rows. */
function followsOtherContent(s: Structure, token: number): boolean {
  const followsTable = s.tokens.type[token - 1] === TokenType.End && s.nameOf(token - 1) === 'table';
  return !s.doc.grammar.language && (followsTable || s.hasTextBefore(token));
}

function mayBeInTable(s: Structure, open: number): boolean {
  for (let climbed = 0; open !== NONE; open = s.parent[open], climbed++) {
    const name = s.nameOf(open);
    // Only what stands directly in a template may be a part of a table.
    if (name === 'template' && !s.has(open, Mark.Own)) return climbed === 0 || s.doc.grammar.language !== null;
    if (climbed === MAX_CLIMB || name === 'table' || TABLE_PARTS.has(name) || s.has(open, Mark.Own | Mark.Unplaced))
      return true;
    if (s.tokens.branches.get(open)?.block.kind === 'definition') return true;
  }
  return false;
}
