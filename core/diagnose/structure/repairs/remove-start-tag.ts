import { fix } from '../../finding.ts';
import { clue, INDENTATION, LIKENESS, type Repair, type RepairKind } from '../repair.ts';
import type { Structure } from '../structure.ts';
import { Mark } from '../tokens.ts';
import { isEditable, startsBehind } from './culprits.ts';

/** The repair that takes a start tag out, so that the element before it stays open. */
export const withoutStart = (s: Structure, start: number): Repair => ({
  culprit: start,
  from: start + 1,
  top: s.openBefore(start),
});

function isRepeated(s: Structure, start: number): boolean {
  const { doc, tokens } = s;
  const written = (token: number): string => doc.written.slice(tokens.begin[token], tokens.end[token]);
  return (
    tokens.key[start + 1] === tokens.key[start] && !s.hasTextBefore(start + 1) && written(start + 1) === written(start)
  );
}

/** Takes out a start tag that is one too many. */
export const REMOVE_START_TAG: RepairKind<Repair, 'removeStartTag'> = {
  name: 'removeStartTag',

  list(s, place, add) {
    for (const start of startsBehind(s, place)) if (s.opens(start) && isEditable(s, start)) add(withoutStart(s, start));
  },

  change: (_, { culprit }, changes) => changes.drops(culprit),

  clues: {
    repeated: clue(LIKENESS, (s, { culprit }) => isRepeated(s, culprit)),
    bare: clue(null, (s, { culprit }) => s.isBare(culprit)),
    beforeEndTag: clue(null, (s, { culprit }) => s.close[culprit] === culprit + 1 && !s.hasTextBefore(culprit + 1)),
    levelWithNext: clue(
      INDENTATION,
      (s, { culprit }) => s.layout.areAligned(culprit, culprit + 1) && s.layout.tidinessAt(culprit),
    ),
    beforeIndentedLine: clue(
      INDENTATION,
      ({ layout }, { culprit }) => layout.endsLine[culprit] === 1 && layout.shift(culprit + 1, culprit) > 0,
    ),
  },

  explain(s, { culprit }) {
    const { doc } = s;
    const range = s.rangeOf(culprit);
    const tag = doc.describe(s.tokens.row[culprit]);
    const removal = fix(`Remove ${s.label(culprit)}`, doc.layout.removal(range));
    return s.has(culprit, Mark.Optional) && !s.isUnclosed(culprit)
      ? {
          code: 'suspected-slip',
          ...range,
          claim: `this ${tag} is one too many, so a browser makes an empty element of it`,
          fix: removal,
        }
      : {
          code: 'missing-end-tag',
          ...range,
          claim: `this ${tag} is one too many`,
          effect: 'It has no end tag, so a browser may put what follows inside it.',
          fix: removal,
        };
  },
};
