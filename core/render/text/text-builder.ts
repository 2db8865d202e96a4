import { displayWidth } from '../../text/display-width.ts';
import type { RenderRules } from '../../dialects/rendering.ts';
import { LineBuffer } from './line-buffer.ts';
import { writeMarkers, type Marker } from './pending-markers.ts';
import type { SpannedText } from '../text-map.ts';

const NO_MARGIN = -1;
/** The indent's bound while wrapping is off, so that output stays in proportion to input. */
const MAX_UNWRAPPED_INDENT = 200;
const UNWRAPPED_ROOM = 2 ** 30;
/** No-break spaces and the invisible characters that mails use as filler. */
const BLANK = /^(?:[ \u00a0\u00ad\u2007\u200b\u200c\u2060\ufeff]|\u034f|\u200d)+$/;
const CLOSING_PUNCTUATION = /^[.,;:!?)\]’”»。、，]/;

export interface LineSettings {
  readonly maxLineLength: number;
  readonly newLine: string;
  readonly includeFirstElementTopMargin: boolean;
}

/** For a cell, which is wrapped once its column has a width. */
export const UNWRAPPED: LineSettings = { maxLineLength: 0, newLine: '\n', includeFirstElementTopMargin: false };

/**
 * Owns all white space and wrapping of a rendering, in both dialects. Callers say what comes next; margins and
 * gaps stay pending until text follows. Each `begin` and `end` is the source range that the text stands for.
 */
export class TextBuilder {
  /** The indent that is asked for. The one that is written is bounded. */
  indent = 0;
  /** Grows whenever visible text is written. */
  wordCount = 0;
  /** What was written last. */
  lastText = '';

  private readonly isTidy: boolean;
  protected maxLineLength: number;
  private margin = NO_MARGIN;
  /** White space that is written only if text follows on the same line. */
  private gap = '';
  private gapYieldsToPunctuation = false;
  protected atStart = true;
  /** While nothing has followed a marker that was written at once: the indent of its item. */
  private markerIndent: number | null = null;
  private markers: Marker[] = [];
  /** The opening marks that wait for a word. */
  private prefixes = '';
  /** Blank text that opens a line. If nothing follows it there, it counts as a margin. */
  protected leadingBlank = '';
  /** White space that opens a line and is kept. */
  private keptIndent = '';
  private readonly maxIndent: number;

  constructor(
    private readonly settings: LineSettings,
    private readonly rules: RenderRules,
    readonly keepsSpans: boolean,
    protected readonly lines: LineBuffer = new LineBuffer(settings.newLine, keepsSpans),
  ) {
    const { maxLineLength } = settings;
    this.isTidy = rules.tidyLines;
    this.maxLineLength = maxLineLength;
    const limit = rules.tidyLines ? Math.floor(maxLineLength / 2) : maxLineLength;
    this.maxIndent = maxLineLength === 0 ? MAX_UNWRAPPED_INDENT : Math.min(limit, 5 * MAX_UNWRAPPED_INDENT);
  }

  /** Where lines wrap at present; 0 if they do not. */
  get lineLength(): number {
    return this.maxLineLength;
  }

  /** The character that the next word would directly follow, if any. */
  get lastCharacter(): string {
    return this.startsLine || this.gap !== '' ? '' : this.lastText.slice(-1);
  }

  get writtenIndent(): number {
    return Math.min(this.indent, this.maxIndent);
  }

  /** How many more columns certainly fit on this line after a space; 0 while anything is pending. */
  get room(): number {
    if (this.startsLine || this.gap !== '' || this.prefixes.length > 0) return 0;
    return (this.maxLineLength || UNWRAPPED_ROOM) - this.lines.column - 2;
  }

  blockEdge(margin: number): void {
    // Straight after a list marker a margin is skipped.
    if (this.markers.length > 0) margin = 0;
    else if (margin === 0 && this.leadingBlank !== '') margin = 1;
    this.margin = Math.max(this.margin, Math.min(margin, this.rules.maxMargin));
    this.leadingBlank = this.keptIndent = '';
  }

  space(): void {
    if (this.gap === '') this.gap = ' ';
    this.gapYieldsToPunctuation = false;
  }

  dropSpace(): void {
    this.gap = '';
  }

  /** Blank text. It is at most one space, but alone on its line it may count as a margin. */
  filler(hasWidth: boolean, fillsLine: boolean): void {
    if (fillsLine && this.startsLine) this.leadingBlank = ' ';
    if (hasWidth) this.space();
  }

  /** Lets the line break before the next word, though no space is there. */
  breakOpportunity(): void {
    if (!this.startsLine && this.gap === '') this.lines.appendGap('');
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
    this.gapYieldsToPunctuation = this.isTidy;
  }

  /**
   * Writes a word. `gap` is the white space between it and the word before in the same run of text.
   * A plain word is visible ASCII, so it need not be measured or examined.
   */
  word(text: string, begin: number, end: number, gap: string = '', isPlain: boolean = false): void {
    const { isTidy } = this;
    if (isTidy) {
      if (!isPlain && this.holdsBack(text)) return;
      if (this.startsLine) gap = '';
      else if (gap === '' && !(this.gapYieldsToPunctuation && CLOSING_PUNCTUATION.test(text))) gap = this.gap;
      this.gap = '';
    }
    this.writePending();
    const width = isTidy && !isPlain ? displayWidth(text) : text.length;
    if (this.overflows(this.prefixes.length + width + Math.max(gap.length, 1))) {
      if (!isTidy || gap !== '') this.wrap(gap);
      // The word began in an earlier run of text, so that part moves to the next line with it.
      else if (this.lines.hasGap) this.lines.carryLastWord(() => this.wrap(this.lines.lastGap));
    } else if (gap !== '') this.lines.appendGap(gap);
    this.writePrefixes();
    this.put(text, width, begin, end, isPlain);
  }

  /** Writes text with no line break before it or in it. */
  verbatim(text: string, begin: number, end: number): void {
    // In the jericho dialect a pending space waits for the next word.
    const waiting = this.isTidy ? '' : this.gap;
    if (!this.isTidy || this.startsLine) this.gap = '';
    this.writePending();
    this.writePrefixes();
    this.put(text, this.isTidy ? displayWidth(text) : text.length, begin, end);
    this.gap = waiting;
  }

  /** Writes an opening decoration. In tidy lines it waits for the word that it decorates. */
  prefix(text: string, begin: number, end: number): void {
    if (this.isTidy) return void (this.prefixes += text);
    // It writes a pending margin or else a pending space, never both.
    if (this.margin === NO_MARGIN) this.writePending();
    this.verbatim(text, begin, end);
  }

  /** Writes a closing decoration, or takes the opening one back if no word has followed it. */
  suffix(text: string, begin: number, end: number, opening: string = text): void {
    if (!this.isTidy) {
      if (!this.lines.hasText) this.lines.padTo(this.writtenIndent);
      this.put(text, text.length, begin, end);
    } else if (this.prefixes !== '') this.prefixes = this.prefixes.slice(0, -opening.length);
    else if (text !== '') this.attach(text, begin, end);
  }

  /** Writes text right after what was written last, before any pending space or margin. */
  attach(text: string, begin: number, end: number): void {
    const { gap } = this;
    this.gap = '';
    this.beforeMargin(() => this.word(text, begin, end));
    this.gap = gap;
  }

  /** Runs `write` on the last line that has text, and leaves a pending margin pending. */
  beforeMargin(write: () => void): void {
    const { margin } = this;
    if (!this.lines.isEmpty && this.markers.length === 0) this.margin = NO_MARGIN;
    write();
    this.margin = margin;
  }

  /** Writes a link's address after a space, or on a new line if it would not fit. */
  address(text: string, afterContent: boolean, begin: number, end: number, isPlain: boolean = false): void {
    if (this.isTidy) {
      if (afterContent) this.space();
      this.word(text, begin, end, '', isPlain);
      // In place of the link's text it is spaced as that text is.
      if (!afterContent) return;
    } else {
      this.gap = '';
      if (!this.lines.hasText) this.lines.padTo(this.writtenIndent);
      if (this.overflows(text.length + (afterContent ? 1 : 0))) this.wrap('');
      else if (afterContent) this.lines.append(' ', 1);
      this.put(text, text.length, begin, end);
    }
    this.addedSpace();
  }

  cellEdge(separator: string): void {
    if (this.isTidy) {
      this.leadingBlank = '';
      this.gap = separator;
      this.gapYieldsToPunctuation = false;
      return;
    }
    if (this.margin === NO_MARGIN) {
      this.lines.append(separator, separator.length);
      this.atStart = false;
    }
    this.gap = '';
  }

  lineBreak(): void {
    this.leadingBlank = '';
    if (!(this.isTidy && (this.atStart || this.markers.length > 0))) {
      if (this.margin !== NO_MARGIN && this.lines.hasText && this.markerIndent === null) this.endLine();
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
    if (this.isTidy) {
      this.markers.push({ text, column: this.writtenIndent, begin, end });
      return;
    }
    if (this.markerIndent === null) this.writeMargin();
    else if (this.markerIndent !== this.writtenIndent && this.lines.hasText) this.endLine();
    this.lines.padTo(this.lines.column + Math.min(indent, this.maxIndent) + width - text.length - 1);
    this.put(text, text.length, begin, end);
    this.lines.append(' ', 1);
    this.margin = 0;
    this.lines.column = this.markerIndent = this.writtenIndent;
  }

  /** Ends the list item that started at `begin`. If it showed nothing, its marker is not written either. */
  endItem(begin: number): void {
    if (this.markers.length > 0 && this.markers.at(-1)!.begin === begin) this.markers.pop();
  }

  rule(length: number, begin: number, end: number): void {
    if (length === 0) return;
    this.writePending();
    const dashes = Math.max(length - this.writtenIndent, 0);
    this.put('-'.repeat(dashes), dashes, begin, end);
  }

  /** Writes a line that was laid out elsewhere, such as one of a table. */
  wholeLine(line: SpannedText): void {
    this.blockEdge(0);
    this.writePending();
    this.lines.putSpanned(line, line.text.length);
    this.wordCount++;
    this.blockEdge(0);
  }

  finish(): SpannedText {
    if (this.isTidy) this.lines.trim();
    return this.lines.finish(this.isTidy && !this.atStart);
  }

  private get startsLine(): boolean {
    return this.margin !== NO_MARGIN || this.lines.isEmpty;
  }

  private overflows(width: number): boolean {
    return this.maxLineLength > 0 && this.lines.column + width >= this.maxLineLength;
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
      if (this.gap !== '') this.lines.append(this.gap, this.gap.length);
    } else {
      const gained = this.writtenIndent - (this.markerIndent ?? 0);
      if (this.markerIndent === null) this.writeMargin();
      else if (gained < 0 && this.lines.hasText) this.endLine();
      else if (this.lines.hasText) this.lines.padTo(this.lines.column + gained);
      if (this.markers.length > 0) {
        this.wordCount += writeMarkers(this.lines, this.markers);
        this.markers = [];
      }
      this.lines.padTo(this.writtenIndent);
      this.margin = NO_MARGIN;
    }
    if (this.keptIndent !== '') this.lines.padTo(Math.min(this.lines.column + this.keptIndent.length, this.maxIndent));
    this.gap = this.leadingBlank = this.keptIndent = '';
    this.gapYieldsToPunctuation = this.atStart = false;
    this.markerIndent = null;
  }

  private writePrefixes(): void {
    if (this.prefixes.length === 0) return;
    this.lines.append(this.prefixes, this.prefixes.length);
    this.prefixes = '';
  }

  private writeMargin(): void {
    if (this.atStart && !this.settings.includeFirstElementTopMargin) return;
    if (this.lines.hasText) this.endLine();
    const lines = this.isTidy ? Math.min(this.margin, this.rules.maxMargin - this.lines.blankLines) : this.margin;
    if (this.isTidy) this.lines.trim();
    this.lines.endLines(lines);
  }

  /** Breaks the line at a gap. Without an indent the space stays at the end of the line, as format=flowed asks. */
  private wrap(gap: string): void {
    if (!this.lines.hasText) return;
    const isFlowed = gap !== '' && this.writtenIndent === 0;
    if (this.isTidy) this.lines.trim();
    this.lines.endLine(isFlowed ? ' ' : '');
    this.lines.padTo(this.writtenIndent);
  }

  /** A hard line end. In tidy lines no space precedes it, for a mail reader would take that for a soft break. */
  private endLine(): void {
    if (this.isTidy) this.lines.trim();
    this.lines.endLine('');
  }

  protected put(text: string, width: number, begin: number, end: number, isPlain: boolean = false): void {
    this.lines.put(text, width, begin, end, isPlain);
    this.lastText = text;
    this.wordCount++;
    this.atStart = false;
    this.markerIndent = null;
  }
}
