import { ALLOWED_CHILDREN, ITEM_PARENTS } from '../../../dialects/elements.ts';
import { NONE } from '../../../scan/tables.ts';
import { clue, CONTENT, type ChildClues } from '../repair.ts';
import type { Structure } from '../structure.ts';

export function isMisplaced(s: Structure, parent: number, child: number): boolean {
  if (!s.isHtml(parent) || !s.isHtml(child)) return false;
  const [outer, inner] = [s.nameOf(parent), s.nameOf(child)];
  const endsParent = (s.kindsEndedBy(child) & s.kindOf(parent)) !== 0;
  return (
    endsParent || ALLOWED_CHILDREN.get(outer)?.has(inner) === false || ITEM_PARENTS.get(inner)?.has(outer) === false
  );
}

export const CONTENT_MODEL = {
  misplaced: clue(CONTENT, isMisplaced),
  phraseInItsLike: clue(
    CONTENT,
    (s, parent, child) => s.tokens.name[parent] === s.tokens.name[child] && s.isPhrasing(parent),
  ),
  // Without it nothing would speak for or against a child as such, and the other evidence would have to.
  hasParent: clue(null, (_, parent) => parent !== NONE),
} satisfies Partial<ChildClues>;
