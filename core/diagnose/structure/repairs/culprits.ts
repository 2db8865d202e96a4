import { NONE } from '../../../scan/tables.ts';
import { Closing, type Changes } from '../repair.ts';
import { MAX_CLIMB, type Structure } from '../structure.ts';
import { Mark, TokenType } from '../tokens.ts';

/** A search for the tags that could swap partners with one looks at this many tokens on either side of it. */
const MAX_REACH = 20_000;

/**
 * When one of several nested `div`s lacks its end tag, each takes that of the one around it, and the outermost is
 * left over. This lists the start tags that could be the one, between two tokens and with no other element between.
 */
function sameNameBetween(s: Structure, key: number, from: number, to: number): number[] {
  const { tokens } = s;
  const sameName: number[] = [];
  for (let token = from; token < to;) {
    const isMember =
      tokens.key[token] === key &&
      s.has(token, Mark.Element) &&
      !s.has(token, Mark.Closed | Mark.Removed | Mark.Shared);
    if (isMember && tokens.type[token] !== TokenType.End) sameName.push(token);
    token = isMember || s.omitsEnd(token) ? token + 1 : s.after(token);
  }
  return sameName;
}

/** The start tags, and tags like `<div/>`, that could be why one is left over. */
export function startsBehind(s: Structure, place: number): number[] {
  if (s.tokens.type[place] !== TokenType.Start) return [];
  return sameNameBetween(s, s.tokens.key[place], place, Math.min(s.close[place], place + MAX_REACH));
}

/** The end tags that could be why one is left over. */
export function endsBehind(s: Structure, place: number): number[] {
  if (s.tokens.type[place] !== TokenType.End) return [];
  const holder = requiredAround(s, s.parent[place]);
  const from = place - holder > MAX_REACH ? place : holder + 1;
  const earlier = sameNameBetween(s, s.tokens.key[place], from, place).map((start) => s.partner[start]);
  return [place, ...earlier.filter((end) => end !== NONE && end < place)];
}

/** The innermost element from `open` outwards that has not left out an optional end tag, or that has the given key. */
export function requiredAround(s: Structure, open: number, key: number = NONE): number {
  for (let climbed = 0; climbed < MAX_CLIMB && s.omitsEnd(open) && s.tokens.key[open] !== key; climbed++)
    open = s.parent[open];
  return open;
}

/** Ends an element at a token, and with it those inside that need no end tag. */
export function endElement(s: Structure, start: number, at: number, closing: Closing, changes: Changes): void {
  for (let open = s.openBefore(at); open > start; open = s.parent[open]) changes.ends(open, at, Closing.Implied);
  changes.ends(start, at, closing);
}

/** Whether the tag is written where its token is, once. Only such a tag can be changed. */
export const isEditable = (s: Structure, token: number): boolean => !s.has(token, Mark.StandIn | Mark.Shared);

/** Whether a tag can go in before a token without going into the code of a template. */
export function hasRoomBefore({ tokens }: Structure, token: number): boolean {
  if (token === 0) return true;
  const branch = tokens.branches.get(token);
  const followsBranch = branch !== undefined && branch.block.branches[0] !== branch;
  const isStandIn = token < tokens.count && tokens.marks[token] & Mark.StandIn;
  return tokens.end[token - 1] <= tokens.begin[token] && !followsBranch && !isStandIn;
}

/** The element of a stray end tag's name that a start tag has ended among its siblings, or `NONE`. */
export function endedEarly(s: Structure, end: number): number {
  if (!s.isStray(end) || !s.has(end, Mark.Optional)) return NONE;
  const holder = s.parent[end];
  for (let token = end - 1; token > holder && token > end - MAX_REACH; token--) {
    while (s.parent[token] > holder) token = s.parent[token];
    if (s.tokens.key[token] === s.tokens.key[end] && s.omitsEnd(token) && s.opens(token))
      return s.parent[token] === holder && s.close[token] < end ? token : NONE;
  }
  return NONE;
}
