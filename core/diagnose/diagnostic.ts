import type { Range, TextEdit } from '../text/range.ts';
import type { SEVERITIES } from './codes.ts';

export type Severity = 'error' | 'warning' | 'info';

/** `sure` is right at least 95 times in 100, and `likely` more often than not. */
export type Certainty = 'sure' | 'likely' | 'guess';

export type DiagnosticCode = keyof typeof SEVERITIES;

/** Another place that has a part in the problem. */
export interface RelatedRange extends Range {
  readonly message: string;
  /** In a project: the file that the range is in, if that is not the problem's own. */
  readonly file?: string;
}

export interface Fix {
  readonly title: string;
  /** In source order, and not overlapping. In a project they may all be in another file, which each then names. */
  readonly edits: readonly (TextEdit & { readonly file?: string })[];
}

/** One mistake. Its range starts at the cause. */
export interface Diagnostic extends Range {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
  readonly message: string;
  readonly related: readonly RelatedRange[];
  readonly fix: Fix | null;
  readonly certainty: Certainty;
  /** What speaks for this explanation and against the next, such as "the indentation". It is often empty. */
  readonly evidence?: readonly string[];
  /** Up to two other explanations or fixes, the likelier first. They have none of their own. */
  readonly alternatives: readonly Diagnostic[];
}
