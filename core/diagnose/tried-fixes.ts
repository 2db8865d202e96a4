import { applyEdits, type TextEdit } from '../text/range.ts';
import type { Diagnostic } from './diagnostic.ts';

/** Each trial diagnoses the text again, so only a short one is tried, and only so much in all. */
const MAX_LENGTH = 4000;
const BUDGET = 300_000;

/**
 * Where mistakes crowd, the fix for one can change how the others are read. This takes away each fix that would
 * leave its own diagnostic or add an error, so that those mistakes are mended in an order that works.
 */
export function withTriedFixes(
  text: string,
  diagnostics: Diagnostic[],
  diagnose: (text: string) => Diagnostic[],
): Diagnostic[] {
  if (text.length > MAX_LENGTH) return diagnostics;
  let trials = BUDGET / text.length;
  const errors = countErrors(diagnostics);

  function tried(diagnostic: Diagnostic, owner: Diagnostic): Diagnostic {
    if (!diagnostic.fix || trials-- <= 0) return diagnostic;
    const { edits } = diagnostic.fix;
    const after = diagnose(applyEdits(text, edits));
    const isLike = (a: Diagnostic, b: Diagnostic): boolean => a.code === b.code && movedBy(edits, a.begin) === b.begin;
    const stays = after.some(
      (left) => isLike(owner, left) && !diagnostics.some((other) => other !== owner && isLike(other, left)),
    );
    return stays || countErrors(after) > errors - countErrors([owner]) ? { ...diagnostic, fix: null } : diagnostic;
  }
  return diagnostics
    .map((diagnostic) => tried(diagnostic, diagnostic))
    .map((diagnostic, at) => ({
      ...diagnostic,
      alternatives: diagnostic.alternatives.map((other) => tried(other, diagnostics[at])),
    }));
}

const countErrors = (diagnostics: readonly Diagnostic[]): number =>
  diagnostics.filter(({ severity }) => severity === 'error').length;

/** Where a position is after some edits. One inside an edit goes to its start. */
export function movedBy(edits: readonly TextEdit[], pos: number): number {
  let growth = 0;
  for (const { begin, end, text } of edits) {
    if (pos < end || (pos === begin && begin < end)) return Math.min(pos, begin) + growth;
    growth += text.length - (end - begin);
  }
  return pos + growth;
}
