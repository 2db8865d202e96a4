import { defaultRangeExtractor, useVirtualizer, type Virtualizer } from '@tanstack/react-virtual';
import { useCallback, useEffect, useLayoutEffect, useState, type CSSProperties } from 'react';
import type { Range } from '../../core/text/range.ts';

export const ROW_HEIGHT = 24;

export interface Rows {
  readonly virtualizer: Virtualizer<HTMLDivElement, HTMLElement>;
  readonly setScroller: (element: HTMLDivElement | null) => void;
  /** How many rows Page Down moves by. */
  readonly pageSize: number;
}

/** Draws only the rows in view, and the `current` one, which it scrolls to and assistive tools point at. */
export function useRows(count: number, rowHeight: number, current: number = -1): Rows {
  const [scroller, setScroller] = useState<HTMLDivElement | null>(null);
  const virtualizer = useVirtualizer<HTMLDivElement, HTMLElement>({
    count,
    getScrollElement: () => scroller,
    estimateSize: () => rowHeight,
    overscan: 4,
    rangeExtractor: useCallback(
      (range: Parameters<typeof defaultRangeExtractor>[0]) => {
        const inView = defaultRangeExtractor(range);
        const isApart = current >= 0 && current < range.count && !inView.includes(current);
        return isApart ? [...inView, current].sort((a, b) => a - b) : inView;
      },
      [current],
    ),
  });
  useLayoutEffect(() => {
    if (current >= 0 && scroller) virtualizer.scrollToIndex(current);
  }, [current, scroller, virtualizer]);
  return {
    virtualizer,
    setScroller,
    pageSize: Math.max(Math.floor((virtualizer.scrollRect?.height ?? 0) / rowHeight), 1),
  };
}

const WINDOW_STEP = 25;
export const FIRST_WINDOW: Range = { begin: 0, end: 2 * WINDOW_STEP };

/** Reports which rows to fetch: those in view and a margin, in steps, so that a small scroll asks for nothing. */
export function useWindow({ virtualizer }: Rows, onWindow: (window: Range) => void): void {
  const { startIndex = 0, endIndex = 0 } = virtualizer.range ?? {};
  const begin = Math.max(Math.floor(startIndex / WINDOW_STEP) - 1, 0) * WINDOW_STEP;
  const end = (Math.floor(endIndex / WINDOW_STEP) + 2) * WINDOW_STEP;
  useEffect(() => onWindow({ begin, end }), [begin, end, onWindow]);
}

export const rowStyle = (top: number, height?: number): CSSProperties => ({ top, height });

/** Where a key of a list moves to from a row, or `undefined` for any other key. */
export function rowAfterKey(key: string, at: number, count: number, pageSize: number): number | undefined {
  const moves: Record<string, number> = {
    ArrowDown: at + 1,
    ArrowUp: at - 1,
    PageDown: at + pageSize,
    PageUp: at - pageSize,
    Home: 0,
    End: count - 1,
  };
  return key in moves ? Math.max(Math.min(moves[key], count - 1), 0) : undefined;
}

const MAX_INDENT = 16;

/** Indents by depth, less as much as keeps the deepest row in view near the left edge. */
export function indenter(depthsInView: readonly number[]): (depth: number) => CSSProperties {
  const shift = Math.max(Math.max(0, ...depthsInView) - MAX_INDENT, 0);
  return (depth) => ({ '--depth': Math.min(Math.max(depth - shift, 0), MAX_INDENT) }) as CSSProperties;
}
