import { DOCUMENT_PARTS } from '../../../dialects/elements.ts';
import { NONE } from '../../../scan/tables.ts';
import { fix, replace } from '../../finding.ts';
import { Closing, clue, type Repair, type RepairKind } from '../repair.ts';
import { Mark } from '../tokens.ts';
import { endElement, isEditable, requiredAround, startsBehind } from './culprits.ts';

interface AddSlash extends Repair {
  readonly start: number;
}

/** Makes an end tag of a start tag that lost its slash, as in `<b>bold<b>`, or has it at the wrong end. */
export const ADD_SLASH: RepairKind<AddSlash, 'addSlash'> = {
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
      claim: `this ${doc.startLabel(row)} was meant as the ${meant} that ends the ${s.describe(start)} before it`,
      effect: `A browser opens another ${doc.startLabel(row)} here.`,
      related: [{ ...s.rangeOf(start), message: `It goes with this ${s.label(start)}.` }],
      fix: fix(`Change it to ${meant}`, replace(begin + 1, end - 1, `/${doc.writtenNameOf(row)}`)),
    };
  },
};
