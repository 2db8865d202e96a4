import type { Grammar } from '../dialects/grammar.ts';
import { changeBetween, type Change } from '../text/change.ts';
import { LineIndex } from '../text/line-index.ts';
import { Arena, type Memory } from '../text/memory.ts';
import { scannerFor } from './parse.ts';
import type { Piece, Scan } from './sift.ts';
import { TableWriter } from './table-writer.ts';

interface KeptPiece extends Piece {
  /** It reads the same for as long as the text from `begin` to here stays the same. */
  readonly reach: number;
  readonly looksBack: boolean;
}

interface Version extends Scan {
  readonly lines: LineIndex;
  readonly pieces: readonly KeptPiece[];
}

/** To tell what a `<` opens, a scanner reads no further than this. */
const LOOK_AHEAD = 32;

/**
 * Scans one version of a text after another, and reads only the pieces that the change could affect.
 * The result is that of a full scan. It stays whole through the next call, and the one after that overwrites it.
 */
export class Rescanner {
  private readonly arenas = [new Arena(), new Arena()];
  private last: Version | null = null;

  constructor(private readonly pieceLength: number = 4096) {}

  /** For columns that belong with the latest scan, and last as long. */
  get memory(): Memory {
    return this.arenas[0];
  }

  scan(text: string, grammar: Grammar): Scan {
    const last = this.last && readsAlike(this.last.grammar, grammar) ? this.last : null;
    // If this scan fails, the next must not build on columns that it is about to overwrite.
    this.last = null;
    this.arenas.reverse()[0].reset();
    const change = changeBetween(last?.text ?? '', text);
    const tables = new TableWriter(text.length, this.memory);
    const scanner = scannerFor(text, grammar, tables);
    const pieces: KeptPiece[] = [];

    const readTo = (target: number): number => {
      let begin = pieces.at(-1)?.end ?? 0;
      while (begin < target) {
        const first = tables.counts;
        const dependence = Object.assign(scanner.dependence, { reach: 0, looksBack: false });
        // A short remainder is taken along, or typing would break the pieces up.
        const end = scanner.scan(begin, target - begin < 2 * this.pieceLength ? target : begin + this.pieceLength);
        const reach = Math.max(end, dependence.reach) + LOOK_AHEAD;
        pieces.push({
          begin,
          end,
          reach,
          looksBack: dependence.looksBack,
          first,
          after: tables.counts,
          found: new Map(),
        });
        begin = end;
      }
      return begin;
    };

    for (const piece of last?.pieces ?? []) {
      if (!survives(piece, change)) continue;
      const shift = piece.begin < change.end ? 0 : change.shift;
      const begin = piece.begin + shift;
      // The scan runs past the piece if it now lies in a tag, a comment or the like.
      if (readTo(begin) !== begin) continue;
      const first = tables.counts;
      tables.copyRows(last!.tables, piece.first, piece.after, shift);
      const [end, reach] = [piece.end + shift, piece.reach + shift];
      pieces.push({ begin, end, reach, looksBack: false, first, after: tables.counts, found: piece.found });
    }
    readTo(text.length);

    const lines = last ? last.lines.after(change, text, this.memory) : new LineIndex(text);
    this.last = { text, grammar, tables, lines, pieces };
    return this.last;
  }
}

function survives({ begin, reach, looksBack }: KeptPiece, change: Change): boolean {
  return !looksBack && (reach <= change.begin || begin >= change.end);
}

/** A type that a program defined may look anywhere in the text, so nothing is kept while one is on. */
function readsAlike(a: Grammar, b: Grammar): boolean {
  return (
    a.dialect === b.dialect &&
    a.types.length === b.types.length &&
    a.types.every((type, at) => type === b.types[at] && !type.match && type.opener.length < LOOK_AHEAD)
  );
}
