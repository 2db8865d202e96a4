import { firstTagFrom } from '../scan/lookup.ts';
import { NONE, OUTSIDE } from '../scan/tables.ts';
import type { Element } from './element.ts';
import type { Segment } from './segment.ts';

export interface ElementVisitor {
  /** Return `'skip'` to pass over the element's children. `leave` is still called for it. */
  enter?(element: Element): 'skip' | void;
  leave?(element: Element): void;
}

export function childElementsOf({ source, begin, end }: Segment): Element[] {
  const views = source.state.parse();
  const { tags, elements } = views.tables;
  const first = firstTagFrom(tags, begin);
  const children: Element[] = [];
  for (let row = first; row < tags.count && tags.begin[row] < end; row++) {
    const parent = elements.parent[row];
    if (parent < first && parent !== OUTSIDE) children.push(views.element(row));
  }
  return children;
}

export function visitElements(segment: Segment, visitor: ElementVisitor): void {
  const path: { element: Element | null; children: Element[] }[] = [
    { element: null, children: segment.getChildElements().reverse() },
  ];
  while (path.length > 0) {
    const element = path.at(-1)!.children.pop();
    if (element) {
      const isSkipped = visitor.enter?.(element) === 'skip';
      path.push({ element, children: isSkipped ? [] : element.getChildElements().reverse() });
    } else {
      const left = path.pop()!.element;
      if (left) visitor.leave?.(left);
    }
  }
}

export function maxDepthOf({ source, begin, end }: Segment): number {
  const { tags, elements } = source.state.parse().tables;
  const first = firstTagFrom(tags, begin);
  const depths = new Int32Array(firstTagFrom(tags, end) - first);
  let max = 0;
  for (let at = 0; at < depths.length; at++) {
    const parent = elements.parent[first + at];
    if (parent === OUTSIDE) continue;
    depths[at] = parent === NONE || parent < first ? 1 : depths[parent - first] + 1;
    max = Math.max(max, depths[at]);
  }
  return max;
}
