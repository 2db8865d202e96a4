import { knownNameId } from '../../dialects/names.ts';
import type { RenderRules } from '../../dialects/rendering.ts';
import { attributeValue, type Parsed } from '../../scan/parsed.ts';
import { asciiLower } from '../../text/chars.ts';
import type { Builders } from './builders.ts';
import { cellFormat, DataTable } from './data-table.ts';
import type { Finish } from '../frames.ts';
import type { Declarations } from '../styling/inline-style.ts';
import { TextBuilder, UNWRAPPED } from './text-builder.ts';

const [TABLE, TH] = ['table', 'th'].map(knownNameId);

/** Lines up the tables that have a `th`. In all others a row is a line. */
export class HeaderTables {
  private table: DataTable | null = null;

  constructor(
    private readonly parsed: Parsed,
    private readonly rules: RenderRules,
    private readonly builders: Builders,
    private readonly cellSeparator: string,
  ) {}

  enterTable(row: number): Finish | null {
    if (this.table || !this.isDataTable(row)) return null;
    const builder = this.builders.current;
    const table = (this.table = new DataTable(false));
    return () => {
      table.writeTo(builder, this.cellSeparator);
      this.table = null;
    };
  }

  /** Starts a row if a data table is open, and returns whether one is. */
  startRow(): boolean {
    const table = this.builders.current === this.builders.page ? this.table : null;
    table?.startRow();
    return table !== null;
  }

  enterCell(row: number, style: Declarations | null): Finish | null {
    const { table, builders, parsed } = this;
    if (!table || builders.current !== builders.page) {
      builders.current.cellEdge(this.cellSeparator);
      return null;
    }
    const align = style?.get('text-align') ?? asciiLower(attributeValue(parsed, row, 'align') ?? '');
    const format = cellFormat(parsed, row, parsed.tables.tags.name[row] === TH, align === 'right');
    builders.current = new TextBuilder(UNWRAPPED, this.rules, builders.page.keepsSpans);
    return () => table.addCell(builders.endCell(), format);
  }

  private isDataTable(row: number): boolean {
    const { tags, elements } = this.parsed.tables;
    if (['presentation', 'none'].includes(asciiLower(attributeValue(this.parsed, row, 'role') ?? '').trim()))
      return false;
    let hasHeader = false;
    for (let inner = row + 1; inner < elements.partner[row]; inner++) {
      if (tags.name[inner] === TABLE) return false;
      hasHeader ||= tags.name[inner] === TH;
    }
    return hasHeader;
  }
}
