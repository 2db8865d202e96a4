import { NONE } from '../../../scan/tables.ts';
import { fix } from '../../finding.ts';
import { runSupport } from '../evidence/likeness.ts';
import { clue, INDENTATION, LIKENESS, LINE_BREAKS, type Explanation, type Repair, type RepairKind } from '../repair.ts';
import type { Structure } from '../structure.ts';
import { Mark, TokenType } from '../tokens.ts';
import { endsBehind, isEditable } from './culprits.ts';

/** The repair that takes an end tag out. */
export const removalOf = (s: Structure, end: number): Repair => ({ culprit: end, from: end + 1, top: s.parent[end] });

/** Whether the token before is an end tag of the same name, with only white space between. */
export const repeatsEndTag = (s: Structure, end: number): boolean =>
  s.tokens.type[end - 1] === TokenType.End &&
  s.tokens.type[end] === TokenType.End &&
  s.tokens.key[end - 1] === s.tokens.key[end] &&
  !s.hasTextBefore(end);

/** The element of this end tag's name that a start tag has ended just before, or `NONE`. */
export function endedEarly(s: Structure, end: number): number {
  for (let token = end - 1, steps = 0; token > s.parent[end] && steps < 64; token--, steps++) {
    if (s.tokens.type[token] === TokenType.End && s.partner[token] !== NONE) token = s.partner[token];
    if (s.tokens.key[token] === s.tokens.key[end] && s.opens(token))
      return s.omitsEnd(token) && s.close[token] < end ? token : NONE;
  }
  return NONE;
}

/** Takes out an end tag that is one too many, or that comes too early and again in its place. */
export const REMOVE_END_TAG: RepairKind = {
  name: 'removeEndTag',

  list(s, place, add) {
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
    beforeIndentedLine: clue(
      INDENTATION,
      ({ layout }, { culprit }) =>
        layout.startsLine[culprit + 1] === 1 && layout.indent[culprit + 1] > layout.indent[culprit],
    ),
    afterText: clue(null, (s, { culprit }) => s.hasTextBefore(culprit)),
    ofAnElementThatHasEnded: clue(
      null,
      (s, { culprit }) => s.has(culprit, Mark.Optional) && s.isStray(culprit) && endedEarly(s, culprit) !== NONE,
    ),
    usualRun: clue(LIKENESS, (s, { culprit }) => runSupport(s, culprit, -1)),
  },

  explain: explainSurplusEnd,
};

export function explainSurplusEnd(s: Structure, { culprit }: Repair): Explanation {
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
      claim: `this ${endTag} is one too many, and ends ${doc.describe(tokens.row[start])} too early`,
    };
  }
  const effect =
    s.nameOf(culprit) === 'p'
      ? 'A browser adds an empty paragraph here.'
      : 'A browser ignores it, or ends an outer element early.';
  const start = s.has(culprit, Mark.Optional) ? endedEarly(s, culprit) : NONE;
  if (start === NONE) return { ...found, claim: `this ${endTag} has no ${startTag} of its own to close`, effect };

  const ender = s.close[start];
  const cause = s.label(ender);
  // Without its end tag the head would still end early, so the mistake is what ended it.
  if (s.nameOf(culprit) === 'head' && s.nameOf(ender) !== 'body') {
    return {
      code: 'content-in-head',
      ...s.rangeOf(ender),
      claim: `${cause} does not belong in the head, so a browser starts the body here and puts the rest of the head in it`,
      related: [{ ...range, message: 'The head was meant to end here.' }],
    };
  }
  const related = [
    { ...s.rangeOf(ender), message: `This ${cause} ended the ${startTag}.` },
    { ...s.rangeOf(start), message: `The ${startTag} starts here.` },
  ];
  return {
    ...found,
    related,
    claim: `this ${endTag} has nothing to close, because ${cause} already ended the ${startTag}`,
    effect,
  };
}
