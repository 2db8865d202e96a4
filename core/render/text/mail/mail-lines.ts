import { LineBuffer } from '../line-buffer.ts';
import { SpanField, type SpannedText } from '../../text-map.ts';

/** What RFC 3676, section 4.4, puts a space before. */
const NEEDS_STUFFING = /^(?: |>|From )/;
const SIGNATURE_DASHES = '--';

/** Finishes each line as a mail wants it: with its quote marks, its space-stuffing and the space that may end it. */
export class MailLines extends LineBuffer {
  /** That of the text to come. */
  quoteDepth = 0;
  /** Whether this line keeps a last space if it is the signature separator. */
  mayBeSignature = false;

  private lineDepth = 0;
  private previousDepth = 0;

  constructor(
    newLine: string,
    keepsSpans: boolean,
    private readonly flowed: boolean | null,
    private readonly maxBlankLines: number,
  ) {
    super(newLine, keepsSpans);
  }

  override append(text: string, width: number): void {
    if (!this.hasText) this.lineDepth = this.quoteDepth;
    super.append(text, width);
  }

  override endLine(tail: string): void {
    if (this.line !== '') return super.endLine(this.completeLine(tail));
    // A blank line is only counted, as its quote depth depends on the line that follows.
    const { done } = this;
    super.endLine('');
    this.done = done;
  }

  /** Where blank lines are bounded, those of a `br` count toward the margin that follows. */
  override endLines(count: number): void {
    if (this.maxBlankLines < Infinity) count -= this.blankLines;
    for (; count > 0; count--) this.endLine('');
  }

  override finish(): SpannedText {
    if (this.line !== '') this.endLine('');
    return { text: this.done.slice(0, this.done.length - this.newLine.length), spans: this.spans };
  }

  /** Puts the blank lines and the marks before the line, and returns what is to follow it. */
  private completeLine(tail: string): string {
    const { line, lineDepth, spans } = this;
    if (this.flowed === false) tail = '';
    // A soft break after two dashes would make a signature separator of them.
    if (line === SIGNATURE_DASHES) tail = this.mayBeSignature ? ' ' : '';
    const blankLine = '>'.repeat(Math.min(this.previousDepth, lineDepth)) + this.newLine;
    const isStuffed = lineDepth > 0 || (this.flowed && NEEDS_STUFFING.test(line + tail));
    const lead =
      blankLine.repeat(Math.min(this.blankLines, this.maxBlankLines)) + '>'.repeat(lineDepth) + (isStuffed ? ' ' : '');
    for (let at = spans.length - SpanField.Size; at >= 0 && spans[at] >= this.done.length; at -= SpanField.Size) {
      spans[at + SpanField.OutputBegin] += lead.length;
      spans[at + SpanField.OutputEnd] += lead.length;
    }
    this.line = lead + line;
    this.previousDepth = lineDepth;
    this.mayBeSignature = false;
    return tail;
  }
}
