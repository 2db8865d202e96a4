import { DOCUMENT_PARTS } from '../../../dialects/elements.ts';
import { NONE } from '../../../scan/tables.ts';
import { fix, replace } from '../../finding.ts';
import { Closing, clue, INDENTATION, WORDS, type Repair, type RepairKind } from '../repair.ts';
import { Mark, TokenType } from '../tokens.ts';
import { endElement, isEditable, requiredAround, startsBehind } from './culprits.ts';

interface AddSlash extends Repair {
  readonly start: number;
}

/** Makes an end tag of a start tag that lost its slash, as in `<b>bold<b>`, or has it at the wrong end. */
export const ADD_SLASH: RepairKind<AddSlash> = {
  name: 'addSlash',

  list(s, place, add) {
    const { key } = s.tokens;
    for (const culprit of startsBehind(s, place)) {
      const start = requiredAround(s, s.openBefore(culprit), key[culprit]);
      if (start === NONE || key[start] !== key[culprit] || !isEditable(s, culprit) || !s.isBare(culprit)) continue;
      add({ culprit, start, from: culprit + 1, top: s.parent[start] });
    }
  },

  change(s, { culprit, start }, changes) {
    changes.drops(culprit);
    endElement(s, start, culprit, Closing.Own, changes);
  },

  clues: {
    slashAtTheEnd: clue(null, (s, { culprit }) => s.has(culprit, Mark.Slashed)),
    // An end tag clings to the text before it, and a start tag to the text after it.
    clingsBack: clue(WORDS, (s, { culprit }) => /[^\s>]/.test(s.doc.written[s.tokens.begin[culprit] - 1])),
    clingsForward: clue(WORDS, (s, { culprit }) => /[\p{L}\d]/u.test(s.doc.written.charAt(s.tokens.end[culprit]))),
    beforeEndTag: clue(
      null,
      (s, { culprit }) =>
        s.tokens.type[culprit + 1] === TokenType.End &&
        s.tokens.key[culprit + 1] !== s.tokens.key[culprit] &&
        !s.hasTextBefore(culprit + 1),
    ),
    beforeIndentedLine: clue(
      INDENTATION,
      ({ layout }, { culprit }) =>
        layout.endsLine[culprit] === 1 && layout.indent[culprit + 1] > layout.indent[culprit],
    ),
    afterIndentedLine: clue(
      INDENTATION,
      ({ layout }, { culprit }) =>
        layout.startsLine[culprit] === 1 && layout.indent[culprit - 1] > layout.indent[culprit],
    ),
    afterBareStartTag: clue(
      null,
      (s, { culprit, start }) => start === culprit - 1 && !s.hasTextBefore(culprit) && s.isBare(start),
    ),
  },

  explain(s, { culprit, start }) {
    const { doc } = s;
    const row = s.tokens.row[culprit];
    const { begin, end } = s.rangeOf(culprit);
    const meant = doc.endLabel(row);
    const isLegal =
      s.has(culprit, Mark.Optional) && !s.has(culprit, Mark.Slashed) && !DOCUMENT_PARTS.has(s.nameOf(culprit));
    return {
      code: isLegal ? 'suspected-slip' : 'misspelt-tag',
      begin,
      end,
      claim: `this is a slip for ${meant}, the end of ${doc.describe(s.tokens.row[start])}`,
      effect: `As it is written, it opens a second ${doc.startLabel(row)}.`,
      related: [{ ...s.rangeOf(start), message: `It goes with this ${s.label(start)}.` }],
      fix: fix(`Change it to ${meant}`, replace(begin + 1, end - 1, `/${doc.writtenNameOf(row)}`)),
    };
  },
};
