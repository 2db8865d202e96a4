import type { Range } from '../../core/index.ts';

/** A range, with the row and column of its begin. */
export interface Place extends Range {
  /** It is in another file of the folder. */
  readonly file?: string;
  readonly row: number;
  readonly column: number;
}

/** The part of a long list that is in view. Only that part crosses to the page. */
export interface RowsInView<Row> {
  readonly total: number;
  readonly first: number;
  readonly rows: readonly Row[];
}

/** Ranges in order of begin, in a form that crosses to the page without being copied one by one. */
export interface RangeTable {
  readonly begin: Int32Array;
  readonly end: Int32Array;
}
