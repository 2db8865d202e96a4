import type { ChildClues, EndingClues } from '../repair.ts';
import { COMMENTS } from './comments.ts';
import { CONTENT_MODEL } from './content-model.ts';
import { CHILD_LAYOUT, PAIR_LAYOUT } from './lines.ts';
import { CHILD_LIKENESS, ENDING_LIKENESS } from './likeness.ts';
import { CLASS_NAMES } from './names.ts';

/* Evidence for and against a tree, whichever repair leads to it. After a change here, fit the weights again. */

export const ENDING_EVIDENCE: EndingClues = { ...PAIR_LAYOUT, ...COMMENTS, ...ENDING_LIKENESS };

export const CHILD_EVIDENCE: ChildClues = { ...CHILD_LAYOUT, ...CHILD_LIKENESS, ...CLASS_NAMES, ...CONTENT_MODEL };
