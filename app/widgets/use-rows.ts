import { useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useEffect, useLayoutEffect, useRef, type CSSProperties, type RefObject } from 'react';
import type { Range } from '../../core/index.ts';
import { usePreferences } from '../workspace/preferences.ts';

export const ROW_HEIGHT = 24;
const OVERSCAN = 3;
/**
 * Browsers cannot lay out a box much taller, and the virtualiser then never reaches the last rows.
 * So it is told of a longer list's rows at a smaller scale, and they pass by faster than the list scrolls.
 */
const MAX_HEIGHT = 15_000_000;

export interface Rows {
  readonly scroller: RefObject<HTMLDivElement | null>;
  readonly inView: Range;
  /** The rows to draw: those in view, and the current one, which assistive tools point at. */
  readonly drawn: readonly number[];
  readonly height: number;
  readonly styleOf: (index: number) => CSSProperties;
  readonly scrollTo: (index: number) => void;
  /** How many rows Page Down moves by. */
  readonly pageSize: number;
}

/** A list of rows of one height. It scrolls to `current`. */
export function useRows(count: number, usualHeight: number, current: number): Rows {
  const rowHeight = Math.round((usualHeight * usePreferences((preferences) => preferences.fontSize)) / 100);
  const scroller = useRef<HTMLDivElement>(null);
  const scale = Math.min(MAX_HEIGHT / (count * rowHeight), 1);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight * scale,
    overscan: OVERSCAN,
  });
  const [top, size] = [virtualizer.scrollOffset ?? 0, virtualizer.scrollRect?.height ?? 0];

  const scrollTo = useCallback(
    (index: number) => {
      const { scrollTop, clientHeight } = scroller.current!;
      const [lowest, highest] = [((index + 1) * rowHeight - clientHeight) * scale, index * rowHeight * scale];
      const nearest = Math.min(Math.max(scrollTop, lowest), highest);
      // A step by key scrolls as little as it can; a jump shows what is around its row.
      const isJump = Math.abs(nearest - scrollTop) > 2 * rowHeight;
      if (nearest !== scrollTop) virtualizer.scrollToOffset(isJump ? (lowest + highest) / 2 : nearest);
    },
    [rowHeight, scale, virtualizer],
  );
  useLayoutEffect(() => {
    if (current >= 0) scrollTo(current);
  }, [current, scrollTo]);

  const isNear = (index: number): boolean => Math.abs(index * rowHeight - top / scale - size / 2) < size;
  const drawn = virtualizer.getVirtualIndexes().filter((index) => scale === 1 || isNear(index));
  const isApart = current >= 0 && current < count && !drawn.includes(current);
  const height = count * rowHeight * scale + size * (1 - scale);
  return {
    scroller,
    inView: { begin: drawn[0] ?? 0, end: (drawn.at(-1) ?? -1) + 1 },
    drawn: isApart ? [...drawn, current].sort((a, b) => a - b) : drawn,
    height,
    styleOf: (index) => ({
      top: Math.min(index * rowHeight + top - top / scale, height - rowHeight),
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
