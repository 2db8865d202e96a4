import { Closing, clue, INDENTATION, LINE_BREAKS, type EndingClues, type ChildClues } from '../repair.ts';
import type { Structure } from '../structure.ts';

/** How much further left an end tag on a line of its own is than its start tag. `NaN` if it has no such line. */
function outdent({ layout }: Structure, start: number, end: number, closing: Closing): number {
  return closing === Closing.Own && layout.startsLine[end] ? layout.shift(start, end) : NaN;
}

const trust = ({ layout }: Structure, token: number): number =>
  layout.tidinessAt(token) * (layout.startsLine[token] ? 1 : 0.5);

export const PAIR_LAYOUT = {
  aligned: clue(
    INDENTATION,
    (s, start, end, closing) => outdent(s, start, end, closing) === 0 && s.layout.indent[end] > 0,
  ),
  misalignedWhereTidy: clue(
    INDENTATION,
    (s, start, end, closing) => Math.abs(outdent(s, start, end, closing)) > 0 && trust(s, start),
  ),
  endsTooFarLeft: clue(INDENTATION, (s, start, end, closing) => outdent(s, start, end, closing) > 0),
  onOneLine: clue(
    LINE_BREAKS,
    ({ layout }, start, end, closing) => closing === Closing.Own && layout.line[start] === layout.line[end],
  ),
  // An end tag on a line of its own usually answers a start tag that ends its line.
  opensBlockEndsInline: clue(
    LINE_BREAKS,
    ({ layout }, start, end, closing) => closing === Closing.Own && layout.endsLine[start] > layout.startsLine[end],
  ),
  opensInlineEndsBlock: clue(
    LINE_BREAKS,
    ({ layout }, start, end, closing) => closing === Closing.Own && layout.endsLine[start] < layout.startsLine[end],
  ),
} satisfies Partial<EndingClues>;

/** How much further right a child is than its parent. `NaN` if it does not start its line. */
function inset({ layout }: Structure, parent: number, child: number): number {
  return layout.startsLine[child] ? layout.shift(child, parent) : NaN;
}

export const CHILD_LAYOUT = {
  levelWithParent: clue(INDENTATION, (s, parent, child) => inset(s, parent, child) === 0),
  leftOfParent: clue(INDENTATION, (s, parent, child) => inset(s, parent, child) < 0),
} satisfies Partial<ChildClues>;
