import type { Fix, Severity } from '../../core/index.ts';
import type { DiffRow } from './edits.ts';
import type { Page, Place, RangeTable } from './places.ts';

export interface ProblemFilter {
  readonly hidden: readonly Severity[];
  /** Empty for every code. */
  readonly code: string;
}

export interface ProblemRow extends Place {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
}

export interface ProblemDetail extends ProblemRow {
  readonly index: number;
  readonly related: readonly (Place & { readonly message: string; readonly excerpt: string })[];
  /** Whether the tree gives an end tag to the element that is blamed for lacking one. */
  readonly isPairedInTree: boolean;
  readonly fix: Fix | null;
  readonly preview: readonly DiffRow[];
}

export interface ProblemList extends Page<ProblemRow> {
  readonly severityCounts: Readonly<Record<Severity, number>>;
  readonly codeCounts: readonly (readonly [code: string, count: number])[];
  readonly hasFixes: boolean;
  readonly current: ProblemDetail | null;
}

export interface ProblemMarks extends RangeTable {
  /** An index into `SEVERITIES`. */
  readonly severity: Uint8Array;
}
