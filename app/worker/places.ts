import type { Range, Source } from '../../core/index.ts';
import { snippet } from '../wording.ts';

/** A range, with the row and column of its begin. */
export interface Place extends Range {
  readonly row: number;
  readonly column: number;
}

export function placeOf(source: Source, { begin, end }: Range): Place {
  const { row, column } = source.getRowColumnVector(begin);
  return { begin, end, row, column };
}

export function excerptOf(source: Source, { begin, end }: Range, length?: number): string {
  return snippet(source.toString().slice(begin, end), length);
}

/** The part of a long list that is in view. Only that part crosses to the page. */
export interface Page<Row> {
  readonly total: number;
  readonly first: number;
  readonly rows: readonly Row[];
}

export function pageOf<Item, Row>(items: readonly Item[], window: Range, toRow: (item: Item) => Row): Page<Row> {
  return { total: items.length, first: window.begin, rows: items.slice(window.begin, window.end).map(toRow) };
}

/** Ranges in order of begin, in a form that crosses to the page without being copied one by one. */
export interface RangeTable {
  readonly begin: Int32Array;
  readonly end: Int32Array;
}

export function rangeTable(ranges: readonly Range[]): RangeTable {
  const table = { begin: new Int32Array(ranges.length), end: new Int32Array(ranges.length) };
  ranges.forEach(({ begin, end }, at) => {
    table.begin[at] = begin;
    table.end[at] = end;
  });
  return table;
}
