import { mayAct, Side, sideOf, surelyActs } from './flanking.ts';
import { PieceKind, type Leaf, type MarkKind, type Piece } from './pieces.ts';

/* Gives the marks and code spans of a block their syntax. */

/** In the order in which they choose. Where none of its delimiters would hold, a mark is written as HTML. */
const DELIMITERS: readonly (readonly [MarkKind, readonly string[]])[] = [
  ['strong', ['**', '__']],
  ['em', ['*', '_']],
  ['del', ['~~']],
];

interface Pair {
  readonly kind: MarkKind;
  readonly opener: number;
  closer: number;
  readonly outer: Pair | null;
}

/** Puts backticks around each run of code. They are pieces of their own, so the code keeps its place in the map. */
function withCodeSpans(pieces: readonly Piece[], leaf: Leaf): Piece[] {
  const all: Piece[] = [];
  const syntax = (text: string): Piece => ({ kind: PieceKind.Code, text, begin: 0, end: 0, mark: null });
  for (let first = 0, next = 1; first < pieces.length; first = next++) {
    if (pieces[first].kind !== PieceKind.Code) {
      all.push(pieces[first]);
      continue;
    }
    while (pieces[next]?.kind === PieceKind.Code) next++;
    const run = pieces.slice(first, next);
    const code = run.map(({ text }) => text).join('');
    const taken = new Set(code.match(/`+/g));
    let fence = '`';
    while (taken.has(fence)) fence += '`';
    const pad = /^`|`$/.test(code) || (code.startsWith(' ') && code.endsWith(' ') && code.trim() !== '') ? ' ' : '';
    // In a cell, no code span can hold a backslash before a bar.
    const isText = leaf === 'cell' && code.includes('\\|');
    if (!isText) all.push(syntax(fence + pad));
    for (const piece of run) all.push(isText ? { ...piece, kind: PieceKind.Text } : piece);
    if (!isText) all.push(syntax(pad + fence));
  }
  return all;
}

function pairsIn(pieces: readonly Piece[]): Pair[] {
  const pairs: Pair[] = [];
  let open = null as Pair | null;
  pieces.forEach(({ kind, mark }, at) => {
    if (kind === PieceKind.Open) pairs.push((open = { kind: mark!.kind, opener: at, closer: at, outer: open }));
    else if (kind === PieceKind.Close) [open!.closer, open] = [at, open!.outer];
  });
  return pairs;
}

function writeLink(pieces: readonly Piece[], { kind, opener, closer }: Pair, leaf: Leaf): void {
  const { target, autolink } = pieces[opener].mark!;
  const inner = pieces[opener + 1];
  const isAutolink =
    closer === opener + 2 &&
    inner.kind === PieceKind.Text &&
    inner.text === autolink &&
    !(leaf === 'cell' && autolink.includes('|'));
  if (isAutolink) inner.kind = PieceKind.Verbatim;
  pieces[opener].text = isAutolink ? '<' : kind === 'image' ? '![' : '[';
  pieces[closer].text = isAutolink ? '>' : `](${target})`;
}

function holds(pieces: readonly Piece[], { opener, closer, outer }: Pair, delimiter: string): boolean {
  const [character] = delimiter;
  // Every mark starts and ends with punctuation, whatever it comes to be.
  const side = (at: number, edge: 0 | -1): Side | null =>
    pieces[at]?.mark ? Side.Punctuation : sideOf(pieces[at]?.text.at(edge));
  const touches = [opener - 1, opener + 1, closer - 1, closer + 1].some(
    (at) => pieces[at]?.mark && pieces[at].text[0] === character,
  );
  const [before, first] = [side(opener - 1, -1), side(opener + 1, 0)];
  if (
    touches ||
    !surelyActs(character, before, first) ||
    !surelyActs(character, side(closer + 1, 0), side(closer - 1, -1))
  )
    return false;
  // Inside its like, an opener must not be able to close that. Some parsers let any run do so that follows a delimiter.
  const mayClose =
    mayAct(character, first, before) ||
    /[*_~]/.test(pieces[opener - 1]?.text.at(-1) ?? '') ||
    !!pieces[opener - 1]?.mark;
  for (let around = mayClose ? outer : null; around; around = around.outer)
    if (pieces[around.opener].text === delimiter) return false;
  return true;
}

export function withSyntax(given: Piece[], leaf: Leaf): Piece[] {
  if (given.length === 1 && given[0].kind === PieceKind.Text) return given;
  const pieces = given.some(({ kind }) => kind === PieceKind.Code) ? withCodeSpans(given, leaf) : given;
  for (const piece of pieces)
    if (piece.kind === PieceKind.Break) piece.text = leaf === 'heading' || leaf === 'cell' ? '<br>' : '\\\n';
  const pairs = pairsIn(pieces);
  let isPlain = true;
  for (const pair of pairs) {
    if (pair.kind === 'link' || pair.kind === 'image') writeLink(pieces, pair, leaf);
    else {
      [pieces[pair.opener].text, pieces[pair.closer].text] = [`<${pair.kind}>`, `</${pair.kind}>`];
      isPlain = false;
    }
  }
  for (const [kind, choices] of isPlain ? [] : DELIMITERS) {
    for (const pair of pairs) {
      const delimiter = pair.kind === kind && choices.find((choice) => holds(pieces, pair, choice));
      if (delimiter) pieces[pair.opener].text = pieces[pair.closer].text = delimiter;
    }
  }
  return pieces;
}
