import { displayWidth } from '../../text/display-width.ts';
import type { LineBuffer } from './line-buffer.ts';

/** A list item's bullet or number, and the column where the item's text starts. */
export interface Marker {
  readonly text: string;
  readonly column: number;
  readonly begin: number;
  readonly end: number;
}

/** Writes the markers that have waited for their item's first word, and returns how many it wrote. */
export function writeMarkers(lines: LineBuffer, markers: readonly Marker[]): number {
  let count = 0;
  for (let at = 0; at < markers.length; at++) {
    const { text, column, begin, end } = markers[at];
    // Lists that are nested past the indent's bound share a column; the innermost marker stands for them.
    if (at + 1 < markers.length && markers[at + 1].column === column) continue;
    count++;
    const width = displayWidth(text);
    lines.padTo(column - width - 1);
    lines.put(text, width, begin, end, false);
    lines.append(' ', 1);
  }
  return count;
}
