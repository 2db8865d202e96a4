import { displayWidth } from '../text/display-width.ts';
import type { RenderRules } from './element-roles.ts';
import { SpanField, type SpannedText } from './text-map.ts';

const NO_MARGIN = -1;
/** The indent's bound while wrapping is off, so that output stays in proportion to input. */
const MAX_UNWRAPPED_INDENT = 200;
/** No-break spaces and the invisible characters that mails use as filler. */
const BLANK = /^(?:[ \u00a0\u00ad\u2007\u200b\u200c\u2060\ufeff]|\u034f|\u200d)+$/;
const CLOSING_PUNCTUATION = /^[.,;:!?)\]’”»。、，]/;

export interface LineSettings {
  readonly maxLineLength: number;
  readonly newLine: string;
  readonly includeFirstElementTopMargin: boolean;
}

/** A list item's bullet or number, and the column where the item's text starts. */
interface Marker {
  readonly text: string;
  readonly column: number;
  readonly begin: number;
  readonly end: number;
}

/**
 * Owns all white space and wrapping of a rendering, in both dialects. Callers say what comes next; margins and
 * gaps stay pending until text follows. Each `begin` and `end` is the source range that the text stands for.
 */
export class TextBuilder {
  /** The indent that is asked for. The one that is written is bounded. */
  indent = 0;
  /** Grows whenever visible text is written. */
  wordCount = 0;

  private done = '';
  private line = '';
  private column = 0;
  /** Whether more than an indent has been written on the line, if only an empty word. */
  private lineHasText = false;
  private margin = NO_MARGIN;
  /** White space that is written only if text follows on the same line. */
  private gap = '';
  private gapYieldsToPunctuation = false;
  private atStart = true;
  /** While nothing has followed a marker that was written at once: the indent of its item. */
  private markerIndent: number | null = null;
  private blankLines = 0;
  private markers: Marker[] = [];
  private prefixes: string[] = [];
  /** Blank text that opens a line. If nothing follows it there, it counts as a margin. */
  private leadingBlank = '';
  /** White space that opens a line and is kept. */
  private keptIndent = '';
  /** Where the gap before the line's last word begins and ends; 0 while the line has one word. */
  private lastGapBegin = 0;
  private lastGapEnd = 0;
  private readonly spans: number[] = [];
  private readonly maxIndent: number;

  constructor(
    private readonly settings: LineSettings,
    private readonly rules: RenderRules,
    private readonly keepsSpans: boolean,
  ) {
    const { maxLineLength } = settings;
    const limit = rules.tidyLines ? Math.floor(maxLineLength / 2) : maxLineLength;
    this.maxIndent = maxLineLength === 0 ? MAX_UNWRAPPED_INDENT : Math.min(limit, 5 * MAX_UNWRAPPED_INDENT);
  }

  get writtenIndent(): number {
    return Math.min(this.indent, this.maxIndent);
  }

  blockEdge(margin: number): void {
    this.margin = Math.max(this.margin, Math.min(margin, this.rules.maxMargin), this.leadingBlank === '' ? 0 : 1);
    this.leadingBlank = this.keptIndent = '';
  }

  space(): void {
    if (this.gap === '') this.gap = ' ';
    this.gapYieldsToPunctuation = false;
  }

  /** White space that keeps its width, unless a line breaks there. */
  keptSpace(text: string): void {
    if (text === '') return;
    this.gapYieldsToPunctuation = false;
    if (!this.startsLine) this.gap += text;
    else this.keptIndent += text;
  }

  /** A space that is no part of the source, such as the one after a link's address. */
  addedSpace(): void {
    if (this.gap !== '') return;
    this.gap = ' ';
    this.gapYieldsToPunctuation = this.rules.tidyLines;
  }

  /** Writes a word. `gap` is the white space between it and the word before in the same run of text. */
  word(text: string, begin: number, end: number, gap: string = ''): void {
    const { tidyLines } = this.rules;
    if (tidyLines) {
      if (this.holdsBack(text)) return;
      if (gap === '' && !(this.gapYieldsToPunctuation && CLOSING_PUNCTUATION.test(text))) gap = this.gap;
      if (this.startsLine) gap = '';
      this.gap = '';
    }
    this.writePending();
    const width = tidyLines ? displayWidth(text) : text.length;
    if (this.overflows(this.prefixes.length + width + Math.max(gap.length, 1))) {
      if (tidyLines && gap === '') this.carryLastWordOver();
      else this.wrap(gap);
    } else if (gap !== '') {
      this.lastGapBegin = this.line.length;
      this.append(gap, gap.length);
      this.lastGapEnd = this.line.length;
    }
    this.writePrefixes();
    this.put(text, width, begin, end);
  }

  /** Writes text with no line break before it or in it. */
  verbatim(text: string, begin: number, end: number): void {
    if (this.rules.tidyLines && this.startsLine) this.gap = '';
    this.writePending();
    this.writePrefixes();
    this.put(text, this.rules.tidyLines ? displayWidth(text) : text.length, begin, end);
  }

  /** Writes an opening decoration. In tidy lines it waits for the word that it decorates. */
  prefix(text: string, begin: number, end: number): void {
    if (this.rules.tidyLines) return void this.prefixes.push(text);
    // It writes a pending margin or else a pending space, never both.
    const gap = this.margin === NO_MARGIN ? '' : this.gap;
    this.verbatim(text, begin, end);
    this.gap = gap;
  }

  /** Writes a closing decoration right after what was written last, before any pending space or margin. */
  suffix(text: string, begin: number, end: number): void {
    if (!this.rules.tidyLines) return this.put(text, text.length, begin, end);
    if (this.prefixes.pop() !== undefined) return;
    const { gap } = this;
    this.gap = '';
    this.beforeMargin(() => this.word(text, begin, end));
    this.gap = gap;
  }

  /** Runs `write` on the last line that has text, and leaves a pending margin pending. */
  beforeMargin(write: () => void): void {
    const { margin } = this;
    if (this.line !== '' && this.markers.length === 0) this.margin = NO_MARGIN;
    write();
    this.margin = margin;
  }

  /** Writes a link's address after a space, or on a new line if it would not fit. */
  address(text: string, afterContent: boolean, begin: number, end: number): void {
    if (this.rules.tidyLines) {
      if (afterContent) this.space();
      this.word(text, begin, end);
    } else {
      this.gap = '';
      if (!this.lineHasText) this.padTo(this.writtenIndent);
      if (this.overflows(text.length + (afterContent ? 1 : 0))) this.wrap('');
      else if (afterContent) this.append(' ', 1);
      this.put(text, text.length, begin, end);
    }
    this.addedSpace();
  }

  cellEdge(separator: string): void {
    if (this.rules.tidyLines) {
      this.leadingBlank = '';
      this.gap = separator;
      this.gapYieldsToPunctuation = false;
      return;
    }
    if (this.margin === NO_MARGIN) {
      this.append(separator, separator.length);
      this.atStart = false;
    }
    this.gap = '';
  }

  lineBreak(): void {
    this.leadingBlank = '';
    if (!(this.rules.tidyLines && (this.atStart || this.markers.length > 0))) {
      if (this.margin !== NO_MARGIN && this.lineHasText && this.markerIndent === null) this.endLine();
      this.endLine();
    }
    this.blockEdge(0);
  }

  /** Ends a line of preformatted text. */
  preformattedBreak(): void {
    this.gap = this.leadingBlank = this.keptIndent = '';
    if (this.margin !== NO_MARGIN && this.markerIndent === null) this.writeMargin();
    this.endLine();
    this.margin = 0;
    this.atStart = false;
    this.markerIndent = null;
  }

  /** Starts a list item. Its marker is right-aligned in a field of `width` columns that begins at `indent`. */
  marker(text: string, indent: number, width: number, begin: number, end: number): void {
    if (this.rules.tidyLines) {
      this.markers.push({ text, column: this.writtenIndent, begin, end });
      return;
    }
    if (this.markerIndent === null) this.writeMargin();
    else if (this.markerIndent !== this.writtenIndent && this.lineHasText) this.endLine();
    this.padTo(this.column + Math.min(indent, this.maxIndent) + width - text.length - 1);
    this.put(text, text.length, begin, end);
    this.append(' ', 1);
    this.margin = 0;
    this.column = this.markerIndent = this.writtenIndent;
  }

  /** Ends the list item that started at `begin`. If it showed nothing, its marker is not written either. */
  endItem(begin: number): void {
    if (this.markers.at(-1)?.begin === begin) this.markers.pop();
  }

  rule(length: number, begin: number, end: number): void {
    if (length === 0) return;
    this.writePending();
    const dashes = Math.max(length - this.writtenIndent, 0);
    this.put('-'.repeat(dashes), dashes, begin, end);
  }

  /** Writes a line that was laid out elsewhere, such as one of a table. */
  wholeLine({ text, spans }: SpannedText): void {
    this.blockEdge(0);
    this.writePending();
    const offset = this.done.length + this.line.length;
    spans.forEach((value, at) => this.spans.push(at % SpanField.Size < SpanField.SourceBegin ? value + offset : value));
    this.append(text, text.length);
    this.wordCount++;
    this.blockEdge(0);
  }

  finish(): SpannedText {
    if (!this.rules.tidyLines) return { text: this.done + this.line, spans: this.spans };
    this.trimLine();
    const { newLine } = this.settings;
    const emptyTail = this.line === '' && !this.atStart ? (this.blankLines + 1) * newLine.length : 0;
    return { text: this.done.slice(0, this.done.length - emptyTail) + this.line, spans: this.spans };
  }

  private get startsLine(): boolean {
    return this.margin !== NO_MARGIN || this.line === '';
  }

  private overflows(width: number): boolean {
    const { maxLineLength } = this.settings;
    return maxLineLength > 0 && this.column + width >= maxLineLength;
  }

  private holdsBack(text: string): boolean {
    const first = text.charCodeAt(0);
    if ((first > 0x20 && first < 0xa0) || !BLANK.test(text)) return false;
    if (this.startsLine) this.leadingBlank = text;
    // A spacer cell, or filler between words, is no more than the gap that is already there.
    return this.startsLine || this.gap !== '';
  }

  private writePending(): void {
    if (this.margin === NO_MARGIN && this.markers.length === 0) {
      if (this.gap !== '') this.append(this.gap, this.gap.length);
    } else {
      const gained = this.writtenIndent - (this.markerIndent ?? 0);
      if (this.markerIndent === null) this.writeMargin();
      else if (gained < 0 && this.lineHasText) this.endLine();
      else if (this.lineHasText) this.padTo(this.column + gained);
      if (this.markers.length > 0) this.writeMarkers();
      this.padTo(this.writtenIndent);
      this.margin = NO_MARGIN;
    }
    if (this.keptIndent !== '') this.padTo(Math.min(this.column + this.keptIndent.length, this.maxIndent));
    this.gap = this.leadingBlank = this.keptIndent = '';
    this.gapYieldsToPunctuation = this.atStart = false;
    this.markerIndent = null;
  }

  private writePrefixes(): void {
    if (this.prefixes.length === 0) return;
    this.append(this.prefixes.join(''), this.prefixes.length);
    this.prefixes = [];
  }

  private writeMargin(): void {
    if (this.atStart && !this.settings.includeFirstElementTopMargin) return;
    if (this.lineHasText) this.endLine();
    const lines = this.rules.tidyLines ? Math.min(this.margin, this.rules.maxMargin - this.blankLines) : this.margin;
    for (let line = 0; line < lines; line++) this.endLine();
  }

  private writeMarkers(): void {
    // Lists that are nested past the indent's bound share a column; the innermost marker stands for them.
    const markers = this.markers.filter((marker, at) => marker.column !== this.markers[at + 1]?.column);
    for (const { text, column, begin, end } of markers) {
      const width = displayWidth(text);
      this.padTo(column - width - 1);
      this.put(text, width, begin, end);
      this.append(' ', 1);
    }
    this.markers = [];
  }

  /** Breaks the line at a gap. Without an indent the space stays at the end of the line, as format=flowed asks. */
  private wrap(gap: string): void {
    if (!this.lineHasText) return;
    const isFlowed = gap !== '' && this.writtenIndent === 0;
    if (this.rules.tidyLines) this.trimLine();
    this.pushLine(isFlowed ? ' ' : '');
    this.padTo(this.writtenIndent);
  }

  /** The word being written began in an earlier run of text, so that part moves to the next line with it. */
  private carryLastWordOver(): void {
    if (this.lastGapEnd === 0) return;
    const { spans } = this;
    const oldOffset = this.done.length + this.lastGapEnd;
    const carried = this.line.slice(this.lastGapEnd);
    let first = spans.length;
    while (first > 0 && spans[first - SpanField.Size] >= oldOffset) first -= SpanField.Size;
    const carriedSpans = spans.splice(first);
    this.line = this.line.slice(0, this.lastGapBegin);
    this.wrap(' ');
    const shift = this.done.length + this.line.length - oldOffset;
    carriedSpans.forEach((value, at) =>
      spans.push(at % SpanField.Size < SpanField.SourceBegin ? value + shift : value),
    );
    this.append(carried, displayWidth(carried));
  }

  /** A hard line end. In tidy lines no space precedes it, for a mail reader would take that for a soft break. */
  private endLine(): void {
    if (this.rules.tidyLines) this.trimLine();
    this.pushLine('');
  }

  private trimLine(): void {
    const { spans } = this;
    this.line = this.line.trimEnd();
    const length = this.done.length + this.line.length;
    while (spans.length > 0 && spans.at(-SpanField.Size)! >= length) spans.length -= SpanField.Size;
    const lastEnd = spans.length - SpanField.Size + SpanField.OutputEnd;
    if (lastEnd > 0 && spans[lastEnd] > length) spans[lastEnd] = length;
  }

  private pushLine(tail: string): void {
    this.blankLines = this.line === '' ? this.blankLines + 1 : 0;
    this.done += this.line + tail + this.settings.newLine;
    this.line = '';
    this.lineHasText = false;
    this.column = this.lastGapBegin = this.lastGapEnd = 0;
  }

  private padTo(column: number): void {
    if (column <= this.column) return;
    this.line += ' '.repeat(column - this.column);
    this.column = column;
  }

  private put(text: string, width: number, begin: number, end: number): void {
    if (this.keepsSpans && text !== '') {
      const offset = this.done.length + this.line.length;
      this.spans.push(offset, offset + text.length, begin, end);
    }
    this.append(text, width);
    this.wordCount++;
    this.atStart = false;
    this.markerIndent = null;
  }

  private append(text: string, width: number): void {
    this.line += text;
    this.lineHasText = true;
    this.column += width;
  }
}
