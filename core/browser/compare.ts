import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import type { Source } from '../model/source.ts';
import type { Range } from '../text/range.ts';
import { isElement, isWhiteSpace, labelOf, nameOf, parseAsBrowser, rangeIn, walkTree } from './browser-tree.ts';
import type { Difference, DifferenceKind } from './difference.ts';
import { listEntries, type Entry } from './entries.ts';
import { findExtentDifferences } from './extents.ts';
import { findImplied } from './implied.ts';
import { findCloned, findDropped, findMoved, movedTextRanges, type Comparison } from './placement.ts';
import { servedText } from './served-text.ts';

export interface BrowserNode {
  /** An element's name, or `#text`. With `allNodes`, also `#comment`, `#processing-instruction` and `#doctype`. */
  readonly name: string;
  /** `#id.class` for an element, a clipped snippet for any other node. */
  readonly label: string;
  readonly depth: number;
  /** Where it stands in the source; `null` when it is implied. */
  readonly range: Range | null;
  readonly difference: DifferenceKind | null;
}

export type DocumentMode = 'no-quirks' | 'limited-quirks' | 'quirks';

export interface CompareOptions {
  /** Also lists the doctype, comments, and all text that is not just white space, as DevTools does. */
  readonly allNodes?: boolean;
}

/**
 * The tree that a browser builds with scripting off, and how it differs from the source's own hierarchy.
 * Of a template it gets the first branch of each choice.
 * The nodes are the elements, and any text that was moved, in tree order. The differences are in source order.
 */
export function compareWithBrowser(
  source: Source,
  { allNodes = false }: CompareOptions = {},
): { nodes: BrowserNode[]; differences: Difference[]; mode: DocumentMode } {
  const { tables } = source.state.parse();
  const text = servedText(source);
  const document = parseAsBrowser(text, true);
  const entries = listEntries(document, text, tables.tags);
  const differences: Difference[] = [];
  const comparison: Comparison = { text, tables, entries, differences };
  for (const find of [findCloned, findImplied, findMoved, findDropped, findExtentDifferences]) find(comparison);
  const nodes = entries.map((entry) => ({
    name: entry.name,
    label: labelOf(entry.node),
    depth: entry.depth,
    range: rangeOf(comparison, entry),
    difference: entry.difference,
  }));
  return {
    nodes: allNodes ? withOtherNodes(document, comparison, nodes) : nodes,
    differences: differences.sort((a, b) => a.begin - b.begin),
    mode: document.mode,
  };
}

function withOtherNodes(document: Tree.Document, { entries, text }: Comparison, nodes: BrowserNode[]): BrowserNode[] {
  const all: BrowserNode[] = [];
  let next = 0;
  walkTree(document, (node, depth) => {
    if (entries[next]?.node === node) all.push(nodes[next++]);
    else if (!isWhiteSpace(node)) {
      const range = rangeIn(text, node.sourceCodeLocation!);
      all.push({ name: nameOf(node), label: labelOf(node), depth, range, difference: null });
    }
  });
  return all;
}

function rangeOf(comparison: Comparison, entry: Entry): Range | null {
  if (!isElement(entry.node)) return movedTextRanges(comparison, entry)[0] ?? rangeIn(comparison.text, entry.location!);
  const location = entry.location ?? entry.original?.location;
  if (!location) return null;
  const end = Math.max(location.endOffset, location.startTag?.endOffset ?? 0, entry.contentEnd);
  return { begin: location.startOffset, end: Math.min(end, comparison.text.length) };
}
