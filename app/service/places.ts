import type { Range, Source } from '../../core/index.ts';
import type { RowsInView, Place, RangeTable } from '../protocol/places.ts';
import { snippet } from '../wording.ts';

export function placeOf(source: Source, { begin, end }: Range): Place {
  const { row, column } = source.getRowColumnVector(begin);
  return { begin, end, row, column };
}

export function excerptOf(source: Source, { begin, end }: Range, length?: number): string {
  return snippet(source.toString().slice(begin, end), length);
}

export function pageOf<Item, Row>(items: readonly Item[], window: Range, toRow: (item: Item) => Row): RowsInView<Row> {
  return { total: items.length, first: window.begin, rows: items.slice(window.begin, window.end).map(toRow) };
}

export function rangeTable(ranges: readonly Range[]): RangeTable {
  const table = { begin: new Int32Array(ranges.length), end: new Int32Array(ranges.length) };
  ranges.forEach(({ begin, end }, at) => {
    table.begin[at] = begin;
    table.end[at] = end;
  });
  return table;
}
