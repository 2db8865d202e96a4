import type { Change } from './change.ts';
import { Char } from './chars.ts';
import type { Memory } from './memory.ts';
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
  constructor(
    private readonly text: string,
    readonly starts: Int32Array = findRowStarts(text),
  ) {}

  /** The index of the text that this one becomes through a change. Only the rows that it touches are searched. */
  after({ begin, end, shift }: Change, text: string, memory: Memory): LineIndex {
    // The row before is touched too, if the change joins an LF to its CR.
    const [first, last] = [this.rowAt(Math.max(begin - 1, 0)), this.rowAt(end)];
    const from = this.rowBegin(first);
    const touched = findRowStarts(text.slice(from, this.rowEnd(last) + shift));
    const later = this.starts.subarray(last + 1);
    const starts = memory.ints(first - 1 + touched.length + later.length);
    starts.set(this.starts.subarray(0, first - 1));
    let row = first - 1;
    for (let at = 0; at < touched.length; at++) starts[row++] = touched[at] + from;
    for (let at = 0; at < later.length; at++) starts[row++] = later[at] + shift;
    return new LineIndex(text, starts);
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
