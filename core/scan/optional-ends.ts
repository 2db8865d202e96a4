import { isInlineName, type Dialect } from '../dialects/dialect.ts';
import { bitsOf, KNOWN_NAMES } from '../dialects/names.ts';
import { Ending, NONE, TagFlag, type Tables } from './tables.ts';

/** The index of the lowest bit that is set. */
const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

/**
 * Ends the elements whose end tag is optional. They wait in one stack for each name until a tag ends them, so no
 * element searches ahead by itself. A stack is set aside while the scan is inside an element that it jumps over.
 */
export function endOptionalElements({ tags, elements }: Tables, dialect: Dialect): void {
  const { bit, endedByStartTag, endedByEndTag, jumpsOver, endedByOtherStartTag } = dialect.optionalEnds;
  const { end, ending, partner } = elements;
  // The stacks are linked through the parent column, which is not in use yet.
  const below = elements.parent;
  const top = new Int32Array(32).fill(NONE);
  /**
   * The tops of the stacks that are set aside, as linked lists. Each starts at the row of the end tag that brings
   * them back, and goes on at the row of each top.
   */
  const setAside = new Int32Array(tags.count).fill(NONE);
  /** One bit for each stack that is not empty. */
  let waiting = 0;

  /** Ends the waiting elements of these kinds that start after row `after`. Returns the first of them. */
  function finish(kinds: number, after: number, row: number): number {
    let first = row;
    for (kinds &= waiting; kinds !== 0; kinds &= kinds - 1) {
      const kind = lowestBit(kinds);
      for (let start = top[kind]; start > after; start = top[kind] = below[start]) {
        const isOwn = tags.name[start] === tags.name[row] && (tags.flags[row] & TagFlag.EndTag) !== 0;
        end[start] = isOwn ? tags.end[row] : tags.begin[row];
        ending[start] = isOwn ? Ending.EndTag : Ending.Implied;
        partner[start] = row;
        if (isOwn && partner[row] === NONE) partner[row] = start;
        if (start < first) first = start;
      }
      if (top[kind] === NONE) waiting &= ~(1 << kind);
    }
    return first;
  }

  function suspend(kinds: number, untilRow: number): void {
    waiting &= ~kinds;
    for (; kinds !== 0; kinds &= kinds - 1) {
      const kind = lowestBit(kinds);
      if (untilRow !== NONE) {
        setAside[top[kind]] = setAside[untilRow];
        setAside[untilRow] = top[kind];
      }
      top[kind] = NONE;
    }
  }

  function resume(row: number): void {
    for (let start = setAside[row]; start !== NONE; start = setAside[start]) {
      const kind = lowestBit(bit[tags.name[start]]);
      // Whatever of this kind began inside the jumped element ends with it.
      finish(1 << kind, NONE, row);
      top[kind] = start;
      waiting |= 1 << kind;
    }
  }

  for (let row = 0; row < tags.count; row++) {
    const flags = tags.flags[row];
    if (!(flags & TagFlag.Normal)) continue;
    const name = tags.name[row];
    const isEndTag = (flags & TagFlag.EndTag) !== 0;

    let kinds = isEndTag ? bitsOf(endedByEndTag, name) | bitsOf(bit, name) : endedByOtherStartTag;
    if (!isEndTag && name < KNOWN_NAMES.length) kinds = endedByStartTag[name];
    let first = kinds & waiting ? finish(kinds, NONE, row) : row;
    if (dialect.enclosingEndsOptional) {
      if (isEndTag && partner[row] !== NONE && partner[row] < first && !isInlineName(dialect, name))
        first = partner[row];
      if (first < row - 1) finish(waiting, first, row);
    }

    if (isEndTag) {
      if (bitsOf(jumpsOver, name) !== 0) resume(row);
      continue;
    }
    const jumping = bitsOf(jumpsOver, name) & waiting;
    if (jumping !== 0 && end[row] > tags.end[row]) suspend(jumping, partner[row]);
    if (ending[row] === Ending.EndOfText && bitsOf(bit, name) !== 0) {
      const kind = lowestBit(bit[name]);
      below[row] = top[kind];
      top[kind] = row;
      waiting |= 1 << kind;
    }
  }
}
