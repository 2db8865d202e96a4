import type { Certainty, Fix, Range, Severity, TextEdit } from '../../core/index.ts';
import type { DiffRow } from './edits.ts';
import type { RowsInView, Place } from './places.ts';

export interface ProblemFilter {
  readonly hidden: readonly Severity[];
  /** Empty for every code. */
  readonly code: string;
}

export const NO_FILTER: ProblemFilter = { hidden: [], code: '' };

export interface ProblemRow extends Place {
  readonly code: string;
  readonly severity: Severity;
  readonly certainty: Certainty;
  readonly message: string;
}

/** The first rows of a diff. */
export type Preview = RowsInView<DiffRow>;

export interface Explanation extends ProblemRow {
  readonly fix: Fix | null;
  readonly preview: Preview;
}

export interface SafeFixes {
  readonly count: number;
  readonly edits: readonly TextEdit[];
  /** How many fixes were not tried, as that would take too long. */
  readonly untried: number;
  /** Why nothing may be fixed, as a clause. */
  readonly refusal: string | null;
  readonly preview: Preview;
}

/** What the manual says about a code. All but the title is Markdown, with no marks but backticks. */
export type CodeHelp = Readonly<Record<'title' | 'explanation' | 'wrong' | 'right', string>>;

export interface ProblemDetail extends Explanation {
  readonly help: CodeHelp;
  readonly evidence: readonly string[];
  readonly index: number;
  readonly related: readonly (Place & { readonly message: string; readonly excerpt: string })[];
  readonly alternatives: readonly Explanation[];
}

export interface ProblemList extends RowsInView<ProblemRow> {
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
