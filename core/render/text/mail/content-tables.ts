import { Role } from '../../../dialects/rendering.ts';
import type { Parsed } from '../../../scan/parsed.ts';
import type { Builders } from '../builders.ts';
import { cellFormat, DataTable } from '../data-table.ts';
import type { Finish } from '../../frames.ts';
import type { Box } from '../../styling/box.ts';
import { LinedCellBuilder } from './mail-builders.ts';
import type { RowPlan, RowPlanner } from './row-plan.ts';
import { blankLinesFor } from './spacing.ts';

/**
 * Writes rows as the planner has decided. The cells of a layout row go straight to the page, as blocks. Those of data
 * rows are collected, and a table inside one of them is flattened, so no text is laid out more than twice.
 */
export class ContentTables {
  private table: DataTable | null = null;
  private isInCell = false;
  /** The plans of the rows that are open. */
  private readonly rows: (RowPlan | undefined)[] = [];
  /** The padding of the table's first cell, and of its latest. */
  private topPadding: number | null = null;
  private bottomPadding = 0;

  constructor(
    private readonly parsed: Parsed,
    private readonly planner: RowPlanner,
    private readonly builders: Builders,
    private readonly cellSeparator: string,
  ) {}

  /** If a group of data rows starts at this row: where it ends, and what writes it then. */
  startGroup(row: number): { end: number; finish: Finish } | null {
    const group = this.planner.plans.get(row)?.group;
    if (!group || this.table) return null;
    const { builders } = this;
    const table = (this.table = new DataTable(true, group.dataRows === 1 ? group.widths : []));
    this.topPadding = null;
    this.startText();
    const finish = (): void => {
      this.endNote();
      this.table = null;
      const least = group.lines > 1 ? 1 : 0;
      builders.page.blockEdge(Math.max(least, blankLinesFor(this.topPadding ?? 0)));
      table.writeTo(builders.page, this.cellSeparator);
      builders.page.blockEdge(Math.max(least, blankLinesFor(this.bottomPadding)));
    };
    return { end: group.end, finish };
  }

  enterRow(row: number): Finish {
    const plan = this.planner.plans.get(row);
    const { table, builders } = this;
    if (table && !this.isInCell) {
      this.endNote();
      table.startRow();
      if (plan?.isSpacer) table.addNote({ text: '', spans: [] });
      this.startText();
    } else if (plan?.isSpacer) builders.current.blockEdge(1);
    this.rows.push(plan);
    return () => void this.rows.pop();
  }

  enterCell(row: number, box: Box): Finish {
    const { table, builders } = this;
    const builder = builders.current;
    if (this.isInCell) {
      builder.space();
      return () => builder.space();
    }
    if (!table) {
      const least = this.rows.at(-1)?.hasColumns ? 1 : 0;
      builder.blockEdge(Math.max(least, blankLinesFor(box.paddingTop)));
      return () => builder.blockEdge(Math.max(least, blankLinesFor(box.paddingBottom)));
    }
    this.endNote();
    this.startText();
    this.isInCell = true;
    this.topPadding ??= box.paddingTop;
    this.bottomPadding = box.paddingBottom;
    const format = cellFormat(this.parsed, row, (box.role & Role.Header) !== 0, this.planner.rightAligned.has(row));
    return () => {
      table.addCell(builders.endCell(), format);
      this.isInCell = false;
      this.startText();
    };
  }

  /** Puts an address below the open row, if it is in a column and too long for one. Returns whether it did. */
  setsBelowRow(address: string, begin: number, end: number): boolean {
    const { lineLength } = this.builders.page;
    if (!this.isInCell || lineLength === 0 || address.length <= lineLength / 2) return false;
    const builder = new LinedCellBuilder(this.builders.page.keepsSpans);
    builder.word(address, begin, end);
    this.table!.addNote(builder.finish());
    return true;
  }

  private startText(): void {
    this.builders.current = new LinedCellBuilder(this.builders.page.keepsSpans);
  }

  /** Text between cells or rows keeps its place, since it is mostly a template's loop around them. */
  private endNote(): void {
    const content = this.builders.endCell();
    if (content.text.trim() !== '') this.table!.addNote(content);
  }
}
