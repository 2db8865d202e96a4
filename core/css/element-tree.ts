import { hasTrait, Trait } from '../dialects/dialect.ts';
import { DOCUMENT_PARTS } from '../dialects/elements.ts';
import { knownNameId } from '../dialects/names.ts';
import { contentEnd, isNormalStartTag } from '../scan/lookup.ts';
import { textOnlyEnd, type Parsed } from '../scan/parsed.ts';
import { Ending, NONE, TagFlag } from '../scan/tables.ts';

const [HTML, BODY, TABLE, TBODY, TR] = ['html', 'body', 'table', 'tbody', 'tr'].map(knownNameId);

/** An element as selectors see it. */
export class TreeNode {
  readonly depth: number;
  /** Its place among its parent's children, from 0. */
  readonly index: number;
  readonly previousSibling: TreeNode | null;
  lastChild: TreeNode | null = null;
  private placeOfType: [before: number, after: number] | null = null;

  constructor(
    /** `NONE` for the document, and for an element that a browser implies. */
    readonly row: number,
    readonly name: number,
    readonly parent: TreeNode | null,
    readonly end: number,
    readonly contentEnd: number,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.previousSibling = parent?.lastChild ?? null;
    this.index = this.previousSibling ? this.previousSibling.index + 1 : 0;
    if (parent) parent.lastChild = this;
  }

  /** How many siblings of its name stand before it and after it. Few selectors ask, so it is counted on demand. */
  siblingsOfType(): readonly [before: number, after: number] {
    if (this.placeOfType) return this.placeOfType;
    const counts = new Map<number, number>();
    for (let node = this.parent!.lastChild; node; node = node.previousSibling) {
      node.placeOfType = [0, counts.get(node.name) ?? 0];
      counts.set(node.name, node.placeOfType[1] + 1);
    }
    for (let node = this.parent!.lastChild; node; node = node.previousSibling) {
      node.placeOfType![0] = counts.get(node.name)! - node.placeOfType![1] - 1;
    }
    return this.placeOfType!;
  }
}

/**
 * The elements in document order. It is the hierarchy as written, with two things that style sheets count on: the
 * html, body and tbody that a browser implies, and an element without its end tag runs on to the end of its parent.
 */
export function elementTree(parsed: Parsed): TreeNode[] {
  const { text, tables, grammar } = parsed;
  const { tags, elements } = tables;
  const nodes: TreeNode[] = [];
  const document = new TreeNode(NONE, NONE, null, text.length, text.length);
  const open = [document];

  function implied(name: number, parent: TreeNode): TreeNode {
    if (parent.lastChild?.row === NONE) return parent.lastChild;
    nodes.push(new TreeNode(NONE, name, parent, parent.contentEnd, parent.contentEnd));
    return nodes.at(-1)!;
  }

  for (let row = 0; row < tags.count; row++) {
    if (!isNormalStartTag(tags, row)) continue;
    while (open.at(-1)!.end <= tags.begin[row]) open.pop();
    const name = tags.name[row];
    let parent = open.at(-1)!;
    if (parent === document && name !== HTML) parent = implied(HTML, parent);
    if (parent.name === HTML && !DOCUMENT_PARTS.hasId(name)) parent = implied(BODY, parent);
    if (parent.name === TABLE && name === TR) parent = implied(TBODY, parent);

    let [end, innerEnd] = [elements.end[row], contentEnd(tables, row)];
    if (elements.ending[row] === Ending.Missing) {
      if (tags.flags[row] & TagFlag.TextOnly) end = innerEnd = textOnlyEnd(parsed, row);
      else if (!hasTrait(grammar.dialect, name, Trait.NoNesting)) end = innerEnd = Math.max(parent.contentEnd, end);
    }
    const node = new TreeNode(row, name, parent, end, innerEnd);
    nodes.push(node);
    open.push(node);
  }
  return nodes;
}
