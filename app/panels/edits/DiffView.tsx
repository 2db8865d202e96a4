import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { select } from '../../editor/commands.ts';
import type { DiffRow } from '../../protocol/edits.ts';
import { Button, IconButton } from '../../widgets/buttons.tsx';
import { DiffRowView } from '../../widgets/DiffRowView.tsx';
import { Segmented } from '../../widgets/fields.tsx';
import { Empty } from '../../widgets/states.tsx';
import { FIRST_WINDOW, useWindow } from '../../widgets/use-rows.ts';
import { formatCount, plural } from '../../wording.ts';
import { prefer, usePreferences } from '../../workspace/preferences.ts';
import { useQuery } from '../../workspace/requests/use-query.ts';

const LINE_HEIGHT = 19;

export function DiffView(): ReactElement {
  const isSideBySide = usePreferences((preferences) => preferences.isDiffSideBySide);
  const [window, setWindow] = useState(FIRST_WINDOW);
  const [unfolded, setUnfolded] = useState<number[]>([]);
  const [stop, setStop] = useState(-1);
  const diff = useQuery('diff', [window, { isSideBySide, unfolded }]).value;
  const count = diff?.stops.row.length ?? 0;
  const scroller = useRef<HTMLDivElement>(null);
  // Rows wrap, so unlike those of the other lists they have to be measured.
  const virtualizer = useVirtualizer({
    count: diff?.total ?? 0,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT,
    overscan: 4,
  });
  useWindow({ begin: virtualizer.range?.startIndex ?? 0, end: virtualizer.range?.endIndex ?? 0 }, setWindow);

  function stepBy(direction: 1 | -1): void {
    const { row, begin, end } = diff!.stops;
    const next = (Math.max(stop, direction < 0 ? 0 : -1) + direction + count) % count;
    setStop(next);
    virtualizer.scrollToIndex(row[next], { align: 'center' });
    select({ begin: begin[next], end: end[next] });
  }

  function content(row: DiffRow): ReactNode {
    if (row.kind !== 'fold') return <DiffRowView row={row} isSideBySide={isSideBySide} />;
    return (
      <Button className="diff-fold" icon="expand" run={() => setUnfolded([...unfolded, row.firstRow])}>
        {plural(row.count, 'unchanged row')}
      </Button>
    );
  }

  return (
    <>
      <div className="bar bar-between">
        <Segmented
          label="Layout of the diff"
          value={isSideBySide ? 'side' : 'unified'}
          options={{ unified: 'Unified', side: 'Side by side' }}
          onChange={(layout) => prefer({ isDiffSideBySide: layout === 'side' })}
        />
        <span className="spacer" />
        <span className="hint">
          {stop >= 0 && stop < count && `${formatCount(stop + 1)} of `}
          {plural(count, 'change')}
        </span>
        <IconButton icon="up" label="Previous change" disabled={count === 0} repeats run={() => stepBy(-1)} />
        <IconButton icon="down" label="Next change" disabled={count === 0} repeats run={() => stepBy(1)} />
      </div>
      <div ref={scroller} className="rows diff" role="group" aria-label="Diff" tabIndex={0}>
        {diff?.total === 0 && <Empty title="The output is the same as the source" />}
        <div style={{ height: virtualizer.getTotalSize() }} />
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const row = diff!.rows[index - diff!.first];
          return (
            row && (
              <div
                key={index}
                ref={virtualizer.measureElement}
                data-index={index}
                className={index === diff!.stops.row[stop] ? 'diff-slot is-current' : 'diff-slot'}
                style={{ top: start }}
                onClick={() => row.kind !== 'fold' && getSelection()?.isCollapsed !== false && select(row.range)}
              >
                {content(row)}
              </div>
            )
          );
        })}
      </div>
    </>
  );
}
