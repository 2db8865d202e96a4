import { skipBackWhile, skipWhile, type Parsed } from '../../core/inspect.ts';
import { contentEnd, NONE, OUTSIDE, TagFlag } from '../../core/tables.ts';
import type { Outline } from '../protocol/analysis.ts';

/** `withAllNodes` adds text, comments, declarations and server tags to the elements. */
export function buildOutline({ text, grammar, tables }: Parsed, withAllNodes: boolean): Outline {
  const { tags, elements } = tables;
  let capacity = withAllNodes ? 2 * tags.count + 2 : 2;
  if (!withAllNodes) for (let row = 0; row < tags.count; row++) if (elements.parent[row] !== OUTSIDE) capacity++;
  const column = (): Int32Array => new Int32Array(capacity);
  const [tag, begin, end, parent, depth, after, place, childCount] = Array.from({ length: 8 }, column);
  let count = 0;
  let open = NONE;

  function add(row: number, from: number, to: number): number {
    while (open !== NONE && contentEnd(tables, tag[open]) <= from) open = parent[open];
    tag[count] = row;
    begin[count] = from;
    end[count] = to;
    parent[count] = open;
    depth[count] = open === NONE ? 0 : depth[open] + 1;
    place[count] = ++childCount[open + 1];
    return count++;
  }

  function addText(from: number, to: number): void {
    const { isSpace } = grammar.dialect;
    const first = skipWhile(text, from, isSpace, to);
    if (first < to) add(NONE, first, skipBackWhile(text, to, isSpace));
  }

  let pos = 0;
  for (let row = 0; row < tags.count; row++) {
    const flags = tags.flags[row];
    if (withAllNodes) addText(pos, tags.begin[row]);
    pos = Math.max(pos, tags.end[row]);
    if (flags & TagFlag.Normal && elements.parent[row] !== OUTSIDE) open = add(row, tags.begin[row], elements.end[row]);
    else if (withAllNodes && !(flags & (TagFlag.Normal | TagFlag.Nested))) add(row, tags.begin[row], tags.end[row]);
  }
  if (withAllNodes) addText(pos, text.length);

  for (let node = count - 1; node >= 0; node--) {
    after[node] ||= node + 1;
    if (parent[node] !== NONE) after[parent[node]] ||= after[node];
  }
  return { count, tag, begin, end, parent, depth, after, place, childCount };
}
