import { clip } from '../diagnose/wording.ts';
import type { Source } from '../model/source.ts';
import type { Range } from '../text/range.ts';
import { isElement, parseAsBrowser } from './browser-tree.ts';
import type { Difference, DifferenceKind } from './difference.ts';
import { listEntries, type Entry } from './entries.ts';
import { findExtentDifferences } from './extents.ts';
import { findImplied } from './implied.ts';
import { findCloned, findDropped, findMoved, movedTextRange, type Comparison } from './placement.ts';
import { servedText } from './served-text.ts';

export interface BrowserNode {
  /** An element's name, or `#text`. */
  readonly name: string;
  /** `#id.class` for an element, a clipped snippet for text. */
  readonly label: string;
  readonly depth: number;
  /** Where it stands in the source; `null` when it is implied. */
  readonly range: Range | null;
  readonly difference: DifferenceKind | null;
}

/**
 * The tree that a browser builds with scripting off, and how it differs from the source's own hierarchy.
 * Of a template it gets the first branch of each choice.
 * The nodes are the elements, and any text that was moved, in tree order. The differences are in source order.
 */
export function compareWithBrowser(source: Source): { nodes: BrowserNode[]; differences: Difference[] } {
  const { tables } = source.state.parse();
  const text = servedText(source);
  const entries = listEntries(parseAsBrowser(text, true), text, tables.tags);
  const differences: Difference[] = [];
  const comparison: Comparison = { text, tables, entries, differences };
  for (const find of [findCloned, findImplied, findMoved, findDropped, findExtentDifferences]) find(comparison);
  return {
    nodes: entries.map((entry) => ({
      name: entry.name,
      label: labelOf(entry),
      depth: entry.depth,
      range: rangeOf(comparison, entry),
      difference: entry.difference,
    })),
    differences: differences.sort((a, b) => a.begin - b.begin),
  };
}

function labelOf({ node }: Entry): string {
  if (!isElement(node)) return clip(node.value.trim());
  const value = (name: string): string => node.attrs.find((attribute) => attribute.name === name)?.value.trim() ?? '';
  const [id, classes] = [value('id'), value('class')];
  return (id && `#${id}`) + (classes && `.${classes.replace(/\s+/g, '.')}`);
}

function rangeOf(comparison: Comparison, entry: Entry): Range | null {
  if (!isElement(entry.node)) return movedTextRange(comparison, entry);
  const location = entry.location ?? entry.original?.location;
  if (!location) return null;
  const end = Math.max(location.endOffset, location.startTag?.endOffset ?? 0, entry.contentEnd);
  return { begin: location.startOffset, end: Math.min(end, comparison.text.length) };
}
