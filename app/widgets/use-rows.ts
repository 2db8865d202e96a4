import { useCallback, useEffect, useLayoutEffect, useRef, useState, type CSSProperties } from 'react';
import { flushSync } from 'react-dom';
import type { Range } from '../../core/index.ts';

export const ROW_HEIGHT = 24;
const OVERSCAN = 3;
/** Browsers cannot lay out a box much taller. The rows of a longer list pass by faster than it scrolls. */
const MAX_HEIGHT = 15_000_000;

export interface Rows {
  readonly setScroller: (element: HTMLDivElement) => () => void;
  readonly inView: Range;
  /** The rows to draw: those in view, and the current one, which assistive tools point at. */
  readonly drawn: readonly number[];
  readonly height: number;
  readonly styleOf: (index: number) => CSSProperties;
  readonly scrollTo: (index: number) => void;
  /** How many rows Page Down moves by. */
  readonly pageSize: number;
}

/** A list of rows of one height, at a cost that does not depend on how many there are. It scrolls to `current`. */
export function useRows(count: number, rowHeight: number, current: number): Rows {
  const scroller = useRef<HTMLDivElement>(null);
  const [{ top, size }, setView] = useState({ top: 0, size: 0 });
  const measure = useCallback(() => {
    const { scrollTop, clientHeight } = scroller.current!;
    setView((view) =>
      view.top === scrollTop && view.size === clientHeight ? view : { top: scrollTop, size: clientHeight },
    );
  }, []);
  const setScroller = useCallback(
    (element: HTMLDivElement) => {
      scroller.current = element;
      const onScroll = (): void => flushSync(measure);
      const observer = new ResizeObserver(measure);
      observer.observe(element);
      element.addEventListener('scroll', onScroll, { passive: true });
      return () => {
        observer.disconnect();
        element.removeEventListener('scroll', onScroll);
      };
    },
    [measure],
  );

  const height = Math.min(count * rowHeight, MAX_HEIGHT);
  const speed = height < count * rowHeight ? (count * rowHeight - size) / (height - size) : 1;
  const scrollTo = useCallback(
    (index: number) => {
      const element = scroller.current!;
      const [lowest, highest] = [(index + 1) * rowHeight - element.clientHeight, index * rowHeight];
      const now = element.scrollTop * speed;
      const nearest = Math.min(Math.max(now, lowest), highest);
      // A step by key scrolls as little as it can; a jump shows what is around its row.
      const isJump = Math.abs(nearest - now) > 2 * rowHeight;
      if (nearest !== now) element.scrollTop = (isJump ? (lowest + highest) / 2 : nearest) / speed;
      measure();
    },
    [rowHeight, speed, measure],
  );
  useLayoutEffect(() => {
    if (current >= 0) scrollTo(current);
  }, [current, scrollTo]);

  const offset = Math.max(Math.min(top, height - size), 0) * speed;
  const begin = Math.max(Math.floor(offset / rowHeight) - OVERSCAN, 0);
  const end = Math.min(Math.ceil((offset + size) / rowHeight) + OVERSCAN, count);
  const drawn = Array.from({ length: Math.max(end - begin, 0) }, (_, at) => begin + at);
  if (current >= 0 && current < begin) drawn.unshift(current);
  else if (current >= end && current < count) drawn.push(current);
  return {
    setScroller,
    inView: { begin, end },
    drawn,
    height,
    styleOf: (index) => ({
      top: Math.min(index * rowHeight - offset + offset / speed, height - rowHeight),
      height: rowHeight,
    }),
    scrollTo,
    pageSize: Math.max(Math.floor(size / rowHeight), 1),
  };
}

const WINDOW_STEP = 25;
export const FIRST_WINDOW: Range = { begin: 0, end: 2 * WINDOW_STEP };

/** Reports which rows to fetch: those in view and a margin, in steps, so that a small scroll asks for nothing. */
export function useWindow(inView: Range, onWindow: (window: Range) => void): void {
  const begin = Math.max(Math.floor(inView.begin / WINDOW_STEP) - 1, 0) * WINDOW_STEP;
  const end = (Math.floor(inView.end / WINDOW_STEP) + 2) * WINDOW_STEP;
  useEffect(() => onWindow({ begin, end }), [begin, end, onWindow]);
}

const MAX_INDENT = 12;

/** Indents by depth, less as much as keeps the deepest row in view near the left edge. */
export function indenter(depthsInView: readonly number[]): (depth: number) => CSSProperties {
  const shift = Math.max(Math.max(0, ...depthsInView) - MAX_INDENT, 0);
  return (depth) => ({ '--depth': Math.min(Math.max(depth - shift, 0), MAX_INDENT) }) as CSSProperties;
}
