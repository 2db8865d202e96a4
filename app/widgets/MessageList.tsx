import { useState, type ReactElement } from 'react';
import type { Range } from '../../core/index.ts';
import { select } from '../editor/commands.ts';
import type { Page, Place } from '../protocol/places.ts';
import { useApp } from '../workspace/store.ts';
import { PagedList } from './PagedList.tsx';
import { RowColumn } from './ranges.tsx';

export const MESSAGE_HEIGHT = 62;

interface MessageListProps {
  readonly label: string;
  readonly page: Page<Place & { readonly message: string; readonly kind?: string }>;
  readonly onWindow: (window: Range) => void;
}

/** Sentences about places in the source. The current one is the one that begins at the selection. */
export function MessageList({ label, page, onWindow }: MessageListProps): ReactElement {
  const caret = useApp((state) => state.selection.begin);
  const [chosen, setChosen] = useState({ index: -1, begin: -1 });
  const atCaret = page.rows.findIndex(({ begin }) => begin === caret);
  return (
    <PagedList
      label={label}
      page={page}
      onWindow={onWindow}
      rowHeight={MESSAGE_HEIGHT}
      // Several can begin at one place, and then the one that was chosen stays current.
      current={chosen.begin === caret ? chosen.index : atCaret < 0 ? -1 : page.first + atCaret}
      rangeOf={(row) => row}
      onChoose={(row, index) => {
        setChosen({ index, begin: row.begin });
        select(row);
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
  );
}
