import type { ReactElement, ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';

interface SplitProps {
  readonly direction: 'row' | 'column';
  /** The share of the first part to begin with, in per cent. */
  readonly share: number;
  readonly label: string;
  readonly children: [ReactNode, ReactNode];
}

/** In pixels. A wider grip would cover the scroll bar beside it. */
const GRIP = { fine: 7, coarse: 20 };

export function Split({ direction, share, label, children: [first, second] }: SplitProps): ReactElement {
  return (
    <Group orientation={direction === 'row' ? 'horizontal' : 'vertical'} resizeTargetMinimumSize={GRIP}>
      <Panel defaultSize={`${share}%`} minSize="12%">
        {first}
      </Panel>
      <Separator className="separator" aria-label={label} />
      <Panel minSize="12%">{second}</Panel>
    </Group>
  );
}
