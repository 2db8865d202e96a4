import { countBelow } from '../../text/range.ts';
import type { SpannedText } from '../text-map.ts';
import { withSyntax } from './delimiters.ts';
import { escapesIn } from './escapes.ts';
import type { Leaf, Piece } from './pieces.ts';

const NO_SPANS: readonly number[] = [];

/** The Markdown for the content of a block. Its lines are parted by line feeds. */
export function spell(given: Piece[], leaf: Leaf, keepsSpans: boolean): SpannedText {
  const pieces = withSyntax(given, leaf);
  let line = '';
  for (const piece of pieces) line += piece.text;
  const escapes = escapesIn(line, pieces, leaf);
  let [text, from] = ['', 0];
  for (const pos of escapes) [text, from] = [`${text}${line.slice(from, pos)}\\`, pos];
  text += line.slice(from);
  if (!keepsSpans) return { text, spans: NO_SPANS };

  const spans: number[] = [];
  const moved = (pos: number): number => pos + countBelow(escapes, pos);
  let pos = 0;
  for (const { text: part, begin, end } of pieces) {
    if (begin < end && part !== '') spans.push(moved(pos), moved(pos + part.length), begin, end);
    pos += part.length;
  }
  return { text, spans };
}

/** Joins texts, and moves their spans along. */
export function joined(parts: readonly (SpannedText | string)[]): SpannedText {
  let text = '';
  const spans: number[] = [];
  for (const part of parts) {
    if (typeof part !== 'string')
      part.spans.forEach((value, at) => spans.push(at % 4 < 2 ? value + text.length : value));
    text += typeof part === 'string' ? part : part.text;
  }
  return { text, spans };
}
