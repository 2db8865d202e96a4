import { skipBackWhile, skipWhile, type Parsed } from '../../../core/inspect.ts';
import { countBelow, findAttribute, NONE, TagFlag, type TagTables } from '../../../core/tables.ts';
import { NodeKind, OUTLINE_COLUMNS, type Outline, type TreeNode } from '../../protocol/outline.ts';
import type { View } from '../../protocol/schema.ts';

/** A node as a view lists it. Its parent is an earlier one in the list, or `NONE`. */
export interface ListedNode extends Omit<TreeNode, 'depth' | 'tagBegin'> {
  readonly parent: number;
  /** For a browser's clone: where its original begins. */
  readonly copyOf?: number;
  /** The partner of one of its tags is in another branch of a template, or code prints it. */
  readonly isShared?: boolean;
}

export function tagBeginOf({ copyOf, begin, contentBegin }: Omit<ListedNode, 'parent'>): number {
  return copyOf ?? (contentBegin > begin ? begin : NONE);
}

/** The tags that a view rests on. If they are those of a repaired copy, `original` takes its positions back to `text`. */
export interface Markup {
  readonly text: string;
  readonly parsed: Parsed<TagTables>;
  readonly original: (pos: number, isEnd: boolean) => number;
}

/** The nodes of a view, in tree order. */
export interface Listing {
  readonly nodes: readonly ListedNode[];
  readonly markup: Markup;
}

/** Where each tag of the markup begins in the source. */
export function tagBeginsOf({ parsed, original }: Markup): Int32Array {
  const { begin, count } = parsed.tables.tags;
  return begin.slice(0, count).map((pos) => original(pos, false));
}

/** The text of a row runs on through this many pieces of code. */
const MAX_CODE_IN_TEXT = 8;

/** Writes a view's nodes into columns. `withAllNodes` adds the text, comments and code between them. */
export function tabulate(view: View, { nodes, markup }: Listing, withAllNodes: boolean): Outline {
  const { text, parsed, original } = markup;
  const { tags, attributes } = parsed.tables;
  const { types, dialect } = parsed.grammar;
  const tagBegins = tagBeginsOf(markup);
  const capacity = 1 + (withAllNodes ? 3 * nodes.length + 2 * tags.count + 1 : nodes.length);
  const columns = OUTLINE_COLUMNS.map((name) => [name, new Int32Array(capacity)]);
  const out = Object.fromEntries(columns) as Omit<Outline, 'view' | 'count' | 'names'>;
  const names = new Map<string, number>();
  let count = 0;
  let open = NONE;
  let pos = 0;

  function add(node: Omit<ListedNode, 'parent'>): number {
    const { kind, name, badges, begin, contentBegin, contentEnd, end } = node;
    if (!names.has(name)) names.set(name, names.size);
    out.kind[count] = kind;
    out.name[count] = names.get(name)!;
    out.badges[count] = badges;
    out.begin[count] = begin;
    out.tagBegin[count] = tagBeginOf(node);
    out.contentBegin[count] = contentBegin;
    out.contentEnd[count] = contentEnd;
    out.end[count] = end;
    out.parent[count] = open;
    out.depth[count] = open === NONE ? 0 : out.depth[open] + 1;
    out.place[count] = ++out.childCount[open + 1];
    return count++;
  }

  function addLeaf(kind: NodeKind, name: string, begin: number, end: number): void {
    add({ kind, name, badges: 0, begin, contentBegin: kind === NodeKind.Text ? begin : end, contentEnd: end, end });
  }

  function addTextUpTo(limit: number): void {
    const first = skipWhile(text, pos, dialect.isSpace, limit);
    if (first < limit) addLeaf(NodeKind.Text, '#text', first, skipBackWhile(text, limit, dialect.isSpace));
    pos = Math.max(pos, limit);
  }

  function addLeavesUpTo(limit: number): void {
    if (!withAllNodes) return;
    for (let row = countBelow(tagBegins, pos); tagBegins[row] < limit; row++) {
      if (tagBegins[row] < pos) continue;
      addTextUpTo(tagBegins[row]);
      const { id } = types[tags.type[row]];
      const end = Math.min(original(tags.end[row], true), limit);
      const name = id.endsWith('comment') && !(tags.flags[row] & TagFlag.Server) ? '#comment' : `#${id}`;
      if (!(tags.flags[row] & TagFlag.Normal)) addLeaf(NodeKind.Other, name, pos, end);
      pos = Math.max(pos, end);
    }
    addTextUpTo(limit);
  }

  function closeDownTo(parent: number): void {
    for (; open !== parent; open = out.parent[open]) {
      addLeavesUpTo(out.contentEnd[open]);
      pos = Math.max(pos, out.end[open]);
    }
  }

  function noteValue(node: number, row: number, key: string, begins: Int32Array, ends: Int32Array): void {
    const at = findAttribute(parsed.text, parsed.tables, row, key);
    if (at === NONE || attributes.valueBegin[at] === NONE) return;
    begins[node] = original(attributes.valueBegin[at], false);
    ends[node] = original(attributes.valueEnd[at], true);
  }

  const isShownCode = (row: number): boolean =>
    view !== 'browser' && (tags.flags[row] & TagFlag.Server) !== 0 && !types[tags.type[row]].id.endsWith('comment');

  function noteLabel(node: number, { contentBegin, contentEnd }: ListedNode, next?: ListedNode): void {
    let row = countBelow(tagBegins, out.tagBegin[node]);
    if (tagBegins[row] === out.tagBegin[node]) {
      noteValue(node, row, 'id', out.idBegin, out.idEnd);
      noteValue(node, row, 'class', out.classBegin, out.classEnd);
    }
    row = countBelow(tagBegins, contentBegin);
    for (let passed = 0; passed < MAX_CODE_IN_TEXT && row < tags.count && isShownCode(row); passed++) row++;
    out.textEnd[node] = Math.min(tagBegins[row] ?? contentEnd, contentEnd, next?.begin ?? contentEnd);
  }

  const rows = new Int32Array(nodes.length);
  nodes.forEach((node, index) => {
    closeDownTo(node.parent === NONE ? NONE : rows[node.parent]);
    addLeavesUpTo(node.begin);
    open = rows[index] = add(node);
    pos = Math.max(pos, node.contentBegin);
    noteLabel(open, node, nodes[index + 1]?.parent === index ? nodes[index + 1] : undefined);
  });
  closeDownTo(NONE);
  addLeavesUpTo(text.length);

  const { after, parent, begin, sorted, sortedBegin } = out;
  for (let node = count - 1; node >= 0; node--) {
    after[node] ||= node + 1;
    if (parent[node] !== NONE) after[parent[node]] ||= after[node];
    sorted[node] = node;
  }
  if (sorted.some((node) => node > 0 && begin[node] < begin[node - 1]))
    sorted.subarray(0, count).sort((a, b) => begin[a] - begin[b] || a - b);
  for (let at = 0; at < count; at++) sortedBegin[at] = begin[sorted[at]];
  return { ...out, view, count, names: [...names.keys()] };
}
