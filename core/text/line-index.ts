import { Char } from './chars.ts';
import { countBelow } from './range.ts';

/** A position three ways. Rows and columns count from 1, `pos` from 0; columns count UTF-16 units. */
export class RowColumnVector {
  constructor(
    readonly row: number,
    readonly column: number,
    readonly pos: number,
  ) {}

  toString(): string {
    return `(r${this.row},c${this.column},p${this.pos})`;
  }
}

function findRowStarts(text: string): Int32Array {
  const starts = [0];
  let feed = text.indexOf('\n');
  let carriage = text.indexOf('\r');
  while (feed >= 0 || carriage >= 0) {
    if (carriage >= 0 && (feed < 0 || carriage < feed)) {
      if (carriage + 1 !== feed) starts.push(carriage + 1);
      carriage = text.indexOf('\r', carriage + 1);
    } else {
      starts.push(feed + 1);
      feed = text.indexOf('\n', feed + 1);
    }
  }
  return new Int32Array(starts);
}

/** Where each row starts. CRLF, LF and a lone CR each end a row. */
export class LineIndex {
  readonly starts: Int32Array;

  constructor(private readonly text: string) {
    this.starts = findRowStarts(text);
  }

  get rowCount(): number {
    return this.starts.length;
  }

  rowAt(pos: number): number {
    return countBelow(this.starts, pos + 1);
  }

  rowBegin(row: number): number {
    return this.starts[row - 1];
  }

  /** The end of a row with its line end. */
  rowEnd(row: number): number {
    return row < this.starts.length ? this.starts[row] : this.text.length;
  }

  /** The end of a row without its line end. */
  rowContentEnd(row: number): number {
    const begin = this.rowBegin(row);
    let end = this.rowEnd(row);
    if (end > begin && this.text.charCodeAt(end - 1) === Char.LineFeed) end--;
    if (end > begin && this.text.charCodeAt(end - 1) === Char.CarriageReturn) end--;
    return end;
  }

  vectorAt(pos: number): RowColumnVector {
    const row = this.rowAt(pos);
    return new RowColumnVector(row, pos - this.rowBegin(row) + 1, pos);
  }

  positionOf(row: number, column: number): number {
    if (!Number.isInteger(row) || row < 1 || row > this.rowCount) {
      throw new RangeError(`Row ${row} is outside the source, which has rows 1 to ${this.rowCount}.`);
    }
    const columns = this.rowEnd(row) - this.rowBegin(row) + (row === this.rowCount ? 1 : 0);
    if (!Number.isInteger(column) || column < 1 || column > columns) {
      throw new RangeError(`Column ${column} is outside row ${row}, which has columns 1 to ${columns}.`);
    }
    return this.rowBegin(row) + column - 1;
  }
}

export type LineEnd = '\n' | '\r\n' | '\r';

/** The first line end in the text, or `null` if it is one line. */
export function firstLineEnd(text: string): LineEnd | null {
  return (/\r\n?|\n/.exec(text)?.[0] as LineEnd | undefined) ?? null;
}
