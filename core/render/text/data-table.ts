import { attributeValue, type Parsed } from '../../scan/parsed.ts';
import { CellText, type Chunk } from './cell-text.ts';
import type { TextBuilder } from './text-builder.ts';
import type { SpannedText } from '../text-map.ts';

const COLUMN_GAP = 2;
/** Bounds for any table, so that padding stays in proportion to input. */
const MAX_WIDTH = 1000;
const MAX_COLUMNS = 200;

export interface CellFormat {
  readonly isHeader: boolean;
  readonly alignsRight: boolean;
  readonly colspan: number;
  readonly rowspan: number;
}

export function cellFormat(parsed: Parsed, row: number, isHeader: boolean, alignsRight: boolean): CellFormat {
  const span = (key: string): number => Math.max(parseInt(attributeValue(parsed, row, key) ?? '', 10) || 1, 1);
  return { isHeader, alignsRight, colspan: span('colspan'), rowspan: span('rowspan') };
}

interface Cell extends Omit<CellFormat, 'rowspan'> {
  readonly column: number;
  text: CellText;
}

/** A cell's place on the line, and the lines that it has there. */
interface Column {
  readonly cell: Cell;
  readonly start: number;
  readonly width: number;
  readonly lines: readonly Chunk[];
}

const isFilled = (cell: Cell): boolean => cell.text.maxWidth > 0;
const lineCount = (row: readonly Cell[]): number =>
  row.reduce((most, { text }) => Math.max(most, text.lines.length), 0);
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

const totalWidth = (widths: readonly number[]): number =>
  sum(widths) + COLUMN_GAP * (widths.filter((width) => width > 0).length - 1);

/** Collects the cells of a data table and writes them in aligned columns. */
export class DataTable {
  private rows: Cell[][] = [[]];
  private nextColumn = 0;
  private columnCount = 0;
  /** For each column, the first row that no cell above reaches into. */
  private readonly freeFrom: number[] = [];
  /** What stands below a row and in no column. An empty one is a blank line. */
  private readonly notes = new Map<readonly Cell[], CellText[]>();

  constructor(
    /** Keeps the lines of a row's cells beside each other, also where one wraps or the table cannot fit. */
    private readonly lineByLine: boolean,
    /** Widths that line it up with other tables. It takes them if they fit. */
    private readonly sharedWidths: readonly number[] = [],
  ) {}

  startRow(): void {
    if (this.rows.at(-1)!.length > 0) this.rows.push([]);
    this.nextColumn = 0;
  }

  addCell(content: SpannedText, format: CellFormat): void {
    const row = this.rows.length - 1;
    while (this.freeFrom[this.nextColumn] > row) this.nextColumn++;
    const column = this.nextColumn;
    const colspan = Math.min(format.colspan, Math.max(MAX_COLUMNS - column, 1));
    this.nextColumn += colspan;
    for (let at = column; at < Math.min(this.nextColumn, MAX_COLUMNS); at++) this.freeFrom[at] = row + format.rowspan;
    // A colspan that reaches past every other cell makes no columns of its own.
    this.columnCount = Math.max(this.columnCount, column + 1);
    const { isHeader, alignsRight } = format;
    this.rows[row].push({
      isHeader,
      alignsRight,
      colspan,
      column,
      text: new CellText(content, false, this.lineByLine),
    });
  }

  addNote(content: SpannedText): void {
    const row = this.rows.at(-1)!;
    const note = new CellText(content, false, true);
    if (!this.notes.get(row)?.push(note)) this.notes.set(row, [note]);
  }

  /** A table that cannot fit is written a row to a line, as layout is. */
  writeTo(builder: TextBuilder, cellSeparator: string): void {
    const maxLineLength = builder.lineLength;
    this.rows = this.rows.filter((row) => row.some(isFilled) || this.notes.has(row));
    const room = Math.min(maxLineLength === 0 ? MAX_WIDTH : maxLineLength - builder.writtenIndent, MAX_WIDTH);
    const widths = this.columnCount > MAX_COLUMNS ? null : (this.fit(room) ?? this.fitBreakingIdeographs(room));
    if (!widths) return this.writeAsLayout(builder, cellSeparator);

    const starts = [0];
    for (const width of widths) starts.push(starts.at(-1)! + width + (width > 0 ? COLUMN_GAP : 0));
    const firstBodyRow = this.rows.findIndex((row) => row.some((cell) => !cell.isHeader && isFilled(cell)));
    const ruledRow = this.rows.slice(0, Math.max(firstBodyRow, 0)).findLastIndex((row) => row.some(isFilled));
    this.rows.forEach((row, index) => {
      this.writeRow(builder, row, starts);
      if (index === ruledRow) {
        const dashes = widths.filter((width) => width > 0).map((width) => '-'.repeat(width));
        builder.wholeLine({ text: dashes.join(' '.repeat(COLUMN_GAP)), spans: [] });
      }
      this.writeNotes(builder, row);
    });
  }

  private fitBreakingIdeographs(room: number): number[] | null {
    for (const cell of this.rows.flat()) cell.text = new CellText(cell.text.content, true, this.lineByLine);
    return this.fit(room);
  }

  /** Each column gets what its longest word needs, and then an even share of the room up to its longest line. */
  private fit(room: number): number[] | null {
    const widths = this.measure((text) => text.minWidth);
    const wanted = this.measure((text) => text.maxWidth).map((width, at) => (widths[at] > 0 ? width : 0));
    if (this.sharedWidths.length === wanted.length) {
      const shared = wanted.map((width, at) => Math.max(width, this.sharedWidths[at]));
      if (totalWidth(shared) <= room) return shared;
    }
    let spare = room - totalWidth(widths);
    if (spare < 0) return null;
    const modestFirst = [...widths.keys()].sort((a, b) => wanted[a] - widths[a] - (wanted[b] - widths[b]));
    modestFirst.forEach((column, index) => {
      const extra = Math.max(Math.min(wanted[column] - widths[column], Math.floor(spare / (widths.length - index))), 0);
      widths[column] += extra;
      spare -= extra;
    });
    return widths;
  }

  private measure(need: (text: CellText) => number): number[] {
    const widths = Array.from({ length: this.columnCount }, () => 0);
    const cells = this.rows.flat().sort((a, b) => a.colspan - b.colspan);
    for (const { column, colspan, text } of cells) {
      if (colspan === 1) {
        widths[column] = Math.max(widths[column], need(text));
        continue;
      }
      const spanned = widths.slice(column, column + colspan);
      const used = spanned.filter((width) => width > 0).length;
      const lack = need(text) - sum(spanned) - COLUMN_GAP * Math.max(used - 1, 0);
      if (lack > 0) widths[column + spanned.indexOf(Math.max(...spanned))] += lack;
    }
    return widths;
  }

  private writeRow(builder: TextBuilder, row: readonly Cell[], starts: readonly number[]): void {
    const columns = row.map((cell) => {
      const start = starts[cell.column];
      const width = starts[Math.min(cell.column + cell.colspan, this.columnCount)] - start - COLUMN_GAP;
      return { cell, start, width, wrapped: cell.text.wrap(width) };
    });
    const write = (linesOf: (wrapped: Chunk[][]) => Chunk[]): void =>
      this.writeColumns(
        builder,
        columns.map(({ cell, start, width, wrapped }) => ({ cell, start, width, lines: linesOf(wrapped) })),
      );
    if (!this.lineByLine) return write((wrapped) => wrapped.flat());
    for (let line = 0, count = lineCount(row); line < count; line++) write((wrapped) => wrapped[line] ?? []);
  }

  private writeColumns(builder: TextBuilder, columns: readonly Column[]): void {
    const height = Math.max(...columns.map(({ lines }) => lines.length));
    for (let index = 0; index < height; index++) {
      let text = '';
      let used = 0;
      const spans: number[] = [];
      for (const { cell, start, width, lines } of columns) {
        const line = lines[index];
        if (!line || line.end === line.begin) continue;
        const from = Math.max(start + (cell.alignsRight ? width - line.width : 0), used);
        text += ' '.repeat(from - used);
        const piece = cell.text.slice(line, text.length);
        text += piece.text;
        spans.push(...piece.spans);
        used = from + line.width;
      }
      if (text !== '') builder.wholeLine({ text, spans });
    }
  }

  private writeNotes(builder: TextBuilder, row: readonly Cell[]): void {
    for (const note of this.notes.get(row) ?? []) {
      builder.blockEdge(note.lines.length === 0 ? 1 : 0);
      for (const line of note.lines.keys()) {
        note.writeLine(builder, line);
        builder.blockEdge(0);
      }
    }
  }

  private writeAsLayout(builder: TextBuilder, cellSeparator: string): void {
    for (const row of this.rows) {
      let texts = row.map((cell) => new CellText(cell.text.content, false, this.lineByLine));
      for (let line = 0; texts.length > 0; line++) {
        builder.blockEdge(0);
        for (const text of texts) {
          builder.cellEdge(cellSeparator);
          for (const index of this.lineByLine ? [line] : text.lines.keys()) text.writeLine(builder, index);
        }
        texts = this.lineByLine ? texts.filter((text) => text.lines.length > line + 1) : [];
      }
      this.writeNotes(builder, row);
    }
  }
}
