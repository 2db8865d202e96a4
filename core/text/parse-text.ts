import { asciiLower, lowerCode, matchesAt } from './chars.ts';
import type { Range } from './range.ts';

/** The text with each of the ranges turned into spaces. */
export function blankOut(text: string, ranges: readonly Range[]): string {
  let result = '';
  let pos = 0;
  for (const { begin, end } of ranges.toSorted((a, b) => a.begin - b.begin)) {
    if (end <= pos) continue;
    result += text.slice(pos, begin) + ' '.repeat(end - Math.max(begin, pos));
    pos = end;
  }
  return result + text.slice(pos);
}

/**
 * The source as the parser sees it: ASCII letters in lower case, ignored ranges blank, every position unchanged.
 * It lowers characters as they are read, so asking for it copies nothing.
 */
export class ParseText {
  /** As `breakAtIndex`: search on to the start or the end of the text. */
  static readonly NO_BREAK = -1;

  constructor(private readonly text: string) {}

  get length(): number {
    return this.text.length;
  }

  charAt(index: number): string {
    return asciiLower(this.text.charAt(index));
  }

  containsAt(search: string, pos: number): boolean {
    return pos >= 0 && matchesAt(this.text, search, pos);
  }

  /** The first match that begins at or after `fromIndex` and before `breakAtIndex`, or -1. */
  indexOf(search: string, fromIndex: number = 0, breakAtIndex: number = ParseText.NO_BREAK): number {
    const limit = breakAtIndex === ParseText.NO_BREAK ? this.length + 1 : Math.min(breakAtIndex, this.length + 1);
    const first = search.charCodeAt(0);
    for (let pos = Math.max(fromIndex, 0); pos < limit; pos++) {
      if (search === '' || (lowerCode(this.text.charCodeAt(pos)) === first && this.containsAt(search, pos))) return pos;
    }
    return -1;
  }

  /** The last match that begins at or before `fromIndex` and after `breakAtIndex`, or -1. */
  lastIndexOf(search: string, fromIndex: number = this.length, breakAtIndex: number = ParseText.NO_BREAK): number {
    for (let pos = Math.min(fromIndex, this.length); pos > Math.max(breakAtIndex, -1); pos--) {
      if (this.containsAt(search, pos)) return pos;
    }
    return -1;
  }

  subSequence(begin: number, end: number): string {
    return asciiLower(this.text.slice(begin, end));
  }

  toString(): string {
    return asciiLower(this.text);
  }
}
