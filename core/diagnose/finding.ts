import type { Range, TextEdit } from '../text/range.ts';
import type { Certainty, DiagnosticCode, Fix, RelatedRange, Severity } from './diagnostic.ts';

/** A diagnostic as a rule words it. The severity follows from the code, unless it is given. */
export interface Finding extends Range {
  readonly code: DiagnosticCode;
  readonly severity?: Severity;
  readonly message: string;
  readonly related?: readonly RelatedRange[];
  readonly fix?: Fix | null;
  /** `sure` by default. */
  readonly certainty?: Certainty;
  readonly evidence?: readonly string[];
  readonly alternatives?: readonly Finding[];
  /** The tag's partner may be in another file, so the pages that use this one have the last word. */
  readonly isOpenQuestion?: boolean;
}

/** A mistake that is made again and again lists at most this many of its other places. */
export const MAX_RELATED = 20;

export type Report = (finding: Finding) => void;

/** A place where the scanner reads the text otherwise than it was meant. Nothing else that it read in this range can be trusted. */
export interface Misreading extends Range {
  /** `null` if the markup is legal and only this dialect misreads it. */
  readonly finding: Finding | null;
  /** Edits after which the text reads as it was most likely meant. Unlike a fix they may lose text. */
  readonly repair: readonly TextEdit[];
}

export type ReportMisreading = (misreading: Misreading) => void;

/** A misreading that its own fix repairs, and that reaches to `end`. */
export function repairedByFix(finding: Finding & { fix: Fix }, end: number): Misreading {
  return { begin: finding.begin, end, finding, repair: finding.fix.edits };
}

export const insert = (pos: number, text: string): TextEdit => ({ begin: pos, end: pos, text });
export const replace = (begin: number, end: number, text: string): TextEdit => ({ begin, end, text });
export const remove = (begin: number, end: number): TextEdit => ({ begin, end, text: '' });
export const blank = (begin: number, end: number): TextEdit => ({ begin, end, text: ' '.repeat(end - begin) });

export const fix = (title: string, ...edits: TextEdit[]): Fix => ({ title, edits });

export const escapeLessThan = (pos: number): Fix => fix('Write the < as &lt;', replace(pos, pos + 1, '&lt;'));
