import type { Range, Source, TextEdit } from '../../core/index.ts';
import type { LineIndex } from '../../core/inspect.ts';
import type { DiffLine, DiffOptions, DiffRow } from '../protocol/edits.ts';
import { clip } from '../wording.ts';

export interface Diff {
  readonly rows: DiffRow[];
  /** Where each block of changes begins: in the rows, and in the source. */
  readonly blocks: { readonly row: number; readonly begin: number }[];
}

/** On a long line only this much is shown on either side of a change, and edits further apart get rows of their own. */
const MARGIN = 80;
const MAX_EDITS_IN_BLOCK = 12;
const MAX_PART_LENGTH = 1000;

const LINE_END = /\r\n?|\n/;

/** Cuts alternating unchanged and changed text into lines. */
function linesOf(pieces: readonly string[], firstNumber: number): DiffLine[] {
  const lines: DiffLine[] = [{ number: firstNumber, parts: [] }];
  pieces.forEach((piece, index) => {
    piece.split(LINE_END).forEach((part, at) => {
      if (at > 0) lines.push({ number: firstNumber + lines.length, parts: index % 2 === 1 ? [''] : [] });
      lines.at(-1)!.parts.push(clip(part, MAX_PART_LENGTH));
    });
  });
  return lines;
}

/** The edits that share a line, or as many of them as one row can show. */
function blocksOf(edits: readonly TextEdit[], lines: LineIndex): TextEdit[][] {
  const blocks: TextEdit[][] = [];
  for (const edit of edits) {
    const block = blocks.at(-1);
    const lastEnd = block?.at(-1)!.end ?? 0;
    const isNear = lines.rowAt(lastEnd) === lines.rowAt(edit.begin) && edit.begin - lastEnd <= 2 * MARGIN;
    if (block && isNear && block.length < MAX_EDITS_IN_BLOCK) block.push(edit);
    else blocks.push([edit]);
  }
  return blocks;
}

/** The edits are known, so nothing is compared: the work is in proportion to the edits, not to the document. */
export function buildDiff(source: Source, edits: readonly TextEdit[], options: DiffOptions = {}): Diff {
  const { isSideBySide = false, context = 2, unfolded = [] } = options;
  const { text, lines } = source.state;
  const diff: Diff = { rows: [], blocks: [] };
  /** The first row of the source not yet shown, and how far the output's rows are ahead of the source's. */
  let nextRow = 1;
  let shift = 0;

  function addSame(from: number, to: number): void {
    for (let row = from; row < to; row++) {
      const range = { begin: lines.rowBegin(row), end: lines.rowContentEnd(row) };
      const parts = [clip(text.slice(range.begin, range.end), 3 * MARGIN)];
      diff.rows.push({ kind: 'same', old: { number: row, parts }, new: { number: row + shift, parts }, range });
    }
  }

  function addUnchanged(to: number): void {
    const firstRow = nextRow + (nextRow === 1 && diff.rows.length === 0 ? 0 : context);
    const foldEnd = to - (to > lines.rowCount ? 0 : context);
    if (foldEnd - firstRow < 2 || unfolded.includes(firstRow)) return addSame(nextRow, to);
    addSame(nextRow, firstRow);
    diff.rows.push({ kind: 'fold', firstRow, count: foldEnd - firstRow });
    addSame(foldEnd, to);
  }

  const blocks = blocksOf(
    edits.filter((edit) => edit.text !== text.slice(edit.begin, edit.end)),
    lines,
  );
  blocks.forEach((block, index) => {
    const range = { begin: block[0].begin, end: block.at(-1)!.end };
    const [firstRow, lastRow] = [lines.rowAt(range.begin), lines.rowAt(range.end)];
    const from = Math.max(lines.rowBegin(firstRow), range.begin - MARGIN, blocks[index - 1]?.at(-1)!.end ?? 0);
    const to = Math.min(lines.rowContentEnd(lastRow), range.end + MARGIN, blocks[index + 1]?.[0].begin ?? Infinity);
    const piecesWith = (changed: (edit: TextEdit) => string): string[] => [
      (from > lines.rowBegin(firstRow) ? '…' : '') + text.slice(from, range.begin),
      ...block.flatMap((edit, at) => [
        changed(edit),
        text.slice(edit.end, block[at + 1]?.begin ?? to) +
          (!block[at + 1] && to < lines.rowContentEnd(lastRow) ? '…' : ''),
      ]),
    ];
    addUnchanged(firstRow);
    const before = linesOf(
      piecesWith((edit) => text.slice(edit.begin, edit.end)),
      firstRow,
    );
    const after = linesOf(
      piecesWith((edit) => edit.text),
      firstRow + shift,
    );
    diff.blocks.push({ row: diff.rows.length, begin: range.begin });
    addChange(diff.rows, before, after, range, isSideBySide);
    shift += after.length - before.length;
    nextRow = lastRow + 1;
  });
  if (blocks.length > 0) addUnchanged(lines.rowCount + 1);
  return diff;
}

function addChange(rows: DiffRow[], before: DiffLine[], after: DiffLine[], range: Range, isSideBySide: boolean): void {
  // Where whole lines come or go, the line that the edit only touches is the same on both sides.
  const takeSame = (side: 0 | -1): DiffRow[] => {
    const [old, changed] = [before.at(side), after.at(side)];
    if (!old || !changed || before.length === after.length || old.parts.join('') !== changed.parts.join('')) return [];
    for (const list of [before, after]) list.splice(side, 1);
    const parts = [old.parts.join('')];
    return [{ kind: 'same', old: { ...old, parts }, new: { ...changed, parts }, range }];
  };
  rows.push(...takeSame(0));
  const tail = takeSame(-1);
  if (isSideBySide) {
    for (let at = 0; at < Math.max(before.length, after.length); at++) {
      rows.push({ kind: 'change', old: before[at] ?? null, new: after[at] ?? null, range });
    }
  } else {
    for (const line of before) rows.push({ kind: 'change', old: line, new: null, range });
    for (const line of after) rows.push({ kind: 'change', old: null, new: line, range });
  }
  rows.push(...tail);
}
