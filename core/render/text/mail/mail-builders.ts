import { MAIL_RULES } from '../../../dialects/rendering.ts';
import { GLUE } from '../cell-text.ts';
import type { LayoutOptions } from '../../options.ts';
import { TextBuilder, UNWRAPPED } from '../text-builder.ts';
import { MailLines } from './mail-lines.ts';

/** Deeper quotations get no more marks, so that output stays in proportion to input. */
const MAX_QUOTE_DEPTH = 30;
/** Quote marks leave this much of a line, or else they make it longer. */
const MIN_QUOTED_LENGTH = 10;

/** Builds the page where any mail option is on. */
export class MailPageBuilder extends TextBuilder {
  declare protected readonly lines: MailLines;
  private depth = 0;
  private readonly fullLength: number;

  constructor(options: LayoutOptions, keepsSpans: boolean) {
    const { newLine, flowed, maxLineLength, tablesByContent } = options;
    const maxBlankLines = tablesByContent ? MAIL_RULES.maxMargin : Infinity;
    super(options, MAIL_RULES, keepsSpans, new MailLines(newLine, keepsSpans, flowed, maxBlankLines));
    // Any line may need a column for its stuffing.
    this.maxLineLength = this.fullLength = flowed && maxLineLength > 1 ? maxLineLength - 1 : maxLineLength;
  }

  /** Returns what leaves it. */
  enterQuotation(): () => void {
    this.quote(1);
    return this.leaveQuotation;
  }

  private readonly leaveQuotation = (): void => this.quote(-1);

  private quote(step: number): void {
    const { fullLength } = this;
    const marks = (this.lines.quoteDepth = Math.min((this.depth += step), MAX_QUOTE_DEPTH));
    this.maxLineLength = Math.max(fullLength - (marks && marks + 1), Math.min(fullLength, MIN_QUOTED_LENGTH));
  }

  /** What was written last was two dashes and a space. */
  signature(): void {
    this.lines.mayBeSignature = true;
  }

  override rule(length: number, begin: number, end: number): void {
    const marks = this.fullLength - this.maxLineLength;
    super.rule(Math.max(length - marks, 0), begin, end);
  }
}

/** Builds a cell whose lines stand beside those of its neighbours: each line that a reader sees, and no margins. */
export class LinedCellBuilder extends TextBuilder {
  constructor(keepsSpans: boolean) {
    super(UNWRAPPED, MAIL_RULES, keepsSpans);
    this.atStart = false;
  }

  override blockEdge(): void {
    if (this.leadingBlank === '') super.blockEdge(0);
    else this.lineBreak();
  }

  /** An address with a merge tag has spaces, but is one word when the column is wrapped. */
  protected override put(text: string, width: number, begin: number, end: number, isPlain: boolean = false): void {
    super.put(isPlain ? text : text.replace(/(?<=\S) (?=\S)/g, GLUE), width, begin, end, isPlain);
  }
}
