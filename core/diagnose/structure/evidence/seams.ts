import { Trait } from '../../../dialects/dialect.ts';
import { htmlTraits } from '../../document.ts';
import { clue, NEIGHBOURS, type Clues, type Repair } from '../repair.ts';
import type { Structure } from '../structure.ts';
import { Mark, TokenType } from '../tokens.ts';

/* What stands on either side of the place where a block's end tag would go. Text seldom touches a block without one. */

const SIDES = ['Text', 'Inline', 'Twin', 'Block', 'Other', 'Edge'];
const [TEXT, INLINE, TWIN, BLOCK, OTHER, EDGE] = SIDES.keys();

function sideOf(s: Structure, token: number, start: number): number {
  const { name, type, count } = s.tokens;
  if (token === start || token === count || (type[token] === TokenType.End && s.partner[token] <= start)) return EDGE;
  if (!s.has(token, Mark.Element) || htmlTraits(name[token]) & Trait.RawText) return OTHER;
  return name[token] === name[start] ? TWIN : s.isPhrasing(token) ? INLINE : BLOCK;
}

/** A number for the two sides of an end tag that goes in at `pos`, with the page going on at `next`. */
export function seamOf(s: Structure, start: number, from: number, pos: number, next: number): number {
  if (s.isPhrasing(start)) return -1;
  const before = pos > s.tokens.end[from - 1] ? TEXT : sideOf(s, from - 1, start);
  return SIDES.length * before + (next < s.tokens.begin[from] ? TEXT : sideOf(s, from, start));
}

export const SEAMS: Clues<[Repair & { readonly seam: number }]> = Object.fromEntries(
  SIDES.flatMap((before) => SIDES.map((after) => `between${before}And${after}`)).map((name, seam) => [
    name,
    clue(NEIGHBOURS, (_, repair) => repair.seam === seam),
  ]),
);
