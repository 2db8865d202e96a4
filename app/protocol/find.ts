import type { Page, Place, RangeTable } from './places.ts';

export interface ResultRow extends Place {
  readonly excerpt: string;
  /** For a value or a reference inside a tag: that tag's name. */
  readonly holder: string | null;
}

export interface Results extends Page<ResultRow> {
  /** What is wrong with the search, or `null`. */
  readonly problem: string | null;
  readonly call: string | null;
  /** What to highlight. An element is shown by its start tag, since elements nest. */
  readonly marks: RangeTable;
  readonly areElements: boolean;
}
