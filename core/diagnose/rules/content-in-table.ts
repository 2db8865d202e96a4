import { TABLE_FRAME, TABLE_PARTS, TOLERATED_IN_TABLE } from '../../dialects/elements.ts';
import { Trait } from '../../dialects/dialect.ts';
import { bitsByName, bitsOf } from '../../dialects/names.ts';
import { attributeValue } from '../../scan/parsed.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import { asciiLower } from '../../text/chars.ts';
import type { Report } from '../finding.ts';
import { htmlTraits, type Page } from '../page.ts';
import type { Structure } from '../structure/structure.ts';

const enum Table {
  /** It holds rows or cells, and no content of its own. */
  Frame = 1,
  Part = 2,
  /** A browser leaves it between the rows. */
  Tolerated = 4,
}

const NAMES = bitsByName([
  [Table.Frame, TABLE_FRAME],
  [Table.Part, `table ${TABLE_PARTS}`],
  [Table.Tolerated, TOLERATED_IN_TABLE],
]);

/** An element between the rows or cells of a table, once for each table part that holds any. */
export function contentInTable(page: Page, report: Report, structure: Structure): void {
  const { count, name, flags } = page.tags;
  const { parent, unclosed, strays, overlapping, misnamed } = structure;
  const kindOf = (row: number): number => bitsOf(NAMES, name[row]);
  // Where a table's own tags do not pair up, that is the mistake, and what seems to be outside a cell may not be.
  if ([unclosed, strays, overlapping, misnamed].some((rows) => rows.some((row) => kindOf(row) & Table.Part))) return;
  const reported = new Set<number>();
  for (let row = 0; row < count; row++) {
    const holder = parent[row];
    if (holder === NONE || !(kindOf(holder) & Table.Frame) || kindOf(row) || reported.has(holder)) continue;
    if (flags[row] & (TagFlag.EndTag | TagFlag.Foreign) || !(htmlTraits(name[row]) & Trait.Html)) continue;
    if (page.nameOf(row) === 'input' && asciiLower(attributeValue(page, row, 'type') ?? '') === 'hidden') continue;
    reported.add(holder);
    report({
      code: 'content-in-table',
      ...page.rangeOf(row),
      message: `This ${page.label(row)} is in a table but in no cell, so a browser moves it to just before the table.`,
      related: [{ ...page.rangeOf(holder), message: `It stands directly in this ${page.label(holder)}.` }],
    });
  }
}
