import type { LineIndex } from '../text/line-index.ts';
import type { Range } from '../text/range.ts';
import type { Parsed } from './parsed.ts';
import type { RowCounts } from './table-writer.ts';
import type { TagTables } from './tables.ts';

/*
 * Searches whose results are kept with the pieces of a text, so that after a change only new pieces are searched.
 * A search is known by its identity, so it must be a constant, and it may look at nothing outside its piece.
 */

type RowTest = (scan: Scan, row: number) => boolean;

/** A stretch that starts at a `<` and has nothing open at either end, with the rows that it gave. */
export interface Piece extends Range {
  readonly first: RowCounts;
  readonly after: RowCounts;
  /** What each search found, counted from the piece's first character or row. */
  readonly found: Map<RowTest | RegExp, number[]>;
}

/** A text with its tags. The rest is there if it comes from a `Rescanner`. */
export interface Scan extends Parsed<TagTables> {
  readonly lines?: LineIndex;
  readonly pieces?: readonly Piece[];
}

function gather(
  pieces: readonly Piece[],
  key: RowTest | RegExp,
  originOf: (piece: Piece) => number,
  search: (piece: Piece) => number[],
): number[] {
  const all: number[] = [];
  for (const piece of pieces) {
    const origin = originOf(piece);
    let found = piece.found.get(key);
    if (!found) piece.found.set(key, (found = search(piece).map((at) => at - origin)));
    for (let at = 0; at < found.length; at++) all.push(found[at] + origin);
  }
  return all;
}

/** Where a global pattern matches. It must be of a kind that matches `<` only at its start. */
export function siftText(scan: Scan, pattern: RegExp): number[] {
  const search = ({ begin, end }: Range): number[] =>
    Array.from(scan.text.slice(begin, end).matchAll(pattern), ({ index }) => begin + index);
  if (!scan.pieces) return search({ begin: 0, end: scan.text.length });
  return gather(scan.pieces, pattern, ({ begin }) => begin, search);
}

/** The matches of a sticky pattern that starts with `opener`, as a search of the whole text would find them. */
export function siftMatches(scan: Scan, opener: RegExp, pattern: RegExp): RegExpExecArray[] {
  const sticky = new RegExp(pattern);
  const matches: RegExpExecArray[] = [];
  let readTo = 0;
  for (const pos of siftText(scan, opener)) {
    sticky.lastIndex = pos;
    const match = pos < readTo ? null : sticky.exec(scan.text);
    if (!match) continue;
    matches.push(match);
    readTo = sticky.lastIndex;
  }
  return matches;
}

/** The rows of the tags that pass a test. */
export function siftTags(scan: Scan, test: RowTest): number[] {
  function between(first: number, after: number): number[] {
    const rows: number[] = [];
    for (let row = first; row < after; row++) if (test(scan, row)) rows.push(row);
    return rows;
  }
  if (!scan.pieces) return between(0, scan.tables.tags.count);
  return gather(
    scan.pieces,
    test,
    ({ first }) => first.tags,
    ({ first, after }) => between(first.tags, after.tags),
  );
}
