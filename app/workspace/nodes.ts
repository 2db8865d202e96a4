import type { Range } from '../../core/index.ts';
import { countBelow, NONE } from '../../core/tables.ts';
import type { Marks } from '../protocol/find.ts';
import { NodeKind, type Outline } from '../protocol/outline.ts';
import type { Tagless } from '../protocol/schema.ts';

/* Questions about an outline. Positions are those of the text that it was made from. */

export const hasChildren = (outline: Outline, node: number): boolean => outline.childCount[node + 1] > 0;

export const isLeaf = ({ kind }: Outline, node: number): boolean =>
  kind[node] === NodeKind.Text || kind[node] === NodeKind.Other;

/** The editor and three panes ask the same question on every change of the store. */
const lastAnswers = new WeakMap<Outline, Range & { readonly node: number }>();

/** The node that is selected whole, else the one whose tag the selection starts in, else the innermost around its start. */
export function nodeAt(outline: Outline, { begin: pos, end: selectionEnd }: Range): number {
  const last = lastAnswers.get(outline);
  if (last?.begin === pos && last.end === selectionEnd) return last.node;
  const { count, sorted, sortedBegin, begin, contentBegin, contentEnd, end } = outline;
  let [best, bestRank] = [NONE, 0];
  // Nodes can overlap, so the parents of the last one to begin would not do.
  for (let at = 0; at < count && sortedBegin[at] <= pos; at++) {
    const node = sorted[at];
    if (end[node] <= pos) continue;
    const isWhole = begin[node] === pos && end[node] === selectionEnd;
    const rank = isWhole ? 2 : pos < contentBegin[node] || pos >= contentEnd[node] ? 1 : 0;
    if (rank < bestRank) continue;
    best = node;
    bestRank = rank;
  }
  lastAnswers.set(outline, { begin: pos, end: selectionEnd, node: best });
  return best;
}

/** The tags of an element, or all the code of a block that a node is or is a branch of. */
export function partnersOf(outline: Outline, node: number): Range[] {
  const { kind, parent, after, begin, contentBegin, contentEnd, end } = outline;
  const owner = kind[node] === NodeKind.Branch && kind[parent[node]] === NodeKind.Block ? parent[node] : node;
  const partners = [{ begin: begin[owner], end: contentBegin[owner] }];
  for (let child = owner + 1; kind[owner] === NodeKind.Block && child < after[owner]; child = after[child]) {
    if (kind[child] === NodeKind.Branch && begin[child] > begin[owner])
      partners.push({ begin: begin[child], end: contentBegin[child] });
  }
  return [...partners, { begin: contentEnd[owner], end: end[owner] }];
}

/** The index of the result that begins at a position and is the element meant, or `NONE`. */
export function markAt(marks: Marks, pos: number, tagless: Tagless | undefined): number {
  for (let at = countBelow(marks.begin, pos); marks.begin[at] === pos; at++) {
    if (marks.tagless[at]?.name === tagless?.name && marks.tagless[at]?.nth === tagless?.nth) return at;
  }
  return NONE;
}
