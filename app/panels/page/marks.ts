/** A box that is drawn over the page, in the page's own pixels from the frame's corner. */
export interface Mark {
  readonly kind: 'misplaced' | 'selected' | 'pointed';
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly label: string | null;
}

/** More would hide the page. */
const MAX_MARKS = 60;

const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

/** As the tree names it. */
function labelOf(element: Element): string {
  // A form's `id` property may be its control of that name.
  const id = element.getAttribute('id');
  return [element.localName + (id ? `#${id}` : ''), ...element.classList].join('.');
}

/** `null` if it is not shown. */
export function boxOf(node: Node | undefined): DOMRect | null {
  if (!node?.isConnected) return null;
  // What a closed details element holds has a box, but is not shown.
  if (isElement(node) && !node.checkVisibility() && node.getClientRects().length > 0) return null;
  const hasSize = ({ width, height }: DOMRect): boolean => width + height > 0;
  const own = isElement(node) ? node.getBoundingClientRect() : null;
  if (own && hasSize(own)) return own;
  // A text has no box of its own, and nor has an element with `display: contents`.
  const range = node.ownerDocument!.createRange();
  range.selectNodeContents(node);
  const content = range.getBoundingClientRect();
  return hasSize(content) ? content : null;
}

/** Those of some nodes that are in view. The first of an element's parts is named. */
export function marksFor(kind: Mark['kind'], nodes: readonly Node[], viewHeight: number): Mark[] {
  const marks: Mark[] = [];
  for (const node of nodes) {
    const box = marks.length < MAX_MARKS ? boxOf(node) : null;
    if (!box || box.bottom < 0 || box.top > viewHeight) continue;
    const label =
      isElement(node) && (kind === 'misplaced' ? marks.length < 4 : marks.length === 0) ? labelOf(node) : null;
    marks.push({ kind, left: box.left, top: box.top, width: box.width, height: box.height, label });
  }
  return marks;
}
