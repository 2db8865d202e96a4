import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';

interface SplitProps {
  readonly direction: 'row' | 'column';
  /** The share of the first part to begin with, in per cent. */
  readonly share: number;
  /** While this is set, the second part starts at least so many pixels large. */
  readonly room?: number;
  readonly label: string;
  readonly children: [ReactNode, ReactNode];
}

/** In pixels. A wider grip would cover the scroll bar beside it. */
const GRIP = { fine: 7, coarse: 20 };

export function Split({ direction, share, room = 0, label, children: [first, second] }: SplitProps): ReactElement {
  const panel = usePanelRef();
  /** The size to go back to, unless the user has chosen another than `room` meanwhile. */
  const before = useRef<{ share: number; room: number } | null>(null);
  useEffect(() => {
    const [widened, size] = [before.current, room > 0 || before.current ? panel.current?.getSize() : undefined];
    if (!size) return;
    const isAsWidened = widened && Math.abs(size.inPixels - widened.room) < 2;
    const own = isAsWidened ? widened.share : size.asPercentage;
    before.current = (size.inPixels * own) / size.asPercentage < room ? { share: own, room } : null;
    if (before.current) panel.current!.resize(room);
    else if (isAsWidened) panel.current!.resize(`${own}%`);
  }, [panel, room]);
  return (
    <Group orientation={direction === 'row' ? 'horizontal' : 'vertical'} resizeTargetMinimumSize={GRIP}>
      <Panel defaultSize={`${share}%`} minSize="12%">
        {first}
      </Panel>
      <Separator className="separator" aria-label={label} />
      <Panel panelRef={panel} minSize="12%">
        {second}
      </Panel>
    </Group>
  );
}
