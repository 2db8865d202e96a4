import { StateField, type EditorState, type Text } from '@codemirror/state';
import { countBelow } from '../../core/tables.ts';

/* A CR that no LF follows ends a row, though in a file of mixed line ends the editor draws it within its line. */

function loneReturnsIn(doc: Text, from: number, to: number): number[] {
  const found: number[] = [];
  for (const { index } of doc.sliceString(from, to + 1).matchAll(/\r(?!\n)/g)) {
    if (from + index < to) found.push(from + index);
  }
  return found;
}

export const loneReturns = StateField.define<readonly number[]>({
  create: ({ doc }) => loneReturnsIn(doc, 0, doc.length),
  update(positions, { changes, newDoc }) {
    if (changes.empty) return positions;
    const kept = positions.filter((pos) => !changes.touchesRange(pos + 1)).map((pos) => changes.mapPos(pos, 1));
    const all = new Set(kept);
    changes.iterChangedRanges((_fromA, _toA, from, to) => {
      for (const pos of loneReturnsIn(newDoc, Math.max(from - 1, 0), to)) all.add(pos);
    });
    return [...all].sort((a, b) => a - b);
  },
});

export function rowAndColumnAt(state: EditorState, pos: number): { row: number; column: number } {
  const line = state.doc.lineAt(pos);
  const returns = state.field(loneReturns);
  const before = countBelow(returns, pos);
  return { row: line.number + before, column: pos - Math.max(line.from, (returns[before - 1] ?? -1) + 1) + 1 };
}

/** The first position that is not before this row and column. */
function positionFrom(state: EditorState, row: number, column: number): number {
  let [low, high] = [0, state.doc.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const at = rowAndColumnAt(state, middle);
    if (at.row < row || (at.row === row && at.column < column)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Reads "row:column" or a position. Throws a sentence if there is no such place. */
export function positionNamed(state: EditorState, place: string): number {
  const [, first, colon, second] = /^\s*(\d+)\s*(?:([:,])\s*(\d*)\s*)?$/.exec(place) ?? [];
  const { length } = state.doc;
  if (!first) throw new SyntaxError('Go to takes row:column, such as 12:5, or a position, such as 340.');
  if (!colon) {
    if (Number(first) > length) throw new RangeError(`There is no position ${first}: the text ends at ${length}.`);
    return Number(first);
  }
  const [row, column] = [Number(first), Number(second || 1)];
  const lastRow = rowAndColumnAt(state, length).row;
  if (row < 1 || row > lastRow) throw new RangeError(`There is no row ${row}: rows run from 1 to ${lastRow}.`);
  const pos = positionFrom(state, row, column);
  // A column past the end of its row means that end.
  return rowAndColumnAt(state, pos).row > row ? pos - 1 : pos;
}
