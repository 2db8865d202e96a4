import { NONE } from '../../../scan/tables.ts';
import { fix } from '../../finding.ts';
import { runSupport } from '../evidence/likeness.ts';
import { clue, INDENTATION, LIKENESS, LINE_BREAKS, type Explanation, type Repair, type RepairKind } from '../repair.ts';
import type { Structure } from '../structure.ts';
import { TokenType } from '../tokens.ts';
import { endedEarly, endsBehind, isEditable } from './culprits.ts';

/** The repair that takes an end tag out. */
export const removalOf = (s: Structure, end: number): Repair => ({ culprit: end, from: end + 1, top: s.parent[end] });

/** Whether the token before is an end tag of the same name, with only white space between. */
export const repeatsEndTag = (s: Structure, end: number): boolean =>
  s.tokens.type[end - 1] === TokenType.End &&
  s.tokens.type[end] === TokenType.End &&
  s.tokens.key[end - 1] === s.tokens.key[end] &&
  !s.hasTextBefore(end);

/** Takes out an end tag that is one too many, or that comes too early and again in its place. */
export const REMOVE_END_TAG: RepairKind<Repair, 'removeEndTag'> = {
  name: 'removeEndTag',

  list(s, place, add) {
    // A framework's compiler needs the end tag even of an element that a browser has ended early.
    const { language } = s.doc.grammar;
    if (language && !language.writesMarkup && endedEarly(s, place) !== NONE) return;
    for (const end of endsBehind(s, place)) if (end === place || isEditable(s, end)) add(removalOf(s, end));
  },

  change: (_, { culprit }, changes) => changes.drops(culprit),

  clues: {
    ofTheLeftOverTag: clue(null, (s, { culprit }) => s.isStray(culprit)),
    doubled: clue(LINE_BREAKS, (s, { culprit }) => repeatsEndTag(s, culprit)),
    levelWithEndTagBefore: clue(
      INDENTATION,
      (s, { culprit }) => repeatsEndTag(s, culprit) && s.layout.areAligned(culprit - 1, culprit),
    ),
    lineOfItsOwn: clue(LINE_BREAKS, ({ layout }, { culprit }) => layout.startsLine[culprit] & layout.endsLine[culprit]),
    afterItsStartTag: clue(null, (s, { culprit }) => s.partner[culprit] === culprit - 1 && !s.hasTextBefore(culprit)),
    afterText: clue(null, (s, { culprit }) => s.hasTextBefore(culprit)),
    usualRun: clue(LIKENESS, (s, { culprit }) => runSupport(s, culprit, -1)),
  },

  explain: explainSurplusEnd,
};

export const effectOfStray = (s: Structure, end: number): string =>
  s.nameOf(end) === 'p'
    ? 'A browser makes an empty paragraph of it.'
    : 'A browser ignores it, or ends an outer element early.';

function explainSurplusEnd(s: Structure, { culprit }: Repair): Explanation {
  const { doc, tokens } = s;
  const row = tokens.row[culprit];
  const range = s.rangeOf(culprit);
  const [startTag, endTag] = [doc.startLabel(row), doc.endLabel(row)];
  const removal = isEditable(s, culprit) ? fix(`Remove ${endTag}`, doc.layout.removal(range)) : null;
  const found = { code: 'stray-end-tag', ...range, fix: removal } as const;
  if (!s.isStray(culprit)) {
    const start = s.partner[culprit];
    const related = [
      { ...s.rangeOf(start), message: `It ends this ${startTag}, which has another end tag further on.` },
    ];
    return {
      ...found,
      related,
      claim: `this ${endTag} is one too many, so a browser ends the ${doc.describe(tokens.row[start])} too early`,
    };
  }
  return {
    ...found,
    claim: `this ${endTag} has no ${startTag} of its own to close`,
    effect: effectOfStray(s, culprit),
  };
}
