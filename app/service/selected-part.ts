import { Segment, type Range } from '../../core/index.ts';
import type { View } from '../protocol/schema.ts';
import { elementsOf } from './outline/elements.ts';
import type { Snapshot } from './snapshot.ts';

/** The library's own element if it has this very range, as code can name that without positions of its end. */
export function segmentFor({ source }: Snapshot, { begin, end }: Range): Segment {
  const written = source.getTagAt(begin)?.element;
  return written?.begin === begin && written.end === end ? written : new Segment(source, begin, end);
}

/** The first element that a CSS selector matches. Throws a sentence if none does, or if it cannot be read. */
export async function partBySelector(snapshot: Snapshot, selector: string, view: View): Promise<Segment> {
  const [{ compileSelector }, tree] = await Promise.all([import('./selector.ts'), elementsOf(snapshot, view)]);
  const element = tree.all.find(compileSelector(tree, selector));
  if (!element) throw new Error(`No element matches ${selector.trim()}.`);
  return segmentFor(snapshot, element);
}
