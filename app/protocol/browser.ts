import type { BrowserNode, DifferenceKind } from '../../core/browser/index.ts';
import type { Page, Place } from './places.ts';

export interface DifferenceRow extends Place {
  readonly kind: DifferenceKind;
  readonly message: string;
}

export interface Comparison {
  readonly nodes: Page<BrowserNode>;
  readonly differences: Page<DifferenceRow>;
  /** The browser's node at the selection, or -1. */
  readonly selectedNode: number;
}
