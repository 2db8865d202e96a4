import type { Page } from '../page.ts';
import { shiftBlame } from './blame.ts';
import { findBranches, type Branches } from './branches.ts';
import { readOutline, type Outline } from './outline.ts';
import { findRoles } from './roles.ts';
import { excuseSwallowedTags } from './swallowed-tags.ts';

export type Structure = Outline & Branches;

/** Works out what the author meant. The hierarchy is no help here, as it follows the rules and not the intent. */
export function readStructure(page: Page): Structure {
  const branches = findBranches(page);
  const outline = readOutline(page, findRoles(page, branches.isAlternative));
  shiftBlame(page, outline);
  excuseSwallowedTags(page, outline);
  return { ...outline, ...branches };
}
