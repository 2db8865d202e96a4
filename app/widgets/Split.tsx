import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactElement, type ReactNode } from 'react';

interface SplitProps {
  readonly direction: 'row' | 'column';
  /** The share of the first part to begin with, in per cent. */
  readonly share: number;
  readonly label: string;
  readonly children: [ReactNode, ReactNode];
}

const [MIN_SHARE, MAX_SHARE, KEY_STEP] = [12, 88, 3];

/** Two parts with a divider to drag or move by key. The libraries for this would take 6% of the first load. */
export function Split({ direction, share: initial, label, children: [first, second] }: SplitProps): ReactElement {
  const [share, setShare] = useState(initial);
  const box = useRef<HTMLDivElement>(null);
  const moveTo = (wanted: number): void => setShare(Math.min(Math.max(wanted, MIN_SHARE), MAX_SHARE));

  function onPointerMove({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = box.current!.getBoundingClientRect();
    moveTo(100 * (direction === 'row' ? (clientX - left) / width : (clientY - top) / height));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [less, more] = direction === 'row' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const wanted = { [less]: share - KEY_STEP, [more]: share + KEY_STEP, Home: 0, End: 100, Enter: initial }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    moveTo(wanted);
  }

  return (
    <div ref={box} className="split" style={{ flexDirection: direction }}>
      <div style={{ flexGrow: share }}>{first}</div>
      <div
        role="separator"
        aria-label={label}
        aria-orientation={direction === 'row' ? 'vertical' : 'horizontal'}
        aria-valuemin={MIN_SHARE}
        aria-valuemax={MAX_SHARE}
        aria-valuenow={Math.round(share)}
        tabIndex={0}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={onPointerMove}
        onDoubleClick={() => setShare(initial)}
        onKeyDown={onKeyDown}
      />
      <div style={{ flexGrow: 100 - share }}>{second}</div>
    </div>
  );
}
