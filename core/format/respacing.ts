import { resolveGrammar } from '../dialects/grammar.ts';
import { StartTagType } from '../dialects/tag-types.ts';
import type { Segment } from '../model/segment.ts';
import type { Source } from '../model/source.ts';
import { parseTables } from '../scan/parse.ts';
import type { Parsed } from '../scan/parsed.ts';
import { detectLanguage, fittedTo } from '../templates/detect.ts';
import { namesOtherKind } from '../templates/file-names.ts';
import { firstLineEnd } from '../text/line-index.ts';
import { applyEdits, type TextEdit } from '../text/range.ts';
import { writerFor, type Sink } from '../text/sink.ts';
import { Flow } from './display.ts';
import { isLineEnd, keepingLineEnds } from './line-ends.ts';
import { Gap, piecesOf, type Piece } from './pieces.ts';
import { countLinkedSheets } from './style-sheets.ts';

const WHITE_SPACE = /[ \t\r\n]+/g;
const LEADING_LINE_END = /^(?:\r\n?|\n)/;

export function checkWhiteSpace(option: string, value: string): string {
  if (typeof value === 'string' && /^[ \t\r\n]*$/.test(value)) return value;
  throw new TypeError(
    `The option ${option} may hold only spaces, tabs and line ends, but is ${JSON.stringify(value)}.`,
  );
}

/** What shows is up to a browser, so the text is read as html5. Code is looked for unless a language is named. */
function readAsBrowser({ state, options, name }: Source): Parsed {
  const { text, grammar } = state;
  const language = options.language ? grammar.language : fittedTo(text, name, detectLanguage(text, name));
  const tagTypes = grammar.types.filter((type) => type.isServerTag && type.opener && type !== StartTagType.PHP_SCRIPT);
  const html5 = resolveGrammar({ dialect: 'html5', tagTypes }, language);
  return { text, grammar: html5, tables: parseTables(text, html5) };
}

/** The choices that make a formatter or a compactor. */
export interface Spacing {
  /** The white space before the piece at this index. It is asked for in order, and never for a gap that is kept. */
  gapBefore(index: number, written: string): string;
  /** A run of white space inside a text, which begins at `pos`. */
  runIn(piece: Piece, written: string, pos: number): string;
  tag?(piece: Piece, written: string): string;
}

/** What the formatter and the compactor have in common: they keep the pieces, and write the gaps anew. */
export abstract class Respacing {
  private parsed: Parsed | undefined;

  protected constructor(
    readonly segment: Segment,
    private readonly wantedNewLine: string | undefined,
  ) {
    if (!segment?.source) throw new TypeError('Expected a Source, or a Segment of one.');
    if (wantedNewLine !== undefined && !isLineEnd(wantedNewLine))
      throw new TypeError(`The option newLine must be a line end, but is ${JSON.stringify(wantedNewLine)}.`);
  }

  /** @internal */
  protected abstract spacingFor(parsed: Parsed, pieces: readonly Piece[], newLine: string): Spacing;

  /** @internal */
  protected get breaksEverywhere(): boolean {
    return false;
  }

  /** @internal What changes, in source order. */
  getEdits(): TextEdit[] {
    const { source, begin, end } = this.segment;
    if (namesOtherKind(source.name ?? '')) return [];
    const parsed = this.parse();
    const { text } = parsed;
    const pieces = piecesOf(parsed, this.breaksEverywhere);
    const newLine = this.wantedNewLine ?? firstLineEnd(text.trimStart()) ?? '\n';
    const spacing = this.spacingFor(parsed, pieces, newLine);
    // In a template the words may be the key of a translation, or the input of a filter.
    const keepsTexts = parsed.tables.template !== undefined && !parsed.grammar.language!.isXml;
    const forEngine = keepingLineEnds(text, pieces, parsed.grammar.language, newLine);
    const isText = (index: number): boolean => pieces[index]?.flow === Flow.Text;

    const edits: TextEdit[] = [];
    const change = (at: number, written: string, wanted: string): void => {
      if (wanted === written) return;
      // A line end that stays is no part of the edit.
      const lineEnd = LEADING_LINE_END.exec(written)?.[0];
      const kept = lineEnd === newLine && wanted.startsWith(newLine) ? newLine.length : 0;
      edits.push({ begin: at + kept, end: at + written.length, text: wanted.slice(kept) });
    };
    let pos = text.startsWith('\ufeff') ? Math.max(begin, 1) : begin;
    pieces.forEach((piece, index) => {
      if (piece.end < begin || pos > end) return;
      const isKept =
        piece.gap === Gap.Kept || (keepsTexts && piece.gap === Gap.Shown && (isText(index) || isText(index - 1)));
      const gap = text.slice(pos, Math.min(piece.begin, end));
      const isInside = piece.begin > begin && (piece.begin < end || gap !== '');
      if (!isKept && isInside && pos <= piece.begin)
        change(pos, gap, forEngine(index, gap, spacing.gapBefore(index, gap)));

      const written = piece.begin >= pos && piece.end <= end ? text.slice(piece.begin, piece.end) : '';
      if (piece.flow === Flow.Text && piece.gap !== Gap.Kept && !keepsTexts) {
        for (const { 0: run, index: at } of written.matchAll(WHITE_SPACE))
          change(piece.begin + at, run, spacing.runIn(piece, run, piece.begin + at));
      } else if (piece.row >= 0 && written && spacing.tag) change(piece.begin, written, spacing.tag(piece, written));
      pos = Math.max(pos, piece.end);
    });
    return edits;
  }

  /** @internal How many style sheets of other files may give white space a meaning that is not known here. */
  countUnreadSheets(): number {
    return countLinkedSheets(this.parse());
  }

  private parse(): Parsed {
    return (this.parsed ??= readAsBrowser(this.segment.source));
  }

  toString(): string {
    const { source, begin, end } = this.segment;
    return applyEdits(source.toString().slice(0, end), this.getEdits()).slice(begin);
  }

  writeTo(sink: Sink): void {
    writerFor(sink)(this.toString());
  }
}
