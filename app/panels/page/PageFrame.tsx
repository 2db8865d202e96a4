import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { NONE } from '../../../core/tables.ts';
import type { Picture } from '../../protocol/drawing.ts';
import { clip } from '../../wording.ts';
import { attempt } from '../../workspace/notices.ts';
import { setApp, useApp } from '../../workspace/store.ts';
import { FrameView, type Overlaid } from './frame-view.ts';
import { elementsAt, hoverOver, selectSource } from './places.ts';
import type { SharedScroll } from './scrolling.ts';
import type { ShownDrawing } from './use-drawing.ts';

/** Images, fonts and animations move boxes, and a frame without scripts tells of none of them. */
const MEASURE_INTERVAL = 200;
const LABEL_HEIGHT = 18;
const NOTHING: readonly number[] = [];

interface PageFrameProps {
  readonly title: string;
  readonly picture: Picture;
  readonly drawing: ShownDrawing;
  /** The whole page that is drawn, if it is one. */
  readonly page: string | null;
  /** In pixels. With `null` the page is as wide as the frame. */
  readonly width: number | null;
  readonly scroll: SharedScroll;
  readonly selected: readonly number[];
  readonly misplaced?: readonly number[];
  /** These nodes are scrolled to, whenever the key changes. */
  readonly revealed: { readonly key: string; readonly nodes: readonly number[] };
}

export function PageFrame(props: PageFrameProps): ReactElement {
  const { title, picture, drawing, page, width, scroll, selected, misplaced = NOTHING, revealed } = props;
  const frame = useRef<HTMLIFrameElement>(null);
  const overlay = useRef<HTMLDivElement>(null);
  const view = useRef<FrameView>(null);
  const [overlaid, setOverlaid] = useState<Overlaid>({ scale: 1, left: 0, marks: [] });
  const [underPointer, setUnderPointer] = useState<{ picture: Picture; at: number } | null>(null);
  const hoverBegin = useApp((state) => state.hover?.begin);
  const pointed = useMemo(() => {
    if (underPointer?.picture === picture) return underPointer.at === NONE ? NOTHING : [underPointer.at];
    return hoverBegin === undefined ? NOTHING : elementsAt(picture, drawing, hoverBegin);
  }, [underPointer, hoverBegin, picture, drawing]);

  const measure = useEffectEvent((): void => {
    const next = view.current!.measure(width, { misplaced, selected, pointed });
    setOverlaid((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
  });
  const reveal = useEffectEvent((): void => void view.current!.reveal(revealed.nodes));

  useLayoutEffect(() => {
    const own = (view.current = new FrameView(frame.current!, overlay.current!, scroll));
    const controller = new AbortController();
    overlay.current!.addEventListener('wheel', (event) => own.onWheel(event), {
      passive: false,
      signal: controller.signal,
    });
    const unfollow = scroll.follow((offset, box) => {
      own.follow(offset, box);
      measure();
    });
    const observer = new ResizeObserver(() => measure());
    observer.observe(overlay.current!.parentElement!);
    const timer = setInterval(() => measure(), MEASURE_INTERVAL);
    return () => {
      controller.abort();
      unfollow();
      observer.disconnect();
      clearInterval(timer);
    };
  }, [scroll]);
  useLayoutEffect(() => view.current!.paint(picture, drawing.assets.dataAddresses), [picture, drawing.assets, scroll]);
  useLayoutEffect(() => measure(), [picture, width, misplaced, selected, pointed]);
  useEffect(() => reveal(), [revealed.key, width]);
  useEffect(() => () => setApp({ hover: null }), []);

  function point(at: number): void {
    if (underPointer?.picture === picture && underPointer.at === at) return;
    setUnderPointer({ picture, at });
    hoverOver(picture, drawing, at);
  }

  const { scale, left, marks } = overlaid;
  return (
    <figure className="page-frame">
      <figcaption>
        {title}
        <span className="hint">
          {[picture.mode === 'quirks' && 'quirks mode', scale < 1 && `${Math.round(scale * 100)}%`]
            .filter(Boolean)
            .join(' · ')}
        </span>
      </figcaption>
      <div className="page-stage">
        {/* The sandbox keeps the origin, so that the app can build and measure the page. It must never allow scripts. */}
        <iframe
          ref={frame}
          title={title}
          sandbox="allow-same-origin"
          referrerPolicy="no-referrer"
          scrolling="no"
          tabIndex={-1}
        />
        {marks.map((mark, at) => (
          <div
            key={at}
            className={`page-mark is-${mark.kind}`}
            style={{
              left: left + mark.left * scale,
              top: mark.top * scale,
              width: mark.width * scale,
              height: mark.height * scale,
            }}
          >
            {mark.label && (
              <span style={{ top: mark.top * scale >= LABEL_HEIGHT ? -LABEL_HEIGHT : Math.max(-mark.top * scale, 0) }}>
                {clip(mark.label, 40)}
              </span>
            )}
          </div>
        ))}
        <div
          ref={overlay}
          className="page-overlay"
          tabIndex={0}
          role="group"
          aria-label={`Scroll the ${title === 'As it is' ? 'page' : 'repaired page'}`}
          onScroll={() => view.current!.onOverlayScroll()}
          onPointerMove={(event) => point(view.current!.nodeAt(event.nativeEvent))}
          onPointerLeave={() => {
            setUnderPointer(null);
            setApp({ hover: null });
          }}
          onClick={(event) =>
            void attempt(() => selectSource(picture, drawing, view.current!.nodeAt(event.nativeEvent), page))
          }
        >
          <div />
        </div>
      </div>
    </figure>
  );
}
