import type { Language } from '../templates/language.ts';
import { Flow } from './display.ts';
import { Gap, type Piece } from './pieces.ts';

/* To a browser a line end is one more space. To many template engines it is not. */

export const hasLineEnd = (text: string): boolean => /[\r\n]/.test(text);
export const isLineEnd = (text: string): boolean => /^(?:\r\n?|\n)$/.test(text);

/**
 * Engines swallow the line end after their code, the indentation before it, or both. Whatever they swallow, two gaps
 * of the same shape leave white space in the same cases. Of two line ends, one is left.
 */
const shapeOf = (gap: string): string =>
  gap
    .replace(/\r\n?/g, '\n')
    .replace(/[ \t]+/g, ' ')
    .replace(/^ ?\n[^]*\n ?$/, '\n\n');

/**
 * Returns a function that gives the white space to write before a piece: what is wanted, if the engine reads that
 * alike.
 */
export function keepingLineEnds(
  text: string,
  pieces: readonly Piece[],
  language: Language | null,
  newLine: string,
): (index: number, written: string, wanted: string) => string {
  const isCode = (index: number): boolean => pieces[index]?.flow === Flow.Code;
  const showsLineEnd = (index: number): boolean =>
    index > 0 && pieces[index]?.gap !== Gap.Free && hasLineEnd(text.slice(pieces[index - 1].end, pieces[index].begin));

  return (index, written, wanted) => {
    if (pieces[index].gap === Gap.Shown) {
      if (isCode(index - 1) && shapeOf(written) !== shapeOf(wanted)) return written;
      return language?.dropsLineEnds && hasLineEnd(written) && !hasLineEnd(wanted) ? newLine : wanted;
    }
    // A line end here decides whether the code has a line of its own, and so what becomes of the one on its other side.
    const decides = (isCode(index) && showsLineEnd(index + 1)) || (isCode(index - 1) && showsLineEnd(index - 1));
    return language?.dropsLinesOfCode && decides && hasLineEnd(written) !== hasLineEnd(wanted) ? written : wanted;
  };
}
