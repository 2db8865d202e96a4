import { asciiLower } from '../../text/chars.ts';
import type { Page } from '../page.ts';
import { findNestedComments } from '../rules/nested-comment.ts';
import type { Outline } from './outline.ts';

/**
 * A comment with a second `<!--` in it ends where its author did not expect, and takes tags with it.
 * The comment is reported, so the partners of those tags are not.
 */
export function excuseSwallowedTags(page: Page, outline: Outline): void {
  /** By name: the start tags less the end tags in such comments. */
  const balance = new Map<string, number>();
  for (const { begin, end } of findNestedComments(page)) {
    for (const [, slash, written] of page.text.slice(begin, end).matchAll(/<(\/?)([a-z][\w:-]*)/gi)) {
      const name = asciiLower(written);
      balance.set(name, (balance.get(name) ?? 0) + (slash ? -1 : 1));
    }
  }
  if (balance.size === 0) return;

  const unexcused = (sign: number) => (row: number) => {
    const swallowed = balance.get(page.nameOf(row)) ?? 0;
    if (swallowed * sign <= 0) return true;
    balance.set(page.nameOf(row), swallowed - sign);
    return false;
  };
  outline.strays = outline.strays.filter(unexcused(1));
  outline.unclosed = outline.unclosed.filter(unexcused(-1));
}
