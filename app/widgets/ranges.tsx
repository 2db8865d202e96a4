import type { ReactElement, ReactNode } from 'react';
import type { Range } from '../../core/index.ts';
import { select } from '../editor/commands.ts';
import type { Place } from '../protocol/places.ts';
import { setApp } from '../workspace/store.ts';

interface HoverProps {
  readonly onPointerEnter: () => void;
  readonly onPointerLeave: () => void;
}

/** Makes an element preview a range in the editor while the pointer is over it. */
export function hoverProps(range: Range | null | undefined): HoverProps {
  return {
    onPointerEnter: () => setApp({ hover: range ? { begin: range.begin, end: range.end } : null }),
    onPointerLeave: () => setApp({ hover: null }),
  };
}

interface RangeLinkProps {
  readonly range: Range;
  /** By default the range is selected. */
  readonly onChoose?: () => void;
  readonly children: ReactNode;
}

export function RangeLink({ range, onChoose = () => select(range), children }: RangeLinkProps): ReactElement {
  const choose = (): void => {
    // The link may be gone after this, and then the pointer never leaves it.
    setApp({ hover: null });
    onChoose();
  };
  return (
    <button type="button" className="link" onClick={choose} {...hoverProps(range)}>
      {children}
    </button>
  );
}

export function RowColumn({ place }: { place: Place }): ReactElement {
  return (
    <span className="row-column">
      {place.row}:{place.column}
    </span>
  );
}
