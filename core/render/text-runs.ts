import { Fault } from '../scan/faults.ts';
import type { Parsed } from '../scan/parsed.ts';
import { Char, skipWhile } from '../text/chars.ts';
import { firstPassing, type Range } from '../text/range.ts';
import type { TextBuilder } from './text-builder.ts';

export const enum WhiteSpace {
  Normal,
  /** Everything is kept and nothing wraps. */
  Pre,
  /** Everything is kept, and lines wrap. */
  PreWrap,
  /** Line ends are kept. */
  PreLine,
}

/** What the HTML tokenizer passes over without making a tag or text of it: `</>`, and a tag that is cut off. */
export function unreadRanges({ tables: { faults } }: Parsed): Range[] {
  const ranges: Range[] = [];
  for (let row = 0; row < faults.count; row++) {
    if (faults.code[row] === Fault.EofInTag || faults.code[row] === Fault.MissingEndTagName) {
      ranges.push({ begin: faults.begin[row], end: faults.end[row] });
    }
  }
  return ranges;
}

/** Calls `visit` for the parts of a range that lie outside the sorted `gaps`. */
export function forEachPart(
  begin: number,
  end: number,
  gaps: readonly Range[],
  visit: (begin: number, end: number) => void,
): void {
  for (
    let at = gaps.length && firstPassing(gaps, (gap) => gap.end > begin);
    at < gaps.length && gaps[at].begin < end;
    at++
  ) {
    if (gaps[at].begin > begin) visit(begin, gaps[at].begin);
    begin = gaps[at].end;
  }
  if (begin < end) visit(begin, end);
}

/** Cuts the text between two tags into the words, gaps and line ends that a `TextBuilder` takes. */
export class RunWriter {
  /** Whether references are left as they are. */
  isRaw = false;
  whiteSpace = WhiteSpace.Normal;

  constructor(
    private readonly parsed: Parsed,
    private readonly convertNonBreakingSpaces: boolean,
    private readonly tidyLines: boolean,
  ) {}

  write(builder: TextBuilder, begin: number, end: number): void {
    if (this.whiteSpace === WhiteSpace.Normal) return this.writeCollapsed(builder, begin, end);
    const { text } = this.parsed;
    while (begin < end) {
      const lineEnd = skipWhile(text, begin, (code) => code !== Char.LineFeed && code !== Char.CarriageReturn, end);
      if (this.whiteSpace === WhiteSpace.PreLine) this.writeCollapsed(builder, begin, lineEnd);
      else if (this.whiteSpace === WhiteSpace.PreWrap) this.writeSpaced(builder, begin, lineEnd);
      else if (begin < lineEnd) builder.verbatim(this.decode(begin, lineEnd), begin, lineEnd);
      if (lineEnd < end) builder.preformattedBreak();
      begin = lineEnd + (text.startsWith('\r\n', lineEnd) ? 2 : 1);
    }
  }

  private writeCollapsed(builder: TextBuilder, begin: number, end: number): void {
    const { text } = this.parsed;
    const { isSpace } = this.parsed.grammar.dialect;
    let pos = skipWhile(text, begin, isSpace, end);
    if (pos > begin) builder.space();
    for (let gap = ''; pos < end; gap = ' ') {
      const wordBegin = pos;
      let word = '';
      let wordEnd;
      do {
        wordEnd = this.wordEnd(pos, end);
        word += (word === '' ? '' : ' ') + this.decode(pos, wordEnd);
        pos = skipWhile(text, wordEnd, isSpace, end);
      } while (pos < end && this.mayNotStartLine(pos, end));
      this.writeWord(builder, word, wordBegin, wordEnd, gap);
      if (pos === end && wordEnd < end) builder.space();
    }
  }

  private writeSpaced(builder: TextBuilder, begin: number, end: number): void {
    const { text, grammar } = this.parsed;
    for (let pos = begin; pos < end;) {
      const wordBegin = skipWhile(text, pos, grammar.dialect.isSpace, end);
      const wordEnd = this.wordEnd(wordBegin, end);
      builder.keptSpace(text.slice(pos, wordBegin));
      if (wordBegin < wordEnd) builder.word(this.decode(wordBegin, wordEnd), wordBegin, wordEnd);
      pos = wordEnd;
    }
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
    const { text, grammar } = this.parsed;
    const code = text.charCodeAt(pos);
    if (code === Char.GreaterThan) return true;
    if (code === Char.Ampersand) return this.decode(pos, Math.min(pos + 8, end)).startsWith('>');
    if (code !== 0x46 || !text.startsWith('From', pos)) return false;
    const next = skipWhile(text, pos + 4, grammar.dialect.isSpace, end);
    return next > pos + 4 && next < end;
  }

  private wordEnd(pos: number, end: number): number {
    const { text } = this.parsed;
    const { isSpace } = this.parsed.grammar.dialect;
    while (pos < end && !isSpace(text.charCodeAt(pos))) pos++;
    return pos;
  }

  private decode(begin: number, end: number): string {
    const { text, grammar } = this.parsed;
    const raw = text.slice(begin, end);
    return this.isRaw ? raw : grammar.references.decode(raw, false, this.convertNonBreakingSpaces);
  }
}
