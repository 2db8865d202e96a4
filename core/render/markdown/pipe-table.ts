import type { SpannedText } from '../text-map.ts';
import { joined } from './spell.ts';

/** A span reaches no further, so that padding stays in proportion to input. */
export const MAX_COLUMNS = 64;

export type Alignment = 'left' | 'center' | 'right' | null;

export interface PipeCell {
  readonly content: SpannedText;
  readonly isHeader: boolean;
  readonly alignment: Alignment;
}

interface Row {
  /** By column. A place that a span covers is a hole. */
  readonly cells: (PipeCell | undefined)[];
  readonly isFooter: boolean;
}

const RULES = { left: ':--', center: ':-:', right: '--:' };
const isFilled = (cell: PipeCell | undefined): cell is PipeCell => !!cell && cell.content.text !== '';

/** Collects the cells of a data table. A pipe table has no spans, so the other places of one are empty cells. */
export class PipeTable {
  private readonly rows: Row[] = [];
  /** For each column, the first row that no cell above reaches into. */
  private readonly freeFrom: number[] = [];
  private column = 0;

  startRow(isFooter: boolean): void {
    this.rows.push({ cells: [], isFooter });
    this.column = 0;
  }

  addCell(cell: PipeCell, colspan: number, rowspan: number): void {
    if (this.rows.length === 0) this.startRow(false);
    const row = this.rows.length - 1;
    while (this.column < MAX_COLUMNS && this.freeFrom[this.column] > row) this.column++;
    this.rows[row].cells[this.column] = cell;
    const end = Math.max(Math.min(this.column + colspan, MAX_COLUMNS), this.column + 1);
    for (; this.column < end; this.column++) this.freeFrom[this.column] = row + rowspan;
  }

  /** `null` if it shows nothing. Without a row of headers it gets an empty one, as a pipe table must have one. */
  spelt(): SpannedText | null {
    const filled = this.rows.filter(({ cells }) => cells.some(isFilled));
    const rows = [...filled.filter(({ isFooter }) => !isFooter), ...filled.filter(({ isFooter }) => isFooter)].map(
      ({ cells }) => cells,
    );
    if (rows.length === 0) return null;
    const hasHeader = rows[0].filter(isFilled).every(({ isHeader }) => isHeader);
    const count = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
    const columns = Array.from({ length: count }, (_, column) => column);
    const rules = columns.map((column) => {
      const alignment = (rows[Number(hasHeader)] ?? rows[0])[column]?.alignment ?? rows[0][column]?.alignment;
      return alignment ? RULES[alignment] : '---';
    });
    const lineOf = (cells: Row['cells']): (SpannedText | string)[] => [
      '|',
      ...columns.flatMap((column) => (isFilled(cells[column]) ? [' ', cells[column].content, ' |'] : ' |')),
    ];
    const body = rows.slice(Number(hasHeader)).flatMap((cells) => ['\n', ...lineOf(cells)]);
    return joined([...lineOf(hasHeader ? rows[0] : []), `\n| ${rules.join(' | ')} |`, ...body]);
  }
}
