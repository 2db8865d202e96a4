import { countBelow } from '../../../core/tables.ts';
import { NodeKind } from '../../protocol/outline.ts';
import type { ListedNode } from './tabulate.ts';

/** Where the tags or the text of a node itself begin. */
function ownPositions({ kind, begin, contentBegin, contentEnd, end }: ListedNode): number[] {
  if (kind !== NodeKind.Element) return [begin];
  return [...(contentBegin > begin ? [begin] : []), ...(contentEnd < end ? [contentEnd] : [])];
}

/** The nodes whose range holds a tag or text of a node outside them, or lacks one of their own. */
export function scatteredNodes(nodes: readonly ListedNode[]): Set<number> {
  const all = Int32Array.from(nodes.flatMap(ownPositions)).sort();
  const held = nodes.map(() => ({ count: 0, first: Infinity, last: -Infinity }));
  const scattered = new Set<number>();
  for (let index = nodes.length - 1; index >= 0; index--) {
    const { begin, end, parent } = nodes[index];
    const own = ownPositions(nodes[index]);
    const count = held[index].count + own.length;
    const [first, last] = [Math.min(held[index].first, ...own), Math.max(held[index].last, ...own)];
    if (first < begin || last >= end || count !== countBelow(all, end) - countBelow(all, begin)) scattered.add(index);
    const outer = held[parent];
    if (outer)
      held[parent] = {
        count: outer.count + count,
        first: Math.min(outer.first, first),
        last: Math.max(outer.last, last),
      };
  }
  return scattered;
}
