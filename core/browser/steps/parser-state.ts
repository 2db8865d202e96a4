import { html, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import type { BrowserParser } from '../browser-parser.ts';
import { isElement, isWhiteSpace, labelOf, nameOf, rangeIn, walkTree } from '../browser-tree.ts';
import type { Effects } from './effects.ts';
import type { BrowserStep, Excerpt, StepElement, StepNode } from './step.ts';

const MAX_LIST = 40;
const MAX_TREE = 200;
const MARKER: StepElement = { name: '#marker', label: '', range: null, change: null };
const NAMESPACES: Partial<Record<html.NS, string>> = { [html.NS.SVG]: 'svg', [html.NS.MATHML]: 'math' };

function changesOf(effects: Effects): Map<Tree.Node, StepElement['change']> {
  const { popped, moved, implied, copies, reconstructed, inserted, isFosterParented } = effects;
  const changes = new Map<Tree.Node, StepElement['change']>();
  for (const node of popped) changes.set(node, 'closed');
  for (const node of moved) changes.set(node, 'moved');
  for (const node of implied) changes.set(node, 'implied');
  for (const node of [...copies, ...reconstructed]) changes.set(node, 'copied');
  if (inserted) changes.set(inserted, isFosterParented ? 'moved' : 'added');
  return changes;
}

function excerpt<Item, Row>(
  items: readonly Item[],
  from: number,
  size: number,
  toRow: (item: Item) => Row,
): Excerpt<Row> {
  const first = Math.max(Math.min(from, items.length - size), 0);
  return { rows: items.slice(first, first + size).map(toRow), first, total: items.length };
}

/** The parser's two lists and its tree as they are now. Of a long one, the part where the step happened. */
export function stateOf(
  parser: BrowserParser,
  effects: Effects | null,
  text: string,
): Pick<BrowserStep, 'stack' | 'formatting' | 'tree'> {
  const { openElements, activeFormattingElements, document } = parser;
  const changes = effects && changesOf(effects);

  const stack: Tree.Element[] = [];
  for (let slot = openElements.stackTop; slot >= 0; slot = openElements.slotBelow(slot)) {
    stack.push(openElements.items[slot] as Tree.Element);
  }
  const formatting: (Tree.Element | null)[] = [];
  for (let entry = activeFormattingElements.newest; entry; entry = entry.older) {
    formatting.push('element' in entry ? entry.element : null);
  }
  const nodes: { node: Tree.ChildNode; depth: number }[] = [];
  walkTree(document, (node, depth) => {
    if (!isWhiteSpace(node) || node === effects?.inserted) nodes.push({ node, depth });
  });
  const focus = effects?.inserted ?? effects?.furthestBlock ?? effects?.popped.at(-1);
  const focusAt = nodes.findLastIndex(({ node }) => node === focus);

  function describe(node: Tree.ChildNode): StepElement {
    const location = node.sourceCodeLocation;
    const range = location ? rangeIn(text, location) : null;
    return { name: nameOf(node), label: labelOf(node), range, change: changes?.get(node) ?? null };
  }
  const open = new Set<Tree.Node>(stack);
  const treeRow = ({ node, depth }: (typeof nodes)[number]): StepNode => ({
    ...describe(node),
    depth,
    namespace: (isElement(node) && NAMESPACES[node.namespaceURI]) || null,
    isOpen: open.has(node),
  });
  return {
    stack: excerpt(stack.reverse(), Infinity, MAX_LIST, describe),
    formatting: excerpt(formatting.reverse(), Infinity, MAX_LIST, (element) => (element ? describe(element) : MARKER)),
    tree: excerpt(nodes, focusAt < 0 ? Infinity : focusAt - MAX_TREE / 2, MAX_TREE, treeRow),
  };
}
