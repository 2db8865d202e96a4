import { NONE, TagFlag } from '../scan/tables.ts';
import { applyEdits, firstPassing, merged, touchesAny, type Range } from '../text/range.ts';
import type { Diagnosis } from './diagnose.ts';
import type { Diagnostic, Fix } from './diagnostic.ts';
import type { ScannedDocument } from './document.ts';
import { blank } from './finding.ts';

/** The surroundings of a problem reach this many characters from it, and from each edit of its fix. */
const REACH = 120;
/** What a document may spend on trials. Each costs its characters, and the square of its problems for the search. */
const BUDGET = 10_000;
const MAX_EDITS = 8;
const MARGIN = 20;
const MAX_NEIGHBOURS = 8;

/** A tag whose partner may be in another file gives a warning that is not sure. */
const mayBeError = ({ severity, certainty }: Diagnostic): boolean => severity === 'error' || certainty !== 'sure';
const countErrors = (diagnostics: readonly Diagnostic[]): number =>
  diagnostics.filter(({ severity }) => severity === 'error').length;

/**
 * The search has tried each repair after those before it. Where another error stands close by, a fix that is
 * made alone can still change how that is read. So it is tried on its surroundings, and left out if it leaves as many
 * errors or its own problem. The mistakes are then mended in an order that works.
 */
export function withTriedFixes(diagnosis: Diagnosis, diagnose: (text: string) => Diagnostic[]): Diagnostic[] {
  const { doc, diagnostics } = diagnosis;
  let budget = BUDGET;
  const known = new Map<string, Diagnostic[]>();
  function problemsIn(text: string): Diagnostic[] {
    if (!known.has(text)) {
      known.set(text, diagnose(text));
      budget -= text.length + known.get(text)!.length ** 2;
    }
    return known.get(text)!;
  }

  function fails({ edits }: Fix, owner: Diagnostic): boolean {
    if (edits.length > MAX_EDITS) return false;
    const parts = surroundingsOf(doc, [owner, ...edits]);
    const inExcerpt = (pos: number): number =>
      parts.reduce((at, { begin, end }) => at + Math.max(0, Math.min(pos, end) - begin), 0);
    const excerpt = parts.map((part) => excerptOf(diagnosis, part, parts)).join('');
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

  /** Whether another error touches the stretch from a problem to the edits of a fix. */
  function isCrowded({ edits }: Fix, at: number): boolean {
    const owner = diagnostics[at];
    // End tags that are missing can be added in any order.
    const isAlike = ({ code }: Diagnostic): boolean => code === owner.code && code === 'missing-end-tag';
    const from = Math.min(owner.begin, edits[0].begin) - MARGIN;
    const to = Math.max(owner.end, edits.at(-1)!.end) + MARGIN;
    return diagnostics
      .slice(Math.max(0, at - MAX_NEIGHBOURS), at + MAX_NEIGHBOURS)
      .some((other) => other !== owner && mayBeError(other) && !isAlike(other) && other.begin < to && from < other.end);
  }
  const tried = (diagnostic: Diagnostic, at: number): Diagnostic =>
    diagnostic.fix && isCrowded(diagnostic.fix, at) && fails(diagnostic.fix, diagnostics[at])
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

/** The text of a stretch, with blanks for each tag whose partner is in none of the stretches. */
function excerptOf({ doc, structure, copy }: Diagnosis, { begin, end }: Range, parts: readonly Range[]): string {
  const { tokens, partner } = structure;
  const rangeOf = (token: number): Range => ({
    begin: copy.original(tokens.begin[token], false),
    end: copy.original(tokens.end[token], true),
  });
  const first = firstPassing(tokens.begin.subarray(0, tokens.count), (pos) => copy.original(pos, false) >= begin);
  const blanks = [];
  for (let token = first, tag; token < tokens.count && (tag = rangeOf(token)).end <= end; token++) {
    if (partner[token] !== NONE && tag.begin < tag.end && !touchesAny(parts, rangeOf(partner[token])))
      blanks.push(blank(tag.begin - begin, tag.end - begin));
  }
  return applyEdits(doc.written.slice(begin, end), blanks);
}
