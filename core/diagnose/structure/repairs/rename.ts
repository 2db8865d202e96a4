import { CELLS, DOCUMENT_PARTS, HEADINGS, LISTS, ROW_GROUPS, TERMS } from '../../../dialects/elements.ts';
import { NONE } from '../../../scan/tables.ts';
import { fix, replace } from '../../finding.ts';
import { isOneSlipApart } from '../../spelling.ts';
import { Closing, clue, CONTENT, SPELLING, type Repair, type RepairKind } from '../repair.ts';
import type { Structure } from '../structure.ts';
import { TokenType } from '../tokens.ts';
import { isMisplaced } from '../evidence/content-model.ts';
import { endElement, endsBehind, isEditable, requiredAround } from './culprits.ts';

interface Rename extends Repair {
  readonly start: number;
  readonly end: number;
}

const otherOf = ({ culprit, start, end }: Rename): number => (culprit === start ? end : start);
const isTypo = (s: Structure, { start, end }: Rename): boolean =>
  !(s.isHtml(start) && s.isHtml(end)) && isOneSlipApart(s.nameOf(start), s.nameOf(end));

function areAkin(s: Structure, { start, end }: Rename): boolean {
  return [HEADINGS, CELLS, LISTS, ROW_GROUPS, TERMS, DOCUMENT_PARTS].some(
    (names) => names.has(s.nameOf(start)) && names.has(s.nameOf(end)),
  );
}

/** Gives a start tag and an end tag the same name. */
export const RENAME: RepairKind<Rename, 'rename'> = {
  name: 'rename',

  list(s, place, add) {
    const { type, key, count } = s.tokens;
    function pair(start: number, end: number): void {
      if (start === NONE || type[start] !== TokenType.Start || key[start] === key[end]) return;
      // The body is open at every stray end tag, so only that of another part of the document can be meant for it.
      if (DOCUMENT_PARTS.has(s.nameOf(start)) && !DOCUMENT_PARTS.has(s.nameOf(end))) return;
      if (!isEditable(s, start) || !isEditable(s, end)) return;
      for (const culprit of [end, start]) add({ culprit, start, end, from: end + 1, top: s.parent[start] });
    }
    if (s.isUnclosed(place) && s.close[place] < count && type[s.close[place]] === TokenType.End)
      pair(place, s.close[place]);
    for (const end of endsBehind(s, place)) {
      const open = s.openBefore(end);
      if (end === place || s.omitsEnd(open)) pair(open, end);
      if (end === place && s.omitsEnd(open)) pair(requiredAround(s, open), end);
    }
  },

  change: (s, { start, end }, changes) => endElement(s, start, end, Closing.Own, changes),

  clues: {
    ofTheStartTag: clue(null, (_, { culprit, start }) => culprit === start),
    // In a page with many slips, two that fit together are more often chance.
    amongOtherSlips: clue(
      null,
      (s, repair) => !isTypo(s, repair) && !areAkin(s, repair) && Math.log(Math.max(1, s.leftOverCount - 1)),
    ),
    typo: clue(SPELLING, isTypo),
    akin: clue(SPELLING, areAkin),
    ofUnknownName: clue(SPELLING, (s, repair) => Number(s.isHtml(otherOf(repair))) - Number(s.isHtml(repair.culprit))),
    fitsParent: clue(CONTENT, (s, repair) => {
      const holder = s.parent[repair.start];
      return Number(isMisplaced(s, holder, repair.culprit)) - Number(isMisplaced(s, holder, otherOf(repair)));
    }),
    holdsOnlyText: clue(null, (_, { start, end }) => end === start + 1),
  },

  explain(s, repair) {
    const { doc } = s;
    const [wrong, right] = [s.tokens.row[repair.culprit], s.tokens.row[otherOf(repair)]];
    const meant = repair.culprit === repair.start ? doc.startLabel(right) : doc.endLabel(right);
    const name = doc.nameRangeOf(wrong);
    const relation = isTypo(s, repair) ? `is a misspelling of ${meant}` : `stands where ${meant} is expected`;
    return {
      code: isTypo(s, repair) ? 'misspelt-tag' : 'mismatched-end-tag',
      ...doc.rangeOf(wrong),
      claim: `${doc.describe(wrong)} ${relation}, so it does not match ${doc.describe(right)}`,
      effect:
        HEADINGS.has(s.nameOf(repair.start)) && HEADINGS.has(s.nameOf(repair.end))
          ? 'A browser goes by the start tag.'
          : 'A browser keeps the element open.',
      related: [{ ...doc.rangeOf(right), message: `It goes with this ${doc.label(right)}.` }],
      fix: fix(`Change it to ${meant}`, replace(name.begin, name.end, doc.writtenNameOf(right))),
    };
  },
};
