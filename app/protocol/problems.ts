import type { Fix, Range, Severity } from '../../core/index.ts';
import type { DiffRow } from './edits.ts';
import type { Page, Place } from './places.ts';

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

/** The editor gets only the problems in view, as a document can have hundreds of thousands. */
export interface ProblemMarks {
  readonly marks: readonly (Range & { readonly severity: Severity; readonly message: string })[];
  readonly total: number;
}
