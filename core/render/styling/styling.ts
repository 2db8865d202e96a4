import type { Role } from '../../dialects/rendering.ts';
import type { HidingCause } from '../omissions.ts';
import type { WhiteSpace } from '../runs.ts';

/** What the walk needs to know of an element, by the row of its start tag. */
export interface Styling {
  /** Whether it has any effect where it stands. */
  counts(row: number): boolean;
  roleOf(row: number): Role;
  /** Why it is not seen, with all that it holds. */
  hiddenBy(row: number): HidingCause | null;
  /** `undefined` if it has that of its parent. */
  whiteSpaceOf(row: number, role: Role): WhiteSpace | undefined;
  /** Whether references stay as they are in the text after a tag. */
  startsRawText(row: number): boolean;
  /** Where a preformatted element's content begins, if its start tag ends at `pos`. */
  contentBeginOf(role: Role, pos: number): number;
  endOf(row: number): number;
  /** Where the quotation ends that it starts. */
  quotationEnd(row: number): number;
  /** Where text goes on if it is left out. `pos` is the end of its start tag, and `leave` ends the innermost open element. */
  posAfter(row: number, pos: number, isHidden: boolean, leave: () => void): number;
}
