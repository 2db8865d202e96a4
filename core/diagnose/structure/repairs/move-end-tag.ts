import { NONE } from '../../../scan/tables.ts';
import type { Fix } from '../../diagnostic.ts';
import { fix, insert, replace } from '../../finding.ts';
import { Closing, clue, type Repair, type RepairKind } from '../repair.ts';
import type { Structure } from '../structure.ts';
import { Mark, TokenType } from '../tokens.ts';
import { isEditable } from './culprits.ts';

interface MoveEndTag extends Repair {
  /** The elements that the culprit cuts across, innermost first, and their end tags. */
  readonly starts: readonly number[];
  readonly lateEnds: readonly number[];
}

/** An end tag that comes later than this is taken for a mistake of its own. A form across table cells is an old habit. */
const MAX_LATENESS = 64;
const MAX_FORM_LATENESS = 2000;
const MAX_CROSSED = 8;

/** The first end tag after `from` of a start tag's key that no start tag between needs, or `NONE`. */
function lateEndOf(s: Structure, start: number, from: number): number {
  const { key, type, count } = s.tokens;
  const limit = Math.min(
    count,
    from + (s.nameOf(start) === 'form' || !s.isHtml(start) ? MAX_FORM_LATENESS : MAX_LATENESS),
  );
  for (let token = from + 1; token < limit; token++) {
    if (key[token] !== key[start]) continue;
    if (type[token] === TokenType.End && s.partner[token] < start) return token;
    if (type[token] === TokenType.Start && s.partner[token] === NONE) break;
  }
  return NONE;
}

const areAdjacent = (s: Structure, { culprit, lateEnds }: MoveEndTag): boolean =>
  lateEnds.every((end) => end <= culprit + lateEnds.length && !s.hasTextBefore(end));

/** Puts right two elements that overlap, as in `<b><i></b></i>`. */
export const MOVE_END_TAG: RepairKind<MoveEndTag, 'moveEndTag'> = {
  name: 'moveEndTag',

  list(s, place, add) {
    const culprit = s.close[place];
    if (!s.isUnclosed(place) || culprit === s.tokens.count || !s.has(culprit, Mark.Element)) return;
    const [starts, lateEnds]: number[][] = [[], []];
    for (
      let start = place;
      s.close[start] === culprit && s.isUnclosed(start) && starts.length < MAX_CROSSED;
      start = s.parent[start]
    ) {
      const end = lateEndOf(
        s,
        start,
        Math.max(culprit, lateEnds.findLast((other) => s.tokens.key[other] === s.tokens.key[start]) ?? 0),
      );
      if (end === NONE) break;
      starts.push(start);
      lateEnds.push(end);
      // One that has gone to an element further out shifts all that follows.
      if (!s.isStray(end)) break;
    }
    const last = lateEnds.at(-1);
    // With more elements of a name open than late end tags, the outer ones get those, and this one lacks its own.
    const outer = starts.length === 0 ? NONE : s.parent[starts.at(-1)!];
    const isShort = outer !== NONE && s.tokens.key[outer] === s.tokens.key[place] && s.isUnclosed(outer);
    if (last !== undefined && !isShort) add({ culprit, starts, lateEnds, from: last + 1, top: s.parent[last] });
  },

  change(_, { culprit, starts, lateEnds }, changes) {
    for (const start of starts) changes.ends(start, culprit, Closing.Added);
    for (const end of lateEnds) changes.drops(end);
  },

  clues: {
    late: clue(null, (_, { culprit, lateEnds }) => Math.log(lateEnds[0] - culprit)),
  },

  explain(s, repair) {
    const { culprit, starts, lateEnds } = repair;
    const inner = s.doc.describe(s.tokens.row[starts[0]]);
    const isFixable =
      s.tokens.type[culprit] === TokenType.End && [culprit, ...lateEnds].every((token) => isEditable(s, token));
    return {
      code: 'overlapping-elements',
      ...s.rangeOf(culprit),
      claim: `this ${s.label(culprit)} comes while ${inner} is still open, so the elements overlap`,
      effect: 'A browser has to split them or end one early.',
      related: [
        { ...s.rangeOf(starts[0]), message: `The ${s.label(starts[0])} starts here.` },
        { ...s.rangeOf(lateEnds[0]), message: 'Its end tag is here.' },
      ],
      fix: isFixable ? (reorder(s, repair) ?? split(s, repair) ?? move(s, repair)) : null,
    };
  },
};

const written = ({ doc, tokens }: Structure, token: number): string =>
  doc.written.slice(tokens.begin[token], tokens.end[token]);

/** With nothing between the end tags, only their order is wrong. */
function reorder(s: Structure, repair: MoveEndTag): Fix | null {
  const { culprit, lateEnds } = repair;
  const { begin, end } = s.tokens;
  if (!areAdjacent(s, repair)) return null;
  return fix(
    'Put the end tags in order',
    ...[...lateEnds, culprit].map((token, i) => replace(begin[culprit + i], end[culprit + i], written(s, token))),
  );
}

/** Formatting that runs on is closed and opened again, as a browser does. A copy of attributes could repeat an id. */
function split(s: Structure, { culprit, starts: [start], lateEnds }: MoveEndTag): Fix | null {
  if (
    lateEnds[0] !== culprit + 1 ||
    lateEnds.length > 1 ||
    !s.isPhrasing(start) ||
    !s.isPhrasing(culprit) ||
    !s.isBare(start)
  )
    return null;
  return fix(
    `Close ${s.label(start)} first and open it again`,
    insert(s.tokens.begin[culprit], written(s, lateEnds[0])),
    insert(s.tokens.end[culprit], written(s, start)),
  );
}

/** The early end tag goes after the late one if that is in line with its start tag, and else the late one comes first. */
function move(s: Structure, { culprit, starts: [start], lateEnds: [late, other] }: MoveEndTag): Fix | null {
  const { layout } = s.doc;
  const outer = s.partner[culprit];
  if (other !== undefined || s.parent[late] > culprit || s.nameOf(start) === 'form') return null;
  if (s.layout.areAligned(start, late) && !s.layout.areAligned(outer, culprit) && s.parent[late] === s.parent[outer]) {
    const moved = layout.closing(s.rangeOf(outer), s.textBefore(late + 1), written(s, culprit));
    return fix(`Move it after ${s.label(late)}`, layout.removal(s.rangeOf(culprit)), moved);
  }
  const moved = layout.closing(s.rangeOf(start), s.tokens.begin[culprit], written(s, late));
  return fix(`Move ${s.label(late)} before it`, moved, layout.removal(s.rangeOf(late)));
}
