import type { DefaultTreeAdapterTypes as Tree, Token } from 'parse5';
import { tagBeginningAt } from '../scan/lookup.ts';
import { NONE, type TagTable } from '../scan/tables.ts';
import { childrenOf, isElement, isText, walkTree } from './browser-tree.ts';
import type { DifferenceKind } from './difference.ts';

/** An element of the browser's tree, or text that it moved, tied to our tables. */
export interface Entry {
  readonly node: Tree.Element | Tree.TextNode;
  readonly name: string;
  readonly depth: number;
  readonly parent: Entry | null;
  /** `null` if no tag of the source made it. */
  readonly location: Token.ElementLocation | null;
  /** Our row for its start tag, or `NONE`. */
  readonly row: number;
  /** Where the table begins out of which it was moved, or `NONE`. */
  readonly table: number;
  /** How far the nodes before it in the tree have got in the text. */
  readonly follows: number;
  /** For a copy, the element that it is a copy of. */
  original: Entry | null;
  /** Where the first content in it begins, and where the last ends; white space and end tags do not count. */
  contentBegin: number;
  contentEnd: number;
  difference: DifferenceKind | null;
}

/** Lists the entries in tree order. */
export function listEntries(document: Tree.Document, text: string, tags: TagTable): Entry[] {
  const entries: Entry[] = [];
  const fostered = new Map<Tree.Node, number>();
  let open: Entry | null = null;
  let passed = 0;

  function add(node: Entry['node'], depth: number): Entry {
    const location = node.sourceCodeLocation ?? null;
    const entry: Entry = {
      node,
      name: node.nodeName,
      depth,
      parent: open,
      location,
      row: location && isElement(node) ? tagBeginningAt(tags, location.startOffset) : NONE,
      table: fostered.get(node) ?? NONE,
      follows: passed,
      original: null,
      contentBegin: Infinity,
      contentEnd: NONE,
      difference: null,
    };
    entries.push(entry);
    return entry;
  }

  function holdContent(begin: number, end: number): void {
    if (!open) return;
    open.contentBegin = Math.min(open.contentBegin, begin);
    open.contentEnd = Math.max(open.contentEnd, end);
  }

  walkTree(
    document,
    (node, depth) => {
      const location = node.sourceCodeLocation;
      if (isElement(node)) {
        if (location) holdContent(location.startOffset, location.startOffset + 1);
        open = add(node, depth);
        noteFostered(childrenOf(node), fostered);
      } else if (isText(node) && location && node.value.trim() !== '') {
        const { startOffset, endOffset } = location;
        holdContent(startOffset, startOffset + text.slice(startOffset, endOffset).trimEnd().length);
        if (fostered.has(node)) add(node, depth);
      }
      if (location && !isElement(node)) passed = location.startOffset;
    },
    () => {
      const { contentBegin, contentEnd, parent, location } = open!;
      passed = location?.endOffset ?? passed;
      open = parent;
      holdContent(contentBegin, contentEnd);
    },
  );
  linkCopies(entries);
  return entries;
}

/** What a browser takes out of a table stands before it in the tree, but after its start in the text. */
function noteFostered(siblings: readonly Tree.ChildNode[], fostered: Map<Tree.Node, number>): void {
  let table = Infinity;
  for (let i = siblings.length - 1; i >= 0; i--) {
    const node = siblings[i];
    const location = node.sourceCodeLocation;
    if (!location) continue;
    if (node.nodeName === 'table') table = location.startOffset;
    else if (isText(node) ? location.endOffset > table : location.startOffset > table) fostered.set(node, table);
  }
}

/** parse5 gives every element that it makes from one start tag the same list of attributes. */
function linkCopies(entries: readonly Entry[]): void {
  const originals = new Map<Token.Attribute[], Entry>();
  for (const entry of entries) {
    if (isElement(entry.node) && entry.location && !originals.has(entry.node.attrs))
      originals.set(entry.node.attrs, entry);
  }
  for (const entry of entries) {
    const original = isElement(entry.node) ? originals.get(entry.node.attrs) : undefined;
    if (original && original !== entry) entry.original = original;
  }
}
