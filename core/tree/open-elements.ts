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
  top: Entry;
  current: TreeNode;
  private readonly stack: Entry[];
  /** By name: the places of the open elements. */
  private readonly places: (number[] | undefined)[];

  constructor(
    document: TreeNode,
    nameCount: number,
    private readonly onPop: (node: TreeNode) => void,
  ) {
    this.top = { node: document, scope: 0, special: 0, itemBound: 0 };
    this.current = document;
    this.stack = [this.top];
    this.places = Array<number[] | undefined>(nameCount).fill(undefined);
  }

  at(place: number): TreeNode {
    return this.stack[place].node;
  }

  /** The place of the innermost open element with this name, or `NONE`. It is also that element's depth. */
  placeOf(name: number): number {
    const places = this.places[name];
    return places === undefined || places.length === 0 ? NONE : places[places.length - 1];
  }

  placeOfAny(names: readonly number[]): number {
    let place = NONE;
    for (const name of names) place = Math.max(place, this.placeOf(name));
    return place;
  }

  push(node: TreeNode, boundsScope: boolean): void {
    const { scope, special, itemBound } = this.top;
    const place = this.stack.length;
    const stops = boundsScope || (!node.isForeign && isSpecial(node.name));
    (this.places[node.name] ??= []).push(place);
    this.current = node;
    this.top = {
      node,
      scope: boundsScope || (!node.isForeign && SCOPE.hasId(node.name)) ? place : scope,
      special: stops ? place : special,
      itemBound: stops && !PASSED_BY_ITEMS.hasId(node.name) ? place : itemBound,
    };
    this.stack.push(this.top);
  }

  /** Ends the innermost element of its name, while those in it stay open. It leaves the stack when they have. */
  remove(node: TreeNode): void {
    this.places[node.name]!.pop();
    this.popTo(this.stack.length);
  }

  /** Ends the element at a place, and those in it. */
  popTo(place: number): void {
    while (this.stack.length > 1) {
      const { name, depth } = this.current;
      const isRemoved = this.placeOf(name) !== depth;
      if (depth < place && !isRemoved) break;
      const { node } = this.stack.pop()!;
      this.top = this.stack[this.stack.length - 1];
      this.current = this.top.node;
      if (isRemoved) continue;
      this.places[name]!.pop();
      this.onPop(node);
    }
  }
}
