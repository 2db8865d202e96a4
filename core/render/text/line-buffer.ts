import { displayWidth } from '../../text/display-width.ts';
import { SpanField, type SpannedText } from '../text-map.ts';

/** Made once, since nearly every line of a list starts with one. */
const INDENTS: readonly string[] = Array.from({ length: 128 }, (_, count) => ' '.repeat(count));

/** The text of a rendering so far, with its spans and the state of its last line. It decides nothing. */
export class LineBuffer {
  column = 0;
  /** Whether more than an indent has been written on the line, if only an empty word. */
  hasText = false;
  /** How many empty lines precede this one. */
  blankLines = 0;

  protected done = '';
  protected line = '';
  /** False after a word that is known to end visibly. Trimming copies the line, so it is worth avoiding. */
  private mayEndInSpace = false;
  /** Where the gap before the line's last word begins and ends; 0 while the line has one word. */
  private lastGapBegin = 0;
  private lastGapEnd = 0;
  protected readonly spans: number[] = [];

  constructor(
    protected readonly newLine: string,
    private readonly keepsSpans: boolean,
  ) {}

  get isEmpty(): boolean {
    return this.line === '';
  }

  get hasGap(): boolean {
    return this.lastGapEnd > 0;
  }

  /** The white space before the line's last word; empty where the line may break without any. */
  get lastGap(): string {
    return this.lastGapEnd > this.lastGapBegin ? ' ' : '';
  }

  /** Writes text that stands for nothing in the source. */
  append(text: string, width: number): void {
    this.line += text;
    this.column += width;
    this.hasText = this.mayEndInSpace = true;
  }

  /** Writes white space at which the line may yet be broken. */
  appendGap(gap: string): void {
    this.lastGapBegin = this.line.length;
    this.append(gap, gap.length);
    this.lastGapEnd = this.line.length;
  }

  /** Writes text that stands for the source from `begin` to `end`. */
  put(text: string, width: number, begin: number, end: number, endsVisibly: boolean): void {
    if (this.keepsSpans && text !== '' && begin < end)
      this.spans.push(this.length, this.length + text.length, begin, end);
    this.append(text, width);
    this.mayEndInSpace = !endsVisibly;
  }

  /** Writes text whose spans count from its own start. */
  putSpanned({ text, spans }: SpannedText, width: number): void {
    const offset = this.length;
    spans.forEach((value, at) => this.spans.push(at % SpanField.Size < SpanField.SourceBegin ? value + offset : value));
    this.append(text, width);
  }

  padTo(column: number): void {
    if (column <= this.column) return;
    const count = column - this.column;
    this.line += count < INDENTS.length ? INDENTS[count] : ' '.repeat(count);
    this.column = column;
    this.mayEndInSpace = true;
  }

  /** Takes the last word and its gap off the line, lets `breakLine` run, and writes the word again. */
  carryLastWord(breakLine: () => void): void {
    const { spans } = this;
    const offset = this.done.length + this.lastGapEnd;
    const text = this.line.slice(this.lastGapEnd);
    let first = spans.length;
    while (first > 0 && spans[first - SpanField.Size] >= offset) first -= SpanField.Size;
    const carried = spans
      .splice(first)
      .map((value, at) => (at % SpanField.Size < SpanField.SourceBegin ? value - offset : value));
    this.line = this.line.slice(0, this.lastGapBegin);
    this.mayEndInSpace = true;
    breakLine();
    this.putSpanned({ text, spans: carried }, displayWidth(text));
  }

  trim(): void {
    if (!this.mayEndInSpace) return;
    this.line = this.line.trimEnd();
    const { spans, length } = this;
    while (spans.length > 0 && spans[spans.length - SpanField.Size] >= length) spans.length -= SpanField.Size;
    const lastEnd = spans.length - SpanField.Size + SpanField.OutputEnd;
    if (lastEnd > 0 && spans[lastEnd] > length) spans[lastEnd] = length;
  }

  endLine(tail: string): void {
    this.blankLines = this.line === '' ? this.blankLines + 1 : 0;
    this.done += this.line + tail + this.newLine;
    this.line = '';
    this.hasText = this.mayEndInSpace = false;
    this.column = this.lastGapBegin = this.lastGapEnd = 0;
  }

  endLines(count: number): void {
    if (count <= 0) return;
    this.endLine('');
    if (count === 1) return;
    this.done += this.newLine.repeat(count - 1);
    this.blankLines += count - 1;
  }

  finish(dropsEmptyLines: boolean): SpannedText {
    const { done, line, spans } = this;
    if (!dropsEmptyLines || line !== '') return { text: done + line, spans };
    return { text: done.slice(0, Math.max(done.length - (this.blankLines + 1) * this.newLine.length, 0)), spans };
  }

  private get length(): number {
    return this.done.length + this.line.length;
  }
}
