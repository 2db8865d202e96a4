import { Char, isAsciiSpace, skipBackWhile, skipWhile } from '../text/chars.ts';
import { firstLineEnd, type LineIndex } from '../text/line-index.ts';
import type { Range, TextEdit } from '../text/range.ts';
import { insert, remove } from './finding.ts';

export const TAB_WIDTH = 4;
const UNMEASURED = -1;

const isBlank = (code: number): boolean => code === Char.Space || code === Char.Tab;

/** Lines and their indentation, and edits that keep to them. */
export class Indentation {
  readonly lineEnd: string;
  /** For each line, once it is asked about: where its indentation ends, and how wide that is. */
  private readonly indentEnds: Int32Array;
  private readonly widths: Int32Array;
  private lastLine = 1;
  /** Many elements can end at one place, and the white space before it can be long. */
  private lastGap = { limit: -1, begin: 0, blanksEnd: 0 };

  constructor(
    private readonly text: string,
    private readonly lines: LineIndex,
  ) {
    this.lineEnd = firstLineEnd(text) ?? '\n';
    this.indentEnds = new Int32Array(lines.rowCount + 1).fill(UNMEASURED);
    this.widths = new Int32Array(lines.rowCount + 1);
  }

  lineAt(pos: number): number {
    const { lines, lastLine } = this;
    // Most questions are about the same line as the last, or the next.
    if (pos >= lines.rowBegin(lastLine) && pos < lines.rowEnd(lastLine)) return lastLine;
    const isNext = pos >= lines.rowEnd(lastLine) && lastLine < lines.rowCount && pos < lines.rowEnd(lastLine + 1);
    return (this.lastLine = isNext ? lastLine + 1 : lines.rowAt(pos));
  }

  /** The width in columns of the indentation of the line that holds `pos`. */
  indentAt(pos: number): number {
    return this.widths[this.measuredLineAt(pos)];
  }

  /** Whether only indentation stands before `pos` on its line. */
  startsLine(pos: number): boolean {
    return this.indentEnds[this.measuredLineAt(pos)] === pos;
  }

  /** Whether only blanks stand after `pos` on its line. */
  endsLine(pos: number): boolean {
    const next = skipWhile(this.text, pos, isBlank);
    return next === this.text.length || isAsciiSpace(this.text.charCodeAt(next));
  }

  /** Removes a range, and its line too if nothing else is on it. */
  removal({ begin, end }: Range): TextEdit {
    if (!this.startsLine(begin) || !this.endsLine(end)) return remove(begin, end);
    return remove(this.lines.rowBegin(this.lineAt(begin)), this.lines.rowEnd(this.lineAt(end)));
  }

  /** Adds an end tag after the last content before `limit`: on its own line if the element is laid out as a block. */
  closing(startTag: Range, limit: number, endTag: string): TextEdit {
    const { text } = this;
    if (this.lastGap.limit !== limit) {
      const begin = skipBackWhile(text, limit, isAsciiSpace);
      this.lastGap = { limit, begin, blanksEnd: skipWhile(text, begin, isBlank) };
    }
    const { begin: pos, blanksEnd } = this.lastGap;
    const isBlock = this.lineAt(pos) > this.lineAt(startTag.end) && this.endsLine(blanksEnd);
    if (!isBlock || !(this.startsLine(startTag.begin) || this.endsLine(startTag.end))) return insert(pos, endTag);
    return insert(blanksEnd, this.lineEnd + this.indentationAt(startTag.begin) + endTag);
  }

  /** Adds a start tag at `pos`: on its own line if its end tag has one. */
  opening(endTag: Range, pos: number, startTag: string): TextEdit {
    if (!this.startsLine(pos) || !this.startsLine(endTag.begin)) return insert(pos, startTag);
    return insert(this.lines.rowBegin(this.lineAt(pos)), this.indentationAt(endTag.begin) + startTag + this.lineEnd);
  }

  private indentationAt(pos: number): string {
    const line = this.measuredLineAt(pos);
    return this.text.slice(this.lines.rowBegin(line), this.indentEnds[line]);
  }

  private measuredLineAt(pos: number): number {
    const line = this.lineAt(pos);
    if (this.indentEnds[line] !== UNMEASURED) return line;
    let width = 0;
    let end = this.lines.rowBegin(line);
    for (let code; isBlank((code = this.text.charCodeAt(end))); end++) {
      width += code === Char.Tab ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
    }
    this.indentEnds[line] = end;
    this.widths[line] = width;
    return line;
  }
}
