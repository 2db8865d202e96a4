import type { FileRange } from '../../protocol/project.ts';

/** How far the page, or a box in it, is scrolled. It is in the page's own pixels. */
export interface Offset {
  readonly left: number;
  readonly top: number;
}

/** `box` is the start tag of the element that has scrolled, unless that is the page. */
type Follower = (offset: Offset, box?: FileRange) => void;

/** What makes frames scroll together. */
export class SharedScroll {
  offset: Offset = { left: 0, top: 0 };
  private readonly followers = new Set<Follower>();

  follow(follower: Follower): () => void {
    this.followers.add(follower);
    return () => void this.followers.delete(follower);
  }

  scroll(offset: Offset, box?: FileRange): void {
    if (!box) this.offset = offset;
    for (const follower of this.followers) follower(offset, box);
  }
}

/** Whether a box stands where an offset would put it. A short one cannot follow all the way. */
export function isAt(box: Element, { left, top }: Offset, scale: number = 1): boolean {
  const [maxLeft, maxTop] = [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight];
  return (
    Math.abs(box.scrollTop - Math.min(top * scale, maxTop)) <= 1 &&
    Math.abs(box.scrollLeft - Math.min(left * scale, maxLeft)) <= 1
  );
}

/** The boxes around an element that have a scroll bar of their own, innermost first. */
export function scrollersAround(element: Element | null): Element[] {
  const scrollers: Element[] = [];
  for (let box = element; box?.parentElement; box = box.parentElement) {
    if (box.scrollHeight <= box.clientHeight + 1 || box === box.ownerDocument.scrollingElement) continue;
    const overflowOf = (styled: Element): string =>
      styled.ownerDocument.defaultView!.getComputedStyle(styled).overflowY;
    // The body's overflow is the window's, unless the root has one of its own.
    const isWindow = box === box.ownerDocument.body && overflowOf(box.parentElement) === 'visible';
    if (!isWindow && /auto|scroll/.test(overflowOf(box))) scrollers.push(box);
  }
  return scrollers;
}

/** How far to scroll a view so that a box comes into it. That is 0 if enough of it is in view. */
export function distanceTo(box: DOMRect, viewTop: number, viewHeight: number): number {
  const [top, bottom] = [box.top - viewTop, box.bottom - viewTop];
  const enough = Math.min(box.height, viewHeight / 3) - 1;
  const isSeen = top < viewHeight - enough && bottom > enough;
  return isSeen ? 0 : top - viewHeight / 3;
}
