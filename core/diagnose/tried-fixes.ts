import { NONE, TagFlag } from '../scan/tables.ts';
import { applyEdits, merged, type Range } from '../text/range.ts';
import type { Diagnostic, Fix } from './diagnostic.ts';
import type { ScannedDocument } from './document.ts';

/** The surroundings of a problem reach this many characters from it, and from each edit of its fix. */
const REACH = 200;
/** Each trial diagnoses its surroundings twice, so a document may spend only so many characters on trials. */
const BUDGET = 20_000;
const MAX_EDITS = 8;

const countErrors = (diagnostics: readonly Diagnostic[]): number =>
  diagnostics.filter(({ severity }) => severity === 'error').length;

/**
 * The search has tried each repair after those before it. Where an error of another kind stands close by, a fix that is
 * made alone can still change how that is read. So it is tried on its surroundings, and left out if it leaves as many
 * errors or its own problem. The mistakes are then mended in an order that works.
 */
export function withTriedFixes(
  doc: ScannedDocument,
  diagnostics: Diagnostic[],
  diagnose: (text: string) => Diagnostic[],
): Diagnostic[] {
  let budget = BUDGET;
  const known = new Map<string, Diagnostic[]>();
  function problemsIn(text: string): Diagnostic[] {
    if (!known.has(text)) {
      budget -= text.length;
      known.set(text, diagnose(text));
    }
    return known.get(text)!;
  }

  function fails({ edits }: Fix, owner: Diagnostic): boolean {
    if (budget <= 0 || edits.length > MAX_EDITS) return false;
    const parts = surroundingsOf(doc, [owner, ...edits]);
    const inExcerpt = (pos: number): number =>
      parts.reduce((at, { begin, end }) => at + Math.max(0, Math.min(pos, end) - begin), 0);
    const excerpt = parts.map(({ begin, end }) => doc.written.slice(begin, end)).join('');
    if (excerpt.length > budget) return false;
    const before = problemsIn(excerpt);
    const isOwner = ({ code, begin }: Diagnostic): boolean => code === owner.code && begin === inExcerpt(owner.begin);
    // Surroundings that do not show the problem say nothing about its fix.
    if (!before.some(isOwner)) return false;
    const shifted = edits.map(({ begin, end, text }) => ({ begin: inExcerpt(begin), end: inExcerpt(end), text }));
    const after = problemsIn(applyEdits(excerpt, shifted));
    const stays = after.length >= before.length && after.some(isOwner);
    return stays || countErrors(after) > countErrors(before.filter((other) => !isOwner(other)));
  }

  const isCrowded = (at: number): boolean =>
    diagnostics
      .slice(Math.max(0, at - 4), at + 5)
      .some(
        ({ code, severity, begin }) =>
          severity === 'error' && code !== diagnostics[at].code && Math.abs(begin - diagnostics[at].begin) < REACH,
      );
  const tried = (diagnostic: Diagnostic, at: number): Diagnostic =>
    diagnostic.fix && isCrowded(at) && fails(diagnostic.fix, diagnostics[at])
      ? { ...diagnostic, fix: null }
      : diagnostic;
  return diagnostics.map(tried).map((diagnostic, at) => ({
    ...diagnostic,
    alternatives: diagnostic.alternatives.map((other) => tried(other, at)),
  }));
}

/** The stretches around some places, in order and apart, each from the start of a tag to the start of another. */
function surroundingsOf(doc: ScannedDocument, places: readonly Range[]): Range[] {
  const { count, begin, flags } = doc.tags;
  function tagFrom(pos: number, step: number): number {
    let row = doc.firstTagFrom(pos) + Math.min(step, 0);
    while (flags[row] & TagFlag.Nested) row += step;
    return row === NONE ? 0 : row >= count ? doc.written.length : begin[row];
  }
  return merged(
    places.map((place) => ({ begin: tagFrom(place.begin - REACH, -1), end: tagFrom(place.end + REACH, 1) })),
  );
}
