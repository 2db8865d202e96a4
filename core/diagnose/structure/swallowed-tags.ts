import { asciiLower } from '../../text/chars.ts';
import { findNestedComments } from '../rules/nested-comment.ts';
import type { Structure } from './structure.ts';

/**
 * A comment with a second `<!--` in it ends where its author did not expect, and takes tags with it.
 * The comment is reported, so the partners of those tags are not. Returns a test that uses up one such excuse.
 */
export function excuseSwallowedTags(structure: Structure): (leftOver: number) => boolean {
  const { doc } = structure;
  /** By name: the start tags less the end tags in such comments. */
  const balance = new Map<string, number>();
  for (const { begin, end } of findNestedComments(doc)) {
    for (const [, slash, written] of doc.text.slice(begin, end).matchAll(/<(\/?)([a-z][\w:-]*)/gi)) {
      const name = asciiLower(written);
      balance.set(name, (balance.get(name) ?? 0) + (slash ? -1 : 1));
    }
  }
  return (leftOver) => {
    const name = structure.nameOf(leftOver);
    const sign = structure.isStray(leftOver) ? 1 : -1;
    const swallowed = balance.get(name) ?? 0;
    if (swallowed * sign > 0) balance.set(name, swallowed - sign);
    return swallowed * sign > 0;
  };
}
