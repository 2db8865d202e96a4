import type { Range } from '../../core/index.ts';
import type { RowsInView, Place, RangeTable } from './places.ts';

export interface EditRow {
  readonly id: number;
  readonly target: string;
  /** Where its first target is; `null` if it has none now. */
  readonly place: Place | null;
  readonly flag: { readonly label: string; readonly message: string } | null;
}

export interface EditList extends RowsInView<EditRow> {
  readonly current: (EditRow & { readonly index: number }) | null;
}

/** One side of a row. Its parts alternate between unchanged and changed text, starting with unchanged. */
export interface DiffLine {
  readonly number: number;
  readonly parts: string[];
}

export type DiffRow =
  | { readonly kind: 'fold'; readonly firstRow: number; readonly count: number }
  | {
      readonly kind: 'same' | 'change';
      readonly old: DiffLine | null;
      readonly new: DiffLine | null;
      readonly range: Range;
    };

export interface DiffOptions {
  readonly isSideBySide?: boolean;
  /** How many unchanged rows are shown around a change. */
  readonly context?: number;
  /** The first rows of the folds that have been opened. */
  readonly unfolded?: readonly number[];
}

export interface DiffInView extends RowsInView<DiffRow> {
  /** For each change, the row that shows it and its range in the source. */
  readonly stops: RangeTable & { readonly row: Int32Array };
}
