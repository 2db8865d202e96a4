import { useEffect, useId, useRef, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import type { Range } from '../../core/index.ts';
import type { RowsInView } from '../protocol/places.ts';
import { setApp } from '../workspace/store.ts';
import { rowAfterKey } from './keys.ts';
import { hoverProps } from './ranges.tsx';
import { ROW_HEIGHT, useRows, useWindow } from './use-rows.ts';

interface PagedListProps<Row> {
  readonly label: string;
  readonly page: RowsInView<Row>;
  readonly onWindow: (window: Range) => void;
  readonly current: number;
  readonly onChoose: (row: Row, index: number) => void;
  readonly rangeOf: (row: Row) => Range | null;
  readonly children: (row: Row, inView: readonly Row[]) => ReactNode;
  readonly rowHeight?: number;
  /** With this the list is a tree, all of which is open. */
  readonly treeItemOf?: (row: Row) => { readonly level: number; readonly name: string };
  /** Keys beyond those that move, by name. */
  readonly keys?: Readonly<Record<string, () => unknown>>;
}

/** A list box of any length, of which the worker sends only the part in view. */
export function PagedList<Row>(props: PagedListProps<Row>): ReactElement {
  const {
    label,
    page,
    onWindow,
    current,
    onChoose,
    rangeOf,
    children,
    rowHeight = ROW_HEIGHT,
    keys,
    treeItemOf,
  } = props;
  const id = useId();
  const rows = useRows(page.total, rowHeight, current);
  const { scroller, pageSize, scrollTo, styleOf, height } = rows;
  const rowAt = (index: number): Row | undefined => page.rows[index - page.first];
  /** A row that a key has moved to before it was fetched. */
  const awaited = useRef(-1);
  useWindow(rows.inView, onWindow);
  useEffect(() => () => setApp({ hover: null }), []);

  function choose(index: number): void {
    const row = rowAt(index);
    awaited.current = row ? -1 : index;
    if (row) onChoose(row, index);
    else scrollTo(index);
  }
  useEffect(() => {
    if (rowAt(awaited.current)) choose(awaited.current);
  });

  function onKeyDown(event: KeyboardEvent): void {
    const next = rowAfterKey(event.key, current, page.total, pageSize);
    if (next !== undefined) choose(next);
    else if (keys?.[event.key]) keys[event.key]();
    else if (event.key === 'Enter') choose(Math.max(current, 0));
    else return;
    event.preventDefault();
  }

  const items = rows.drawn.filter((index) => rowAt(index));
  const inView = items.map((index) => rowAt(index)!);
  return (
    <div
      ref={scroller}
      className="rows"
      role={treeItemOf ? 'tree' : 'listbox'}
      aria-label={label}
      aria-busy={items.length === 0}
      aria-activedescendant={items.includes(current) ? `${id}-${current}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div role="none" style={{ height }} />
      {items.map((index, at) => (
        <div
          key={index}
          id={`${id}-${index}`}
          className="row"
          role={treeItemOf ? 'treeitem' : 'option'}
          aria-level={treeItemOf?.(inView[at]).level}
          aria-label={treeItemOf?.(inView[at]).name}
          aria-selected={index === current}
          aria-posinset={treeItemOf ? undefined : index + 1}
          aria-setsize={treeItemOf ? undefined : page.total}
          style={styleOf(index)}
          onClick={() => choose(index)}
          {...hoverProps(rangeOf(inView[at]))}
        >
          {children(inView[at], inView)}
        </div>
      ))}
    </div>
  );
}
