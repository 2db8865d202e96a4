import type { BrowserNode } from '../../../core/browser/index.ts';
import type { Range } from '../../../core/index.ts';
import { NONE, tagBeginningAt, TagFlag, tagHolding } from '../../../core/tables.ts';
import { bitOf, NodeKind, type Outline } from '../../protocol/outline.ts';
import { comparisonOf } from '../browser.ts';
import type { Snapshot } from '../snapshot.ts';
import { markupAsWritten } from './as-written.ts';
import { tabulate, type ListedNode, type Listing } from './tabulate.ts';

/** The later parts of the elements that a browser splits. All parts of one begin at its start tag. */
function copiesIn(built: readonly BrowserNode[]): Set<number> {
  const [begins, copies] = [new Set<number>(), new Set<number>()];
  built.forEach(({ difference, range }, index) => {
    if (difference !== 'cloned' || !range) return;
    if (begins.has(range.begin)) copies.add(index);
    begins.add(range.begin);
  });
  return copies;
}

/** An element that no tag made spans what it holds, and so does a copy. The last part of an element has its end tag. */
function rangesOf(
  { text, parsed }: Snapshot,
  built: readonly BrowserNode[],
  parents: number[],
  copies: Set<number>,
): Range[] {
  const { tags } = parsed.tables;
  const ranges = Array.from<Range>({ length: built.length });
  const held = new Map<number, Range>();
  const lastEnds = new Map<number, number>();
  for (let index = built.length - 1, following = text.length; index >= 0; index--) {
    const { range, difference } = built[index];
    const content = held.get(index);
    let { begin, end } = range && !copies.has(index) ? range : (content ?? { begin: following, end: following });
    if (range && difference === 'cloned') {
      const isEndTaken = lastEnds.get(range.begin) === range.end;
      if (!isEndTaken) end = Math.max(end, content ? range.end : end);
      else if (!copies.has(index)) end = content?.end ?? tags.end[tagBeginningAt(tags, begin)] ?? end;
      if (!lastEnds.has(range.begin)) lastEnds.set(range.begin, range.end);
    }
    ranges[index] = { begin, end: Math.max(begin, end) };
    following = begin;
    const others = held.get(parents[index]) ?? ranges[index];
    held.set(parents[index], { begin: Math.min(begin, others.begin), end: Math.max(end, others.end) });
  }
  return ranges;
}

/** What a browser builds. */
export async function listInBrowser(snapshot: Snapshot): Promise<Listing> {
  const { nodes: built } = await comparisonOf(snapshot);
  const { tags, names } = snapshot.parsed.tables;
  const lastAtDepth: number[] = [];
  const parents = built.map(({ depth }, index) => {
    lastAtDepth[depth] = index;
    return lastAtDepth[depth - 1] ?? NONE;
  });
  const copies = copiesIn(built);
  const ranges = rangesOf(snapshot, built, parents, copies);

  const nodes = built.map(({ name, range, difference }, index): ListedNode => {
    const { begin, end } = ranges[index];
    const row = { name, begin, end, badges: bitOf(difference), parent: parents[index] };
    if (name === '#text') return { ...row, kind: NodeKind.Text, contentBegin: begin, contentEnd: end };
    if (name.startsWith('#')) return { ...row, kind: NodeKind.Other, contentBegin: end, contentEnd: end };
    const copyOf = copies.has(index) ? range!.begin : undefined;
    const first = range && copyOf === undefined ? tagBeginningAt(tags, begin) : NONE;
    const last = range && end > begin ? tagHolding(tags, end - 1) : NONE;
    const hasEndTag = tags.flags[last] & TagFlag.EndTag && names[tags.name[last]].toLowerCase() === name.toLowerCase();
    const contentBegin = first === NONE ? begin : Math.min(tags.end[first], end);
    const contentEnd = hasEndTag ? Math.max(tags.begin[last], contentBegin) : end;
    return { ...row, kind: NodeKind.Element, contentBegin, contentEnd, copyOf };
  });
  return { nodes, markup: markupAsWritten(snapshot) };
}

export async function outlineInBrowser(snapshot: Snapshot): Promise<Outline> {
  const { nodes, mode } = await comparisonOf(snapshot);
  const labels = nodes.map(({ name, label }) => (name.startsWith('#') ? label : ''));
  return { ...tabulate('browser', await listInBrowser(snapshot), false), inBrowser: { mode, labels } };
}
