import type { Range } from '../../../core/index.ts';
import { NONE, tagBeginningAt, TagFlag, tagHolding } from '../../../core/tables.ts';
import { bitOf, NodeKind, type Outline } from '../../protocol/outline.ts';
import { comparisonOf } from '../browser.ts';
import type { Snapshot } from '../snapshot.ts';
import { markupAsWritten } from './as-written.ts';
import { tabulate, type ListedNode } from './tabulate.ts';

/** What a browser builds. An element that no tag made spans what it holds. */
export async function outlineInBrowser(snapshot: Snapshot): Promise<Outline> {
  const { nodes: built, mode } = await comparisonOf(snapshot);
  const { tags, names } = snapshot.parsed.tables;
  const lastAtDepth: number[] = [];
  const parents = built.map(({ depth }, index) => {
    lastAtDepth[depth] = index;
    return lastAtDepth[depth - 1] ?? NONE;
  });

  const ranges: (Range | null)[] = built.map(({ range }) => range);
  for (let index = built.length - 1, following = snapshot.text.length; index >= 0; index--) {
    const { begin, end } = (ranges[index] ??= { begin: following, end: following });
    following = begin;
    const parent = parents[index];
    if (parent === NONE || built[parent].range) continue;
    const others = ranges[parent] ?? { begin, end };
    ranges[parent] = { begin: Math.min(begin, others.begin), end: Math.max(end, others.end) };
  }

  const nodes = built.map(({ name, range, difference }, index): ListedNode => {
    const { begin, end } = ranges[index]!;
    const row = { name, begin, end, badges: bitOf(difference), parent: parents[index] };
    if (name === '#text') return { ...row, kind: NodeKind.Text, contentBegin: begin, contentEnd: end };
    if (name.startsWith('#')) return { ...row, kind: NodeKind.Other, contentBegin: end, contentEnd: end };
    const [first, last] = range ? [tagBeginningAt(tags, begin), tagHolding(tags, end - 1)] : [NONE, NONE];
    const hasEndTag = tags.flags[last] & TagFlag.EndTag && names[tags.name[last]].toLowerCase() === name.toLowerCase();
    const contentBegin = first === NONE ? begin : Math.min(tags.end[first], end);
    const contentEnd = hasEndTag ? tags.begin[last] : end;
    return { ...row, kind: NodeKind.Element, contentBegin, contentEnd };
  });
  const labels = built.map(({ name, label }) => (name.startsWith('#') ? label : ''));
  return { ...tabulate('browser', nodes, markupAsWritten(snapshot), false), inBrowser: { mode, labels } };
}
