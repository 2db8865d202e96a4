import { Trait } from '../../../dialects/dialect.ts';
import {
  ALLOWED_CHILDREN,
  HEADINGS,
  ITEM_PARENTS,
  TABLE_FRAME,
  TABLE_PARTS,
  WRAPS_BLOCKS,
} from '../../../dialects/elements.ts';
import { NONE } from '../../../scan/tables.ts';
import { htmlTraits } from '../../document.ts';
import { clue, CONTENT, type Clues } from '../repair.ts';
import type { Structure } from '../structure.ts';

const isBlock = ({ tokens }: Structure, token: number): boolean => (htmlTraits(tokens.name[token]) & Trait.Block) !== 0;

export function isMisplaced(s: Structure, parent: number, child: number): boolean {
  if (!s.isHtml(parent) || !s.isHtml(child)) return false;
  const [outer, inner] = [s.nameOf(parent), s.nameOf(child)];
  const endsParent = (s.kindsEndedBy(child) & s.kindOf(parent)) !== 0;
  return (
    endsParent || ALLOWED_CHILDREN.get(outer)?.has(inner) === false || ITEM_PARENTS.get(inner)?.has(outer) === false
  );
}

export const CONTENT_MODEL: Clues<[parent: number, child: number]> = {
  misplaced: clue(CONTENT, isMisplaced),
  misplacedInTable: clue(
    CONTENT,
    (s, parent, child) =>
      isMisplaced(s, parent, child) && (TABLE_FRAME.has(s.nameOf(parent)) || TABLE_PARTS.has(s.nameOf(child))),
  ),
  blockInPhrase: clue(
    CONTENT,
    (s, parent, child) =>
      isBlock(s, child) &&
      ((s.isPhrasing(parent) && !WRAPS_BLOCKS.has(s.nameOf(parent))) || HEADINGS.has(s.nameOf(parent))),
  ),
  phraseInItsLike: clue(
    CONTENT,
    (s, parent, child) => s.tokens.name[parent] === s.tokens.name[child] && s.isPhrasing(parent),
  ),
  mayNotNest: clue(
    CONTENT,
    ({ tokens }, parent, child) =>
      tokens.name[parent] === tokens.name[child] && (htmlTraits(tokens.name[child]) & Trait.NoNesting) !== 0,
  ),
  // Without it nothing would speak for or against a child as such, and the other evidence would have to.
  hasParent: clue(null, (_, parent) => parent !== NONE),
};
