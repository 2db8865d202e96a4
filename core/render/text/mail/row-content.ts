import { displayWidth } from '../../../text/display-width.ts';

/** A line that is wider than this, in several words, is a sentence. */
const SHORT_WIDTH = 40;
const MIN_PROSE_WORDS = 5;
/** A label or an amount, beside which a sentence is a description. */
const LABEL_WIDTH = 24;
/** More than this in one cell is an article. */
const MAX_DESCRIPTION_WIDTH = 400;
const MAX_DESCRIPTION_LINES = 2;

/** The measure of what a cell or a row shows. */
export class Content {
  width = 0;
  lines = 0;
  proseLines = 0;
  widestLine = 0;
  /** The greatest that a style sets, in pixels. */
  height: number | null = null;
  alignsRight = false;
  hasWords = false;
  hasImage = false;
  hasAddress = false;
  hasHeading = false;
  /** It has a structure that a column cannot keep: a list, a quotation, or columns of its own. */
  isComplex = false;

  private dataRows = 0;
  private lineWidth = 0;
  private lineWords = 0;
  private isSpacePending = false;

  get isEmpty(): boolean {
    return this.width === 0 && !this.hasImage;
  }

  get isOneShortLine(): boolean {
    return this.lines <= 1 && this.proseLines === 0;
  }

  /** Whether it can be wrapped to a column. */
  get fitsColumn(): boolean {
    if (this.isComplex || this.dataRows > 1 || this.widestLine > MAX_DESCRIPTION_WIDTH) return false;
    return this.proseLines === 0 || !this.hasHeading;
  }

  addSpace(): void {
    this.isSpacePending = true;
  }

  /** Returns the width that the text adds. */
  addText(written: string, alignsRight: boolean): number {
    if (this.width === 0) this.alignsRight = alignsRight;
    const text = written.trim().replace(/\s\s+|[^\S ]/g, ' ');
    const width = displayWidth(text);
    this.width += width;
    this.lineWidth += width + (this.lineWidth > 0 && (this.isSpacePending || written[0] !== text[0]) ? 1 : 0);
    this.isSpacePending = written.trimEnd().length < written.length;
    // Wide characters are written without spaces, and each is about a word.
    this.lineWords += 1 + Math.max(width - text.length, 0);
    for (let at = 0; this.lineWords < MIN_PROSE_WORDS && (at = text.indexOf(' ', at) + 1) > 0;) this.lineWords++;
    this.hasWords ||= /[\p{L}\p{N}]/u.test(text);
    return width;
  }

  endLine(): void {
    if (this.lineWidth === 0) return;
    this.lines++;
    if (this.lineWidth > SHORT_WIDTH && this.lineWords >= MIN_PROSE_WORDS) this.proseLines++;
    this.widestLine = Math.max(this.widestLine, this.lineWidth);
    this.lineWidth = this.lineWords = 0;
  }

  /** Inside another column these cells would be written one after the other, which suits one line of them only. */
  addDataRow(cells: readonly Content[]): void {
    this.dataRows++;
    this.isComplex ||= cells.filter((cell) => cell.lines > 1).length > 1;
  }

  add(inner: Content): void {
    if (this.width === 0) this.alignsRight = inner.alignsRight;
    if (inner.height !== null) this.height = Math.max(this.height ?? 0, inner.height);
    this.width += inner.width;
    this.lines += inner.lines;
    this.proseLines += inner.proseLines;
    this.dataRows += inner.dataRows;
    this.widestLine = Math.max(this.widestLine, inner.widestLine);
    this.hasWords ||= inner.hasWords;
    this.hasImage ||= inner.hasImage;
    this.hasAddress ||= inner.hasAddress;
    this.hasHeading ||= inner.hasHeading;
    this.isComplex ||= inner.isComplex;
  }
}

/** Whether the cells of a row belong together: short ones, or a description beside a label or an amount. */
export function isDataRow(cells: readonly Content[]): boolean {
  const filled = cells.filter((cell) => cell.width > 0);
  if (filled.length < 2 || !cells.every((cell) => cell.fitsColumn)) return false;
  // A menu, or teasers with a link each: the addresses need lines of their own.
  const worded = filled.filter((cell) => cell.hasWords);
  if (worded.length > 1 && worded.every((cell) => cell.hasAddress)) return false;
  const prose = filled.filter((cell) => cell.proseLines > 0);
  if (prose.length === 0) return true;
  const label = (prose.length > 1 ? worded : filled).find((cell) => cell.widestLine <= LABEL_WIDTH);
  return !!label && prose.every((cell) => cell.proseLines <= MAX_DESCRIPTION_LINES || cell.lines === label.lines);
}

/** Whether a row that is no data by itself keeps to the columns of the data rows above it. */
export function mayContinueData(row: Content, cells: readonly Content[], dataRows: number): boolean {
  if (row.isEmpty) return true;
  if (!cells.every((cell) => cell.fitsColumn && cell.lines <= MAX_DESCRIPTION_LINES)) return false;
  const isAmongData = dataRows > 1 && cells.filter((cell) => cell.width > 0).length > 1;
  return isAmongData || (row.proseLines === 0 && !row.hasAddress && !row.hasHeading && row.width > 0);
}
