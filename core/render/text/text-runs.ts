import type { Parsed } from '../../scan/parsed.ts';
import { Char, isAsciiSpace, skipWhile } from '../../text/chars.ts';
import type { TextBuilder } from './text-builder.ts';
import { WhiteSpace } from '../runs.ts';

/** Visible ASCII that starts no reference: it is written as it stands, one cell to a character. */
function isPlain(code: number): boolean {
  return code > Char.Space && code < 0x7f && code !== Char.Ampersand;
}

/** Cuts the text between two tags into the words, gaps and line ends that a `TextBuilder` takes. */
export class RunWriter {
  /** Whether references are left as they are. */
  isRaw = false;
  whiteSpace = WhiteSpace.Normal;

  /** False where even ASCII stands for something else. */
  protected copiesPlainWords = true;
  protected readonly text: string;
  /** The one space beyond ASCII that the dialect has, or -1. Calling its `isSpace` for each character is slow. */
  private readonly otherSpace: number;

  constructor(
    private readonly parsed: Parsed,
    private readonly convertNonBreakingSpaces: boolean,
    private readonly tidyLines: boolean,
  ) {
    this.text = parsed.text;
    this.otherSpace = parsed.grammar.dialect.isSpace(Char.ZeroWidthSpace) ? Char.ZeroWidthSpace : -1;
  }

  write(builder: TextBuilder, begin: number, end: number): void {
    if (this.whiteSpace === WhiteSpace.Normal) return this.writeLine(builder, begin, end);
    const { text } = this;
    while (begin < end) {
      const lineEnd = skipWhile(text, begin, (code) => code !== Char.LineFeed && code !== Char.CarriageReturn, end);
      this.writeLine(builder, begin, lineEnd);
      if (lineEnd < end) builder.preformattedBreak();
      begin = lineEnd + (text.startsWith('\r\n', lineEnd) ? 2 : 1);
    }
  }

  /** Writes text in which no line end counts. */
  protected writeLine(builder: TextBuilder, begin: number, end: number): void {
    const { whiteSpace } = this;
    if (whiteSpace === WhiteSpace.Normal || whiteSpace === WhiteSpace.PreLine) this.writeCollapsed(builder, begin, end);
    else if (whiteSpace === WhiteSpace.PreWrap) this.writeSpaced(builder, begin, end);
    else if (begin < end) builder.verbatim(this.decode(begin, end), begin, end);
  }

  private writeCollapsed(builder: TextBuilder, begin: number, end: number): void {
    let pos = this.skipSpace(begin, end);
    if (pos > begin) builder.space();
    for (let gap = ''; pos < end; gap = ' ') {
      // A map needs a span for each word. Without one, words that share a line are written at once.
      const plainEnd = this.plainEnd(pos, end, gap === '' || builder.keepsSpans ? pos : pos + builder.room);
      let wordEnd = this.wordEnd(plainEnd, end);
      let next = this.skipSpace(wordEnd, end);
      if (wordEnd === plainEnd && this.copiesPlainWords && !this.mayNotStartLine(next, end)) {
        builder.word(this.text.slice(pos, wordEnd), pos, wordEnd, gap, true);
      } else {
        let word = this.decode(pos, wordEnd);
        while (this.mayNotStartLine(next, end)) {
          wordEnd = this.wordEnd(next, end);
          word += ` ${this.decode(next, wordEnd)}`;
          next = this.skipSpace(wordEnd, end);
        }
        this.writeWord(builder, word, pos, wordEnd, gap);
      }
      if (next === end && wordEnd < end) builder.space();
      pos = next;
    }
  }

  /**
   * Where the plain characters from `pos` end. It goes on over single spaces to take in whole plain words that end by
   * `limit`, but not the run's last word, which the next run may continue.
   */
  private plainEnd(pos: number, end: number, limit: number): number {
    const { text } = this;
    for (let taken = pos, at = pos; ; at++) {
      const wordBegin = at;
      let code = 0;
      while (at < end && isPlain((code = text.charCodeAt(at)))) at++;
      const isWhole = at > wordBegin && at < end && code === Char.Space;
      const next = isWhole && at <= limit ? this.skipSpace(at, end) : end;
      if (next === end || this.mayNotStartLine(next, end)) return taken > pos ? taken : at;
      taken = at;
    }
  }

  private writeSpaced(builder: TextBuilder, begin: number, end: number): void {
    const { text } = this;
    for (let pos = begin; pos < end;) {
      const wordBegin = this.skipSpace(pos, end);
      const wordEnd = this.wordEnd(wordBegin, end);
      builder.keptSpace(text.slice(pos, wordBegin));
      if (wordBegin < wordEnd) this.writeWord(builder, this.decode(wordBegin, wordEnd), wordBegin, wordEnd, '');
      pos = wordEnd;
    }
  }

  /** Writes text that stands for a tag, such as an image's `alt`. */
  writeAdded(builder: TextBuilder, text: string, begin: number, end: number): void {
    if (!this.tidyLines) return this.writeWord(builder, text, begin, end, '');
    text.split(/\s+/).forEach((word, at) => this.writeWord(builder, word, begin, end, at > 0 ? ' ' : ''));
  }

  /** Where lines are not tidy, a space that came from a reference is a place to break like any other. */
  writeWord(builder: TextBuilder, word: string, begin: number, end: number, gap: string): void {
    if (this.tidyLines || !word.includes(' ')) return builder.word(word, begin, end, gap);
    for (const part of word.split(/ (?!>|From(?: |$))/)) {
      builder.word(part, begin, end, gap);
      gap = ' ';
    }
  }

  /** Mail programs take a line that starts with ">" for a quotation, and mail servers escape one with "From ". */
  private mayNotStartLine(pos: number, end: number): boolean {
    if (pos === end) return false;
    const { text } = this;
    const code = text.charCodeAt(pos);
    if (code === Char.GreaterThan) return true;
    if (code === Char.Ampersand) return this.decode(pos, Math.min(pos + 8, end)).startsWith('>');
    if (code !== 0x46 || !text.startsWith('From', pos)) return false;
    const next = this.skipSpace(pos + 4, end);
    return next > pos + 4 && next < end;
  }

  private skipSpace(pos: number, end: number): number {
    const { text, otherSpace } = this;
    for (let code; pos < end && (isAsciiSpace((code = text.charCodeAt(pos))) || code === otherSpace);) pos++;
    return pos;
  }

  private wordEnd(pos: number, end: number): number {
    const { text, otherSpace } = this;
    for (let code; pos < end && !isAsciiSpace((code = text.charCodeAt(pos))) && code !== otherSpace;) pos++;
    return pos;
  }

  protected decode(begin: number, end: number): string {
    const { text, grammar } = this.parsed;
    const raw = text.slice(begin, end);
    return this.isRaw ? raw : grammar.references.decode(raw, false, this.convertNonBreakingSpaces);
  }
}
