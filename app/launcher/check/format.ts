import type { Severity } from '../../../core/index.ts';
import type { Checked } from './check-file.ts';

export interface Totals extends Record<Severity, number> {
  files: number;
  filesWithProblems: number;
  fixes: number;
  readonly failures: string[];
}

/** Gives the text to print after each file, and at the end. */
export interface Format {
  file(checked: Checked): string;
  end(totals: Totals): string;
}

/** JSON leaves DEL, the C1 controls and the direction marks as they are, and a terminal would obey them. */
export function toJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, null, 2).replace(/[\x7f-\x9f\u2028\u2029\p{Bidi_Control}]/gu, escape)}\n`;
}
