import { DOCUMENT_PARTS } from '../../dialects/elements.ts';
import { NONE } from '../../scan/tables.ts';
import { requiredAround } from './repairs/culprits.ts';
import type { Structure } from './structure.ts';
import { Mark, TokenType } from './tokens.ts';

/** The share of a page's other elements of a name that must have their end tag, for one without to be suspect. */
const HABIT = 0.6;

/**
 * Whether a start tag is legal and yet most likely a slip: it makes an empty element without an end tag, next to one
 * of its name, in a page that closes the others. So is the second `<li>` of `<li>a<li>`.
 */
export function isSuspectStart(s: Structure, token: number): boolean {
  const { type, key } = s.tokens;
  if (type[token] !== TokenType.Start || !s.omitsEnd(token) || s.has(token, Mark.Shared | Mark.StandIn)) return false;
  if (s.close[token] !== token + 1 || s.hasTextBefore(token + 1) || !s.isBare(token)) return false;
  const before = requiredAround(s, s.openBefore(token), key[token]);
  const followsOpen = before !== NONE && key[before] === key[token];
  if (DOCUMENT_PARTS.has(s.nameOf(token))) return followsOpen;
  const hasSibling = followsOpen || key[token + 1] === key[token] || key[token - 1] === key[token];
  return hasSibling && s.habits.closingRate(token, followsOpen ? 2 : 1) >= HABIT;
}
