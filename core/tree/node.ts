import { NONE } from '../scan/tables.ts';

/** An element of a browser's tree, or the document. */
export class TreeNode {
  readonly depth: number;
  /** Its place among its parent's children, from 0. */
  readonly index: number;
  lastChild: TreeNode | null = null;
  /** Where it ends, with and without its end tag. */
  end = NONE;
  contentEnd = NONE;
  endTagRow = NONE;
  /** It is svg or math, or an element of an XML document. */
  isForeign = false;
  /** It stands between the rows or cells of a table, so a browser moves it to just before that table. */
  isFostered = false;
  /** The form that had begun and not ended when it began. That need not be an ancestor. */
  form: TreeNode | null = null;

  constructor(
    /** That of its start tag. `NONE` for the document, and for an element that a browser implies. */
    public row: number,
    readonly name: number,
    readonly parent: TreeNode | null,
    /** A browser ignores its start tag, so it holds nothing and is none of its parent's children. */
    readonly isDropped = false,
    readonly previousSibling: TreeNode | null = parent?.lastChild ?? null,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.index = previousSibling ? previousSibling.index + 1 : 0;
    if (parent && !isDropped) parent.lastChild = this;
  }

  private placeOfType: [before: number, after: number] | null = null;

  /** How many siblings of its name stand before it and after it. Few selectors ask, so it is counted on demand. */
  siblingsOfType(): readonly [before: number, after: number] {
    if (this.placeOfType || this.isDropped) return this.placeOfType ?? [0, 0];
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
