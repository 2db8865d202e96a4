import type { ReactElement, ReactNode } from 'react';
import type { Place } from '../protocol/places.ts';
import { setApp } from '../workspace/store.ts';
import { goTo } from '../actions/places.ts';
import type { FileRange } from '../protocol/project.ts';
import { attempt } from '../workspace/notices.ts';

interface HoverProps {
  readonly onPointerEnter: () => void;
  readonly onPointerLeave: () => void;
}

/** Makes an element preview a range in the editor while the pointer is over it. */
export function hoverProps(range: FileRange | null | undefined): HoverProps {
  return {
    onPointerEnter: () => setApp({ hover: range && !range.file ? { begin: range.begin, end: range.end } : null }),
    onPointerLeave: () => setApp({ hover: null }),
  };
}

interface RangeLinkProps {
  readonly range: FileRange;
  /** By default the range is selected, in the file that it is in. */
  readonly onChoose?: () => void;
  readonly children: ReactNode;
}

export function RangeLink({
  range,
  onChoose = () => void attempt(() => goTo(range)),
  children,
}: RangeLinkProps): ReactElement {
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
      {place.file && <bdi title={place.file}>{place.file.split('/').at(-1)}:</bdi>}
      {place.row}:{place.column}
    </span>
  );
}
