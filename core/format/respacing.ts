import { resolveGrammar } from '../dialects/grammar.ts';
import { StartTagType } from '../dialects/tag-types.ts';
import type { Segment } from '../model/segment.ts';
import type { Source } from '../model/source.ts';
import { parseTables } from '../scan/parse.ts';
import type { Parsed } from '../scan/parsed.ts';
import { detectLanguage, fittedTo } from '../templates/detect.ts';
import { firstLineEnd } from '../text/line-index.ts';
import { writerFor, type Sink } from '../text/sink.ts';
import { Flow } from './display.ts';
import { Gap, piecesOf, type Piece } from './pieces.ts';

export const WHITE_SPACE = /[ \t\r\n]+/g;
export const hasLineEnd = (text: string): boolean => /[\r\n]/.test(text);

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
  /** A text that may change, or a tag. */
  rewrite(piece: Piece, written: string): string;
}

/** What the formatter and the compactor have in common: they copy the pieces, and write the gaps anew. */
export abstract class Respacing {
  protected constructor(
    readonly segment: Segment,
    private readonly wantedNewLine: string | undefined,
  ) {
    if (!segment?.source) throw new TypeError('Expected a Source, or a Segment of one.');
    if (wantedNewLine !== undefined && !/^(?:\r\n?|\n)$/.test(wantedNewLine))
      throw new TypeError(`The option newLine must be a line end, but is ${JSON.stringify(wantedNewLine)}.`);
  }

  /** @internal */
  protected abstract spacingFor(parsed: Parsed, pieces: readonly Piece[], newLine: string): Spacing;

  /** @internal */
  protected get breaksEverywhere(): boolean {
    return false;
  }

  toString(): string {
    const { source, begin, end } = this.segment;
    const parsed = readAsBrowser(source);
    const { text } = parsed;
    const pieces = piecesOf(parsed, this.breaksEverywhere);
    const spacing = this.spacingFor(parsed, pieces, this.wantedNewLine ?? firstLineEnd(text.trimStart()) ?? '\n');
    // In a template the words may be the key of a translation, or the input of a filter.
    const keepsTexts = parsed.tables.template !== undefined && !parsed.grammar.language!.isXml;
    const isText = (index: number): boolean => pieces[index]?.flow === Flow.Text;

    let pos = text.startsWith('\ufeff') ? Math.max(begin, 1) : begin;
    let result = text.slice(begin, Math.min(pos, end));
    pieces.forEach((piece, index) => {
      if (piece.end < begin || pos > end) return;
      const isKept =
        piece.gap === Gap.Kept || (keepsTexts && piece.gap === Gap.Shown && (isText(index) || isText(index - 1)));
      const gap = text.slice(pos, Math.min(piece.begin, end));
      const isInside = piece.begin > begin && (piece.begin < end || gap !== '');
      result += isKept || !isInside || pos > piece.begin ? gap : spacing.gapBefore(index, gap);

      const written = text.slice(Math.max(piece.begin, pos), Math.min(piece.end, end));
      const mayChange = piece.flow === Flow.Text ? piece.gap !== Gap.Kept && !keepsTexts : piece.row >= 0;
      result += mayChange && written.length === piece.end - piece.begin ? spacing.rewrite(piece, written) : written;
      pos = Math.max(pos, piece.end);
    });
    return result;
  }

  writeTo(sink: Sink): void {
    writerFor(sink)(this.toString());
  }
}
