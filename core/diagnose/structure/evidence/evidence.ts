import type { Closing, Clues } from '../repair.ts';
import { COMMENTS } from './comments.ts';
import { CONTENT_MODEL } from './content-model.ts';
import { CHILD_LAYOUT, PAIR_LAYOUT } from './lines.ts';
import { CHILD_LIKENESS, ENDING_LIKENESS } from './likeness.ts';
import { CLASS_NAMES } from './names.ts';

/* Evidence for and against a tree, whichever repair leads to it. After a change here, fit the weights again. */

/** On where an element ends. */
export const ENDING_EVIDENCE: Clues<[start: number, at: number, closing: Closing]> = {
  ...PAIR_LAYOUT,
  ...COMMENTS,
  ...ENDING_LIKENESS,
};

/** On an element as the child of another. */
export const CHILD_EVIDENCE: Clues<[parent: number, child: number]> = {
  ...CHILD_LAYOUT,
  ...CHILD_LIKENESS,
  ...CLASS_NAMES,
  ...CONTENT_MODEL,
};
