import { isInlineName } from '../dialects/dialect.ts';
import { ORDINARY, PASSED_BY_ITEMS, SCOPE, STOPS_END_TAGS } from '../dialects/elements.ts';
import { HTML5 } from '../dialects/html5.ts';
import { NONE } from '../scan/tables.ts';
import type { TreeNode } from './node.ts';

/** The standard's "special" elements, which the end tag of an inline element around them does not end. */
export const isSpecial = (name: number): boolean =>
  STOPS_END_TAGS.hasId(name) || (!isInlineName(HTML5, name) && !ORDINARY.hasId(name));

/** An open element, and the places on the stack of the nearest ones, itself included, that stop a search. */
interface Entry {
  readonly node: TreeNode;
  readonly scope: number;
  readonly special: number;
  /** A list item looks this far for the one before it. */
  readonly itemBound: number;
}

/** The standard's stack of open elements. Each question takes constant time. */
export class OpenElements {
  private readonly stack: Entry[];
  /** By name: the places of the open elements. */
  private readonly places: number[][] = [];

  constructor(
    document: TreeNode,
    private readonly onPop: (node: TreeNode) => void,
  ) {
    this.stack = [{ node: document, scope: 0, special: 0, itemBound: 0 }];
  }

  get top(): Entry {
    return this.stack[this.stack.length - 1];
  }

  get current(): TreeNode {
    return this.top.node;
  }

  at(place: number): TreeNode {
    return this.stack[place].node;
  }

  /** The place of the innermost open element with one of these names, or `NONE`. It is also that element's depth. */
  placeOf(...names: number[]): number {
    let place = NONE;
    for (const name of names) place = Math.max(place, this.places[name]?.at(-1) ?? NONE);
    return place;
  }

  push(node: TreeNode, boundsScope: boolean): void {
    const { scope, special, itemBound } = this.top;
    const place = this.stack.length;
    const stops = boundsScope || (!node.isForeign && isSpecial(node.name));
    (this.places[node.name] ??= []).push(place);
    this.stack.push({
      node,
      scope: boundsScope || (!node.isForeign && SCOPE.hasId(node.name)) ? place : scope,
      special: stops ? place : special,
      itemBound: stops && !PASSED_BY_ITEMS.hasId(node.name) ? place : itemBound,
    });
  }

  /** Ends the innermost element of its name, while those in it stay open. It leaves the stack when they have. */
  remove(node: TreeNode): void {
    this.places[node.name].pop();
    this.popTo(this.stack.length);
  }

  /** Ends the element at a place, and those in it. */
  popTo(place: number): void {
    while (this.stack.length > 1) {
      const { name, depth } = this.current;
      const isRemoved = this.placeOf(name) !== depth;
      if (depth < place && !isRemoved) break;
      const { node } = this.stack.pop()!;
      if (isRemoved) continue;
      this.places[name].pop();
      this.onPop(node);
    }
  }
}
