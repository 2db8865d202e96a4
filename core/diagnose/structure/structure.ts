import type { Page } from '../page.ts';
import { shiftBlame } from './blame.ts';
import { findBranches, type Branches } from './branches.ts';
import { findLostSlashes, pairLostSlashes } from './lost-slashes.ts';
import { readOutline, type Outline } from './outline.ts';
import { findRoles } from './roles.ts';
import { excuseSwallowedTags } from './swallowed-tags.ts';

export type Structure = Outline & Branches;

/** Works out what the author meant. The hierarchy is no help here, as it follows the rules and not the intent. */
export function readStructure(page: Page): Structure {
  const branches = findBranches(page);
  const outline = readOutline(page, findRoles(page, branches.isAlternative));
  const lostSlashes = findLostSlashes(page, outline);
  shiftBlame(page, outline, new Set([...lostSlashes].flat()));
  pairLostSlashes(outline, lostSlashes);
  excuseSwallowedTags(page, outline);
  return { ...outline, ...branches };
}
