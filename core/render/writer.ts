import type { Role } from '../dialects/rendering.ts';
import type { StartTag } from '../model/tag.ts';
import type { Parsed } from '../scan/parsed.ts';
import type { Range } from '../text/range.ts';
import type { Frames } from './frames.ts';
import type { Omissions } from './omissions.ts';
import type { LayoutOptions } from './options.ts';
import type { SpannedText } from './text-map.ts';

/** One rendering of a range: what its walk and its writer share. */
export interface Rendering {
  readonly parsed: Parsed;
  readonly range: Range;
  readonly options: LayoutOptions;
  readonly startTagAt: (row: number) => StartTag;
  /** Whether a map to the source is wanted. */
  readonly keepsSpans: boolean;
  readonly omissions: Omissions;
  /** The walk keeps these. A writer reads them, and adds to the innermost what it has to do when that ends. */
  readonly open: Frames;
}

/**
 * Hears from the walk what a reader sees, in order, and owns all white space and marks. A `row` is that of a start tag.
 * The methods without one are about the element that has just been opened.
 */
export interface Writer {
  /** With `isRaw`, references in it are left as they are. */
  text(begin: number, end: number, isRaw: boolean): void;
  /** Server code. `placeholder` stands for what it writes, if it writes something. */
  code(row: number, placeholder: string | null): void;
  lineBreak(): void;
  /** Something is here that parts the words on either side, such as a button. */
  gap(): void;
  /** An image or an input, which shows no text of its own. */
  replaced(row: number, role: Role): void;

  /** A row is about to be opened. */
  beforeRow(row: number): void;
  /** A paragraph, heading, list, item, table, row or any other block. */
  block(): void;
  cell(): void;
  /** A quotation that no single element holds. */
  quotation(): void;
  /** Returns whether it has written the link whole, so that its content is to be passed over. */
  link(): boolean;
  /** It is emphasis, code, a superscript or the like. */
  mark(): void;
  /** The innermost element ends. It is still open. */
  leave(): void;

  finish(): SpannedText;
}
