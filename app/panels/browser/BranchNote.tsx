import type { ReactNode } from 'react';
import { useApp } from '../../workspace/store.ts';

export const BRANCH_NOTE = 'The code is left out, and the first branch of each choice is taken.';

/** Goes with whatever shows a browser's reading of a template. */
export function BranchNote(): ReactNode {
  const isTemplate = useApp((state) => state.parse?.analysis.hasCode);
  return isTemplate && <p className="pane-note">{BRANCH_NOTE}</p>;
}
