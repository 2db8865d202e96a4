import { NONE } from '../../scan/tables.ts';
import { countBelow } from '../../text/range.ts';
import { ADD_END_TAG, endingBefore } from './repairs/add-end-tag.ts';
import { hasRoomBefore } from './repairs/culprits.ts';
import { REMOVE_END_TAG, removalOf } from './repairs/remove-end-tag.ts';
import { MAX_CLIMB, type Structure } from './structure.ts';
import { Mark, TokenType } from './tokens.ts';
import { applyRepair } from './trial.ts';

/* Code can print one tag of an element while the markup has the other, as in `<table> <?php echo "</table>" ?>`. */

/** Each repair reads on through the page, so past this many a tag is only marked as having its partner. */
const MAX_REPAIRED = 100;

interface Half {
  readonly begin: number;
  readonly isEnd: boolean;
  /** For a tag of the markup. */
  readonly token?: number;
}

/**
 * Pairs the tags that are left over with the printed ones, like brackets, and gives the tree what the code writes.
 * Returns the tags that this leaves over in their turn.
 */
export function pairWithPrinted(s: Structure, places: readonly number[]): number[] {
  const halves = new Map<string, Half[]>([...s.doc.printedTags].map(([name, tags]) => [name, [...tags]]));
  for (const token of places) {
    if (s.isStray(token) || s.isUnclosed(token))
      halves.get(s.nameOf(token))?.push({ begin: s.tokens.begin[token], isEnd: s.isStray(token), token });
  }
  const pairs: [start: Half, end: Half][] = [];
  for (const sameName of halves.values()) {
    const open: Half[] = [];
    for (const half of sameName.sort((a, b) => a.begin - b.begin)) {
      if (!half.isEnd) open.push(half);
      else if (open.length > 0) pairs.push([open.pop()!, half]);
    }
  }

  const { begin, count, marks } = s.tokens;
  const tokenAt = (half: Half): number => half.token ?? countBelow(begin, half.begin + 1, count) - 1;
  const leftOver: number[] = [];
  /** For each token: how many printed elements begin there, less those that end. */
  const depth = new Int32Array(count + 2);
  let repaired = 0;
  for (const [start, end] of pairs.sort((a, b) => a[1].begin - b[1].begin)) {
    const [from, to] = [tokenAt(start), tokenAt(end)];
    if (start.token === undefined && from < to) {
      depth[from + 1]++;
      depth[to]--;
    }
    if ((start.token === undefined) === (end.token === undefined)) continue;
    const place = start.token ?? end.token!;
    const isRepaired = repaired++ < MAX_REPAIRED;
    if (s.isUnclosed(place)) leftOver.push(...endAtCode(s, place, isRepaired ? to : NONE));
    else if (s.isStray(place)) leftOver.push(...startAtCode(s, place, isRepaired ? from : NONE));
  }
  for (let token = 0, open = 0; token < count; token++) if ((open += depth[token]) > 0) marks[token] |= Mark.Unplaced;
  return leftOver;
}

/**
 * The innermost element around some code that has the key of a place, and the first token after the code where it can
 * end.
 */
function elementAround(s: Structure, code: number, place: number): [element: number, after: number] {
  const { key, type } = s.tokens;
  let after = code + 1;
  for (let outer = code, climbed = 0; outer !== NONE && climbed < MAX_CLIMB; outer = s.parent[outer], climbed++) {
    if (type[outer] === TokenType.Start && key[outer] === key[place] && !s.has(outer, Mark.Closed | Mark.Shared)) {
      while (after < s.close[outer] && !hasRoomBefore(s, after)) after = s.after(after);
      return [outer, Math.min(after, s.close[outer])];
    }
    if (s.opens(outer) && !s.omitsEnd(outer)) after = Math.max(after, s.after(outer));
  }
  return [NONE, NONE];
}

function endAtCode(s: Structure, place: number, code: number): number[] {
  const [element, after] = code < s.close[place] ? elementAround(s, code, place) : [NONE, NONE];
  const leftOver = element === NONE ? [] : applyRepair(s, ADD_END_TAG, endingBefore(s, element, after));
  s.tokens.marks[element === NONE ? place : element] |= Mark.Shared;
  return leftOver;
}

function startAtCode(s: Structure, place: number, code: number): number[] {
  const [element] = elementAround(s, code, place);
  // The first end tag after the code is the printed element's, whichever start tag it was given to.
  const end =
    element !== NONE && s.partner[element] !== NONE && s.partner[element] < place ? s.partner[element] : place;
  const leftOver = applyRepair(s, REMOVE_END_TAG, removalOf(s, end));
  s.tokens.marks[end] = (s.tokens.marks[end] & ~Mark.Removed) | Mark.Shared;
  return leftOver;
}
