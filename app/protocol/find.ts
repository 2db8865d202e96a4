import type { RowsInView, Place, RangeTable } from './places.ts';
import type { Tagless } from './schema.ts';

export interface ResultRow extends Place {
  readonly excerpt: string;
  /** For a value or a reference inside a tag: that tag's name. For an element without a start tag: its own. */
  readonly holder: string | null;
  readonly tagless?: Tagless;
}

/** What to highlight. An element is shown by its start tag, since elements nest, so the mark of one without is empty. */
export interface Marks extends RangeTable {
  readonly tagless: readonly (Tagless | null)[];
}

export interface Results extends RowsInView<ResultRow> {
  /** What is wrong with the search, or `null`. */
  readonly problem: string | null;
  readonly call: string | null;
  readonly marks: Marks;
  readonly areElements: boolean;
}
