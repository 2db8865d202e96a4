import type { ForeignContent } from './foreign-content.ts';
import { NONE } from './tables.ts';

/** In a script: whether `<!--` is open, and whether `<script` has followed it. */
export const enum Escape {
  None,
  Single,
  Double,
}

/** What a scanner knows at the end of its text, with which another can go on in the text that follows. */
export class ScanState {
  /** The name of the open element that holds only text. */
  textOnly: number = NONE;
  escape: Escape = Escape.None;
  foreign: ForeignContent | null = null;
}
