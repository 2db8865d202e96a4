import { COMMON_VOID } from '../../../dialects/elements.ts';
import { fix, replace } from '../../finding.ts';
import { isOneSlipApart } from '../../spelling.ts';
import { Closing, type Repair, type RepairKind } from '../repair.ts';
import { Mark } from '../tokens.ts';

interface RespellVoid extends Repair {
  readonly meant: string;
}

/** Mends the name of an element that takes no end tag, as in `<inptu name="q">`. */
export const RESPELL_VOID: RepairKind<RespellVoid, 'respellVoid'> = {
  name: 'respellVoid',

  list(s, culprit, add) {
    if (!s.isUnclosed(culprit) || s.isHtml(culprit) || s.has(culprit, Mark.Foreign | Mark.StandIn) || s.isBare(culprit))
      return;
    const meant = COMMON_VOID.names.find((name) => isOneSlipApart(s.nameOf(culprit), name));
    if (meant) add({ culprit, meant, from: culprit + 1, top: s.parent[culprit], pos: s.tokens.end[culprit] });
  },

  change: (_, { culprit, from }, changes) => changes.ends(culprit, from, Closing.Added),

  clues: {},

  explain(s, { culprit, meant }) {
    const name = s.doc.nameRangeOf(s.tokens.row[culprit]);
    return {
      code: 'misspelt-tag',
      ...s.rangeOf(culprit),
      claim: `${s.label(culprit)} is a misspelling of <${meant}>`,
      effect: 'A browser does not know it and leaves it open.',
      fix: fix(`Change it to <${meant}>`, replace(name.begin, name.end, meant)),
    };
  },
};
