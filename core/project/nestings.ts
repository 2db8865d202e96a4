import type { DiagnosticCode } from '../diagnose/diagnostic.ts';
import { htmlTraits } from '../diagnose/document.ts';
import { isInlineName, Trait } from '../dialects/dialect.ts';
import {
  BUTTON_SCOPE,
  CELLS,
  DOCUMENT_PARTS,
  HEAD_CONTENT,
  HEADINGS,
  NESTING_EFFECTS,
  TABLE_FRAME,
  TABLE_PARTS,
  TOLERATED_IN_TABLE,
} from '../dialects/elements.ts';
import { HTML5 } from '../dialects/html5.ts';
import { bitsOf, knownNameId } from '../dialects/names.ts';
import { Reach } from './summary.ts';

/* The nestings that a browser takes apart, by the names of the elements alone. */

/** The search for an outer element looks this far out. */
const MAX_CLIMB = 64;
const { bit, endedByStartTag } = HTML5.optionalEnds;

const isHtml = (name: string): boolean => (htmlTraits(knownNameId(name)) & Trait.Html) !== 0;
const endsParagraph = (name: string): boolean =>
  (bitsOf(endedByStartTag, knownNameId(name)) & bit[knownNameId('p')]) !== 0 && !TABLE_PARTS.has(name);
/** A browser leaves a label in a label as it is. */
const excludesItself = (name: string): boolean => NESTING_EFFECTS.has(name) && name !== 'label';

/** Inside these a browser leaves an outer link or button alone. */
const shields = (name: string): boolean =>
  CELLS.has(name) || name === 'caption' || (BUTTON_SCOPE.has(name) && !excludesItself(name));

/** The reach of what is inside an element that itself stands at some reach. */
export function reachThrough(name: string, reach: Reach): Reach {
  const isInline =
    isHtml(name) && isInlineName(HTML5, knownNameId(name)) && !BUTTON_SCOPE.has(name) && name !== 'noscript';
  return isInline && reach !== Reach.Deep ? Reach.Inline : Reach.Deep;
}

/** Whether an element can be out of place at all, at some reach. */
export const countsAt = (name: string, reach: Reach): boolean =>
  reach === Reach.Child || excludesItself(name) || (reach === Reach.Inline && endsParagraph(name));

export interface Nesting {
  readonly code: DiagnosticCode;
  /** The index of the outer element. */
  readonly outer: number;
  /** What a browser does, and what to try. */
  readonly effect: string;
}

/**
 * What is wrong with an element that stands inside some others, if anything is.
 * @param nameAt the name of an open element, or `null` for one that hides all further out
 */
export function nestingOf(
  name: string,
  reach: Reach,
  depth: number,
  nameAt: (index: number) => string | null,
): Nesting | null {
  function findOuter(isWanted: (outer: string) => boolean, passes: (outer: string) => boolean): number {
    for (let at = depth - 1, outer; at >= Math.max(0, depth - MAX_CLIMB) && (outer = nameAt(at)) !== null; at--) {
      if (isWanted(outer)) return at;
      if (!passes(outer)) break;
    }
    return -1;
  }
  if (depth === 0 || !isHtml(name) || DOCUMENT_PARTS.has(name)) return null;
  let outer = excludesItself(name)
    ? findOuter(
        (other) => other === name,
        (other) => name === 'form' || !shields(other),
      )
    : -1;
  if (outer >= 0)
    return { code: 'forbidden-nesting', outer, effect: `${NESTING_EFFECTS.get(name)} Put the two side by side.` };

  const isInline = (other: string): boolean => reachThrough(other, Reach.Child) === Reach.Inline;
  outer = reach !== Reach.Deep && endsParagraph(name) ? findOuter((other) => other === 'p', isInline) : -1;
  if (outer >= 0) {
    const effect =
      'A browser ends the paragraph there, and makes an empty one of its </p>. Use a <div> in place of the <p>.';
    return { code: 'invalid-nesting', outer, effect };
  }

  outer = depth - 1;
  const parent = reach === Reach.Child ? nameAt(outer) : null;
  if (parent === null) return null;
  if (HEADINGS.has(name) && HEADINGS.has(parent))
    return {
      code: 'forbidden-nesting',
      outer,
      effect: 'A browser ends the outer heading there. Put the two side by side.',
    };
  if (parent === 'head' && !HEAD_CONTENT.has(name))
    return {
      code: 'content-in-head',
      outer,
      effect: 'A browser starts the body there, and puts the rest of the head in it. Move it into the body.',
    };
  if (TABLE_FRAME.has(parent) && !TABLE_PARTS.has(name) && !TOLERATED_IN_TABLE.has(name))
    return {
      code: 'content-in-table',
      outer,
      effect: 'It is in no cell, so a browser moves it to just before the table. Put it in a <td>.',
    };
  const isTablePart = (other: string): boolean => other === 'table' || TABLE_PARTS.has(other);
  if (
    TABLE_PARTS.has(name) &&
    isHtml(parent) &&
    findOuter(isTablePart, () => true) < 0 &&
    findOuter(
      (other) => other === 'body',
      () => true,
    ) >= 0
  )
    return {
      code: 'table-part-outside-table',
      outer,
      effect: 'It is in no table, so a browser drops its tags and keeps only its content. Add the table.',
    };
  return null;
}
