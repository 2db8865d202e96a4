import { Char } from '../../text/chars.ts';
import type { ScannedDocument } from '../document.ts';
import { Mark, TokenType, type Tokens } from './tokens.ts';

/** How tidy the layout is at a token is judged by this many tokens on either side. */
const NEIGHBOURHOOD = 60;
/** Fewer line breaks than this can fit the nesting by chance. */
const MIN_BREAKS = 6;

/** Where each token stands in its line. */
export class TokenLayout {
  readonly line: Int32Array;
  /** That of the line on which it begins. */
  readonly indent: Int32Array;
  readonly startsLine: Uint8Array;
  readonly endsLine: Uint8Array;
  /** Running totals of the line breaks between two tags, and of those whose indentation follows the nesting. */
  private readonly breaks: Int32Array;
  private readonly tidyBreaks: Int32Array;

  constructor(
    { layout, tags, written }: ScannedDocument,
    private readonly tokens: Tokens,
    private readonly fileAt?: (pos: number) => number,
  ) {
    const { count, type, row, marks } = tokens;
    [this.line, this.indent, this.breaks, this.tidyBreaks] = [0, 0, 0, 0].map(() => new Int32Array(count + 1));
    [this.startsLine, this.endsLine] = [new Uint8Array(count + 1), new Uint8Array(count + 1)];
    const opens = (token: number): number =>
      Number(type[token] === TokenType.Start || type[token] === TokenType.BranchStart);
    const closes = (token: number): number =>
      Number(type[token] === TokenType.End || type[token] === TokenType.BranchEnd);

    for (let token = 0; token < count; token++) {
      const isStandIn = marks[token] & Mark.StandIn;
      const begin = isStandIn ? tags.begin[row[token]] : tokens.begin[token];
      const end = isStandIn ? tags.end[row[token]] : tokens.end[token];
      this.line[token] = layout.lineAt(begin);
      // Most tags share their line with the one before.
      const follows =
        token > 0 && this.line[token] === this.line[token - 1] && !isStandIn && !(marks[token - 1] & Mark.StandIn);
      this.indent[token] = follows
        ? this.indent[token - 1]
        : layout.indentAt(begin) - (isStandIn ? extraIndentOf(this.indent, token, layout.indentAt(begin)) : 0);
      this.startsLine[token] = Number(!(follows && tokens.begin[token - 1] < begin) && layout.startsLine(begin));
      this.endsLine[token] = Number(written.charCodeAt(end) !== Char.LessThan && layout.endsLine(end));

      const last = token - 1;
      const counts = last >= 0 && this.startsLine[token] && this.startsLine[last] && (opens(last) || closes(token));
      const fits = counts && Math.sign(this.shift(token, last)) === opens(last) - closes(token);
      this.breaks[token + 1] = this.breaks[token] + (counts ? 1 : 0);
      this.tidyBreaks[token + 1] = this.tidyBreaks[token] + (fits ? 1 : 0);
    }
    this.line[count] = layout.lineAt(written.length) + 1;
    this.indent[count] = -1;
    this.startsLine[count] = 1;
  }

  /** From 0 to 1: how far the indentation around a token can be believed. */
  tidinessAt(token: number): number {
    const [from, to] = [Math.max(0, token - NEIGHBOURHOOD), Math.min(this.tokens.count, token + NEIGHBOURHOOD)];
    const share = (this.tidyBreaks[to] - this.tidyBreaks[from] + 1.5) / (this.breaks[to] - this.breaks[from] + 1.5);
    return share * share * share;
  }

  /** Whether the indentation of the whole page follows the nesting, but for one place. */
  get isFlawless(): boolean {
    const { count } = this.tokens;
    return this.breaks[count] >= MIN_BREAKS && this.breaks[count] - this.tidyBreaks[count] <= 1;
  }

  /** Whether two tags start their lines, one exactly below the other. */
  areAligned(a: number, b: number): boolean {
    return this.startsLine[a] === 1 && this.startsLine[b] === 1 && this.shift(a, b) === 0;
  }

  /** How much further right one token's line begins than another's. `NaN` if they are from different files. */
  shift(a: number, b: number): number {
    const { begin } = this.tokens;
    return this.fileAt?.(begin[a]) === this.fileAt?.(begin[b]) ? this.indent[a] - this.indent[b] : NaN;
  }
}

/** A stand-in counts as indented like the block that it follows, whether or not its branch is indented further. */
function extraIndentOf(indents: Int32Array, token: number, own: number): number {
  return Math.max(0, own - indents[token - 1]);
}
