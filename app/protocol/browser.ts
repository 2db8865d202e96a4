import type { DifferenceKind } from '../../core/browser/index.ts';
import type { Place } from './places.ts';

export const MAX_BROWSER_LENGTH = 5_000_000;
export const TOO_LONG_FOR_BROWSER = 'The document is over 5 MB, which is too large to build a browser’s tree for.';

export interface DifferenceRow extends Place {
  readonly kind: DifferenceKind;
  readonly message: string;
}
