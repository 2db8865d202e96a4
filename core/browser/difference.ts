import type { Range } from '../text/range.ts';

export type DifferenceKind = 'implied' | 'moved' | 'cloned' | 'closed-earlier' | 'closed-later' | 'dropped';

/** One way in which a browser's tree departs from the source as it is written. */
export interface Difference extends Range {
  readonly kind: DifferenceKind;
  readonly message: string;
}
