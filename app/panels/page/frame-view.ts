import type { Picture } from '../../protocol/drawing.ts';
import type { FileRange } from '../../protocol/project.ts';
import { FrameDocument } from './frame-document.ts';
import { boxOf, marksFor, type Mark } from './marks.ts';
import { nodesOf } from './places.ts';
import { distanceTo, isAt, scrollersAround, type Offset, type SharedScroll } from './scrolling.ts';

/** The indexes of the nodes that get each kind of mark. */
export type Marked = Readonly<Record<Mark['kind'], readonly number[]>>;

/** Where the page lies under the overlay, and what is drawn over it. */
export interface Overlaid {
  readonly scale: number;
  readonly left: number;
  readonly marks: readonly Mark[];
}

/**
 * A frame under its overlay. WebKit delivers no events inside a frame that may not run scripts, so the overlay takes the
 * pointer, and it has the scroll bars: its one child is as large as the page.
 */
export class FrameView {
  private readonly content: FrameDocument;
  private shown: { picture: Picture; dataAddresses: ReadonlyMap<string, string> } | null = null;
  private scale = 1;
  private left = 0;

  constructor(
    private readonly frame: HTMLIFrameElement,
    private readonly overlay: HTMLElement,
    private readonly shared: SharedScroll,
  ) {
    this.content = new FrameDocument(frame);
  }

  private get root(): Element | null {
    return this.content.document?.scrollingElement ?? this.content.document?.documentElement ?? null;
  }

  paint(picture: Picture, dataAddresses: ReadonlyMap<string, string>): void {
    this.shown = { picture, dataAddresses };
    this.content.paint(picture, dataAddresses);
    // Adding a listener again changes nothing, and starting a document anew takes it off.
    this.content.document?.addEventListener('scroll', this.onPageScroll);
  }

  /** Lays the page out at a width, or else at the one that there is room for, and finds the boxes of the marks. */
  measure(wanted: number | null, marked: Marked): Overlaid {
    const { frame, overlay, content, shown } = this;
    if (shown && content.isLost) this.paint(shown.picture, shown.dataAddresses);
    const room = overlay.clientWidth;
    const width = wanted ?? room;
    const scale = room > 0 ? Math.min(room / width, 1) : 1;
    const isRescaled = scale !== this.scale;
    [this.scale, this.left] = [scale, Math.floor((room - width * scale) / 2)];
    const height = Math.floor(overlay.clientHeight / scale);
    Object.assign(frame.style, {
      width: `${width}px`,
      height: `${height}px`,
      left: `${this.left}px`,
      transform: `scale(${scale})`,
    });
    const { root } = this;
    const { style } = overlay.firstElementChild as HTMLElement;
    style.width = `${Math.floor((root?.scrollWidth ?? 0) * scale) + 2 * this.left}px`;
    const extent = `${Math.floor((root?.scrollHeight ?? 0) * scale)}px`;
    if (extent !== style.height || isRescaled) {
      style.height = extent;
      this.follow(this.shared.offset);
    }
    const marks = (['misplaced', 'selected', 'pointed'] as const).flatMap((kind) =>
      marksFor(
        kind,
        marked[kind].map((at) => content.nodes[at]),
        height,
      ),
    );
    return { scale, left: this.left, marks };
  }

  follow({ left, top }: Offset, box?: FileRange): void {
    const { overlay, scale, shown, content } = this;
    const scrolled = box
      ? shown && (content.nodes[nodesOf(shown.picture, [box])[0]] as Element | undefined)
      : this.root;
    scrolled?.scrollTo({ left, top, behavior: 'instant' });
    if (!box && !isAt(overlay, { left, top }, scale)) overlay.scrollTo(left * scale, top * scale);
  }

  onOverlayScroll(): void {
    const { overlay, scale, shared } = this;
    if (!isAt(overlay, shared.offset, scale))
      shared.scroll({ left: overlay.scrollLeft / scale, top: overlay.scrollTop / scale });
  }

  /** The browser's own search can scroll the page. */
  private readonly onPageScroll = (): void => {
    const { root, shared } = this;
    if (root && !isAt(root, shared.offset)) shared.scroll({ left: root.scrollLeft, top: root.scrollTop });
  };

  private elementAt({ clientX, clientY }: MouseEvent): Element | null {
    const corner = this.frame.getBoundingClientRect();
    return (
      this.content.document?.elementFromPoint(
        (clientX - corner.left) / this.scale,
        (clientY - corner.top) / this.scale,
      ) ?? null
    );
  }

  /** The index of the element under the pointer, or -1. */
  nodeAt(event: MouseEvent): number {
    return this.content.nodes.indexOf(this.elementAt(event)!);
  }

  private scrollInside(box: Element, distance: number): void {
    box.scrollTo({ top: box.scrollTop + distance, behavior: 'instant' });
    const startTag = this.shown!.picture.nodes[this.content.nodes.indexOf(box)];
    if (startTag?.end) this.shared.scroll({ left: box.scrollLeft, top: box.scrollTop }, startTag);
  }

  /** The wheel is for a box with a scroll bar of its own, as long as that can move. */
  onWheel(event: WheelEvent): void {
    const { deltaY, ctrlKey } = event;
    const box = scrollersAround(ctrlKey || deltaY === 0 ? null : this.elementAt(event)).find(
      ({ scrollTop, scrollHeight, clientHeight }) =>
        deltaY < 0 ? scrollTop > 0 : scrollTop + clientHeight < scrollHeight - 1,
    );
    if (!box) return;
    event.preventDefault();
    this.scrollInside(box, deltaY / this.scale);
  }

  /** Scrolls to the first of some nodes that is shown. Returns whether one is. */
  reveal(indexes: readonly number[]): boolean {
    const { content, root } = this;
    const node = indexes.map((at) => content.nodes[at]).find(boxOf);
    if (!node || !root) return false;
    for (const box of scrollersAround(node.parentElement))
      this.scrollInside(box, distanceTo(boxOf(node)!, box.getBoundingClientRect().top, box.clientHeight));
    const distance = distanceTo(boxOf(node)!, 0, this.frame.clientHeight);
    if (distance !== 0) this.shared.scroll({ left: root.scrollLeft, top: Math.max(root.scrollTop + distance, 0) });
    return true;
  }
}
