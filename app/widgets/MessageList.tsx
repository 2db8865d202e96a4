import { useState, type ReactElement } from 'react';
import type { Range } from '../../core/index.ts';
import type { RowsInView, Place } from '../protocol/places.ts';
import { attempt } from '../workspace/notices.ts';
import { useApp } from '../workspace/store.ts';
import { Button } from './buttons.tsx';
import { PagedList } from './PagedList.tsx';
import { RowColumn } from './ranges.tsx';
import { goTo } from '../actions/places.ts';

export const MESSAGE_HEIGHT = 62;

interface MessageListProps {
  readonly label: string;
  readonly page: RowsInView<Place & { readonly message: string; readonly kind?: string }>;
  readonly onWindow: (window: Range) => void;
  /** A button under the list for the current row. Enter runs it too. */
  readonly action?: { readonly label: string; readonly run: (index: number) => Promise<void> };
}

/** Sentences about places in the source. The current one is the one that begins at the selection. */
export function MessageList({ label, page, onWindow, action }: MessageListProps): ReactElement {
  const caret = useApp((state) => state.selection.begin);
  const [chosen, setChosen] = useState({ index: -1, begin: -1 });
  const atCaret = page.rows.findIndex(({ begin, file }) => begin === caret && !file);
  // Several can begin at one place, and then the one that was chosen stays current.
  const current = chosen.begin === caret ? chosen.index : atCaret < 0 ? -1 : page.first + atCaret;
  return (
    <>
      {' '}
      <PagedList
        label={label}
        page={page}
        onWindow={onWindow}
        rowHeight={MESSAGE_HEIGHT}
        current={current}
        keys={action && current >= 0 ? { Enter: () => attempt(() => action.run(current)) } : undefined}
        rangeOf={(row) => row}
        onChoose={(row, index) => {
          setChosen({ index, begin: row.begin });
          void attempt(() => goTo(row));
        }}
      >
        {(row) => (
          <>
            <span className="three-lines" title={row.message}>
              {row.kind && <span className="badge">{row.kind.replace('-', ' ')}</span>} {row.message}
            </span>{' '}
            <RowColumn place={row} />
          </>
        )}
      </PagedList>
      {action && (
        <div className="bar bar-foot">
          <Button disabled={current < 0} run={() => action.run(current)}>
            {action.label}
          </Button>
          <span className="hint">{current < 0 ? 'Choose a row first.' : 'or press Enter'}</span>
        </div>
      )}
    </>
  );
}
