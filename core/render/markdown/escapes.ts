import { decodeHTMLStrict } from 'entities/decode';
import { mayAct, sideOf } from './flanking.ts';
import { PieceKind, type Leaf, type Piece } from './pieces.ts';

/* Which characters of a block's text would be read as syntax where they stand. Each of those gets a backslash. */

const SPECIAL = /[\\`*_~[\]<]|&[#a-z]|[&!]$/i;
const SPECIAL_RUNS = /`+|\*+|_+|~+|[\\[\]<&|!]/g;
const ASCII_PUNCTUATION = /[!-/:-@[-`{-~]/;
const REFERENCE = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/iy;
/** A tag, a comment, a declaration or an autolink can start so. */
const ANGLE_OPENER = /<(?:[a-z!?]|\/[a-z]|[\w.!#$%&'*+/=?^`{|}~-]{1,64}@)/iy;

/** What starts a block at the start of a line. The escape goes before the last character of the match. */
const BLOCK_START =
  /(?:#(?=#{0,5}(?: |\n|$))|>|[-+*](?= |$)|([-*_])(?=(?: *\1){2,} *$)|`(?=``[^`\n]*(?:\n|$))|~(?=~~)|\[(?=[^\]]*\]:)|<(?=[!?]|\/?[a-z][a-z\d-]*(?: |\/?>|$)))/iy;
const FIRST_LINE_START = /\d{1,9}[.)](?= |$)|-(?= *-[ -]*$)/y;
/** After another line: a list that starts with 1, the underline of a heading, and the second row of a table. */
const LATER_LINE_START = /0{0,8}1[.)](?= )|=(?==*$)|(?=[|: -]*$)(?=[|: ]*-)[|:-]/y;
const TASK_MARK = /\[(?=[ xX]\] )/y;

const matchEnd = (pattern: RegExp, text: string, pos: number): number => {
  pattern.lastIndex = pos;
  return pattern.test(text) ? pattern.lastIndex : -1;
};

export function isReferenceAt(text: string, pos: number): boolean {
  const reference = text.slice(pos, Math.max(matchEnd(REFERENCE, text, pos), pos));
  return reference !== '' && (reference[1] === '#' || decodeHTMLStrict(reference) !== reference);
}

/** A run of one delimiter in the text. */
interface Run {
  readonly begin: number;
  readonly end: number;
}

class Escapes {
  readonly positions = new Set<number>();
  /** Whether each character is the document's text. */
  private readonly isText: Uint8Array;
  private readonly runs = new Map<string, Run[]>();
  /** The first characters of all the syntax that is in the block. */
  private readonly syntax = new Set<string>();

  constructor(
    private readonly line: string,
    private readonly pieces: readonly Piece[],
    private readonly leaf: Leaf,
  ) {
    this.isText = new Uint8Array(line.length);
    let pos = 0;
    for (const { kind, text } of pieces) {
      if (kind === PieceKind.Text) this.isText.fill(1, pos, pos + text.length);
      else if (kind === PieceKind.Verbatim) for (const character of text) this.syntax.add(character);
      else this.syntax.add(text[0]);
      pos += text.length;
    }
  }

  find(): Set<number> {
    const { line, isText, positions } = this;
    const lastAngle = line.lastIndexOf('>');
    for (const { 0: found, index } of line.matchAll(SPECIAL_RUNS)) {
      const [character] = found;
      if (character === '|' && this.leaf === 'cell') positions.add(index);
      else if ('`*_~'.includes(character)) this.noteRun(character, index, index + found.length);
      else if (!isText[index]) continue;
      else if (
        character === '\\'
          ? ASCII_PUNCTUATION.test(line[index + 1] ?? '')
          : character === '&' && isReferenceAt(line, index)
      )
        positions.add(index);
      else if (character === '<' && index < lastAngle && matchEnd(ANGLE_OPENER, line, index) >= 0) positions.add(index);
      else if (character === '!' && line[index + 1] === '[' && !isText[index + 1]) positions.add(index);
    }
    if (line.includes('[')) this.escapeBrackets();
    for (const [character, runs] of this.runs)
      for (const run of character === '`' ? this.codeRuns(runs) : this.emphasisRuns(character, runs)) this.escape(run);
    return positions;
  }

  private escape({ begin, end }: Run): void {
    for (let pos = begin; pos < end; pos++) if (this.isText[pos]) this.positions.add(pos);
  }

  /** Text that touches a mark of the same character would change that mark. */
  private noteRun(character: string, begin: number, end: number): void {
    if (this.isText.subarray(begin, end).includes(0)) return this.escape({ begin, end });
    if (this.runs.has(character)) this.runs.get(character)!.push({ begin, end });
    else this.runs.set(character, [{ begin, end }]);
  }

  /** A run starts a span only if one of its length follows. An escaped backtick can still end one, so it is all or none. */
  private codeRuns(runs: readonly Run[]): readonly Run[] {
    const lengths = new Set(runs.map(({ begin, end }) => end - begin));
    const isAtLineStart = runs.some(
      ({ begin, end }) => end - begin > 2 && (begin === 0 || this.line[begin - 1] === '\n'),
    );
    return lengths.size < runs.length ||
      isAtLineStart ||
      this.syntax.has('`') ||
      this.line.includes('`', runs.at(-1)!.end)
      ? runs
      : [];
  }

  private emphasisRuns(character: string, runs: readonly Run[]): readonly Run[] {
    const { line } = this;
    const acting = (outer: string | undefined, inner: string | undefined): boolean =>
      mayAct(character, sideOf(outer), sideOf(inner)) || /[*_~]/.test(inner ?? '');
    const roles = runs.map(({ begin, end }) => {
      const counts = character !== '~' || end - begin < 3;
      return {
        opens: counts && acting(line[begin - 1], line[end]),
        closes: counts && acting(line[end], line[begin - 1]),
      };
    });
    const isMarked = this.syntax.has(character);
    const firstOpener = roles.findIndex(({ opens }) => opens);
    const lastCloser = roles.findLastIndex(({ closes }) => closes);
    return runs.filter((_, at) => {
      const { opens, closes } = roles[at];
      return (
        (opens && (isMarked || at < lastCloser)) || (closes && (isMarked || (firstOpener >= 0 && at > firstOpener)))
      );
    });
  }

  /** Brackets make a link if a parenthesis follows them. In a link's text, those without a partner would end or undo it. */
  private escapeBrackets(): void {
    const { line, positions } = this;
    /** The brackets that are open: those of the text around, and then those in each open link or image. */
    const levels: number[][] = [[]];
    let pos = 0;
    for (const { kind, text, mark } of this.pieces) {
      const isLink = mark?.kind === 'link' || mark?.kind === 'image';
      if (isLink && kind === PieceKind.Open) levels.push([]);
      else if (isLink) for (const opener of levels.pop()!) positions.add(opener);
      for (const { 0: bracket, index } of kind === PieceKind.Text ? text.matchAll(/[[\]]/g) : []) {
        const open = levels.at(-1)!;
        if (bracket === '[') open.push(pos + index);
        else if (open.length === 0 ? levels.length > 1 : line[pos + index + 1] === '(') positions.add(pos + index);
        else open.pop();
      }
      pos += text.length;
    }
  }
}

/** The escapes that the starts of its lines need, or the end of a heading. */
function blockEscapes(line: string, pieces: readonly Piece[], leaf: Leaf): number[] {
  if (leaf === 'cell') return [];
  if (leaf === 'heading') {
    const hashes = line.length - line.replace(/(?<!#)#+$/, '').length;
    return hashes > 0 && (line[line.length - hashes - 1] ?? ' ') === ' ' ? [line.length - hashes] : [];
  }
  const positions: number[] = [];
  for (let at = 0, pos = 0; at < pieces.length; pos += pieces[at++].text.length) {
    if (pieces[at].kind !== PieceKind.Text || (at > 0 && pieces[at - 1].kind !== PieceKind.Break)) continue;
    const isWord = (line.charCodeAt(pos) | 0x20) >= 0x61 && (line.charCodeAt(pos) | 0x20) <= 0x7a;
    if (isWord) continue;
    const patterns =
      at > 0
        ? [BLOCK_START, LATER_LINE_START]
        : [BLOCK_START, FIRST_LINE_START, ...(leaf === 'item' ? [TASK_MARK] : [])];
    const end = Math.max(...patterns.map((pattern) => matchEnd(pattern, line, pos)));
    // What is left of an escaped run could act by itself.
    for (
      let next = end - 1;
      end > 0 && (next < end || ('*_~`'.includes(line[next]) && line[next] === line[end - 1]));
      next++
    )
      positions.push(next);
  }
  return positions;
}

/** The positions in a block's line, in order, before which a backslash must stand. */
export function escapesIn(line: string, pieces: readonly Piece[], leaf: Leaf): number[] {
  const ofBlock = blockEscapes(line, pieces, leaf);
  const mayNeedMore =
    pieces.some(({ kind, text }) => kind === PieceKind.Text && SPECIAL.test(text)) ||
    (leaf === 'cell' && line.includes('|'));
  if (!mayNeedMore) return ofBlock;
  return [...new Set([...ofBlock, ...new Escapes(line, pieces, leaf).find()])].sort((a, b) => a - b);
}
