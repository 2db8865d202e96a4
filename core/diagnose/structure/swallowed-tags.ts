import { findNestedComments } from '../rules/nested-comment.ts';
import type { Structure } from './structure.ts';

/**
 * A comment with a second `<!--` in it ends where its author did not expect, and takes tags with it.
 * The comment is reported, so the partners of those tags are not. Returns a test that uses up one such excuse.
 */
export function excuseSwallowedTags(structure: Structure): (leftOver: number) => boolean {
  const { doc } = structure;
  const contents = findNestedComments(doc).map(({ begin, end }) => doc.text.slice(begin, end).replaceAll('<!--', ''));
  const swallowed = contents.length > 0 ? doc.reread(contents.join('')) : null;
  const ids = new Map(swallowed?.tables.names.map((name, id) => [name, id]));
  const used = new Map<number, number>();
  return (leftOver) => {
    const name = ids.get(structure.nameOf(leftOver));
    if (name === undefined) return false;
    const [sign, spent] = [structure.isStray(leftOver) ? 1 : -1, used.get(name) ?? 0];
    const isExcused = (swallowed!.surplusOf(name) - spent) * sign > 0;
    if (isExcused) used.set(name, spent + sign);
    return isExcused;
  };
}
