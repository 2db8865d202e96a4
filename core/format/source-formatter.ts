import type { Segment } from '../model/segment.ts';
import type { Parsed } from '../scan/parsed.ts';
import { TagFlag } from '../scan/tables.ts';
import type { Range } from '../text/range.ts';
import { contentsOf, depthsOf } from './depths.ts';
import { Flow } from './display.ts';
import { hasLineEnd } from './line-ends.ts';
import { Gap, type Piece } from './pieces.ts';
import { checkWhiteSpace, Respacing, type Spacing } from './respacing.ts';

export interface FormatterOptions {
  /** One level of indentation. A tab by default. */
  readonly indentString?: string;
  /** The document's first line end by default. */
  readonly newLine?: string;
  /** Writes HTML tags as `tidy()` does, except in a template. */
  readonly tidyTags?: boolean;
  /** Makes one space of each run of white space in text, line ends included. */
  readonly collapseWhiteSpace?: boolean;
  /** Gives inline elements lines of their own too, which can add spaces that show. */
  readonly indentAllElements?: boolean;
  /** The ranges that are each one level deeper, as from `nestingAsMeant`. By default, those of the hierarchy as written. */
  readonly nesting?: readonly Range[];
}

/** Deeper lines are indented no further, so that output stays in proportion to input. */
const MAX_DEPTH = 64;
/** Code in delimiters of its own, beside which a new line end means nothing to its language. */
const DELIMITED_CODE = /^[{<][^]*[}>]$/;

/** Indents markup by its depth. By default it changes only white space that does not show. */
export class SourceFormatter extends Respacing {
  private readonly options: FormatterOptions;

  constructor(segment: Segment, options: FormatterOptions = {}) {
    super(segment, options.newLine);
    this.options = { ...options, indentString: checkWhiteSpace('indentString', options.indentString ?? '\t') };
  }

  /** @internal */
  protected override get breaksEverywhere(): boolean {
    return this.options.indentAllElements === true;
  }

  /** @internal */
  protected spacingFor(parsed: Parsed, pieces: readonly Piece[], newLine: string): Spacing {
    const { text, tables, grammar } = parsed;
    const { indentString, collapseWhiteSpace, tidyTags, nesting } = this.options;
    const { source, begin } = this.segment;
    const depthAt = depthsOf(nesting ?? contentsOf(parsed));
    const outerDepth = depthAt(begin);
    const indentAt = (pos: number): string =>
      indentString!.repeat(Math.min(Math.max(depthAt(pos) - outerDepth, 0), MAX_DEPTH));
    const lineFor = (pos: number, written: string): string =>
      (/(?:\r\n?(?!\n)|\n)[ \t]*[\r\n]/.test(written) ? newLine + newLine : newLine) + indentAt(pos);
    const shown = (pos: number, written: string): string =>
      collapseWhiteSpace ? written && ' ' : hasLineEnd(written) ? lineFor(pos, written) : written;
    const isCode = (piece?: Piece): boolean => piece?.flow === Flow.Code;
    const takesLineEnd = (piece: Piece): boolean =>
      !isCode(piece) || DELIMITED_CODE.test(text.slice(piece.begin, piece.end));
    const joined = this.breaksEverywhere
      ? new Set()
      : gapsOfOneLiners(parsed, pieces, depthAt, collapseWhiteSpace === true);

    return {
      gapBefore(index, written) {
        const [before, piece] = [pieces[index - 1], pieces[index]];
        if (index === pieces.length - 1) return hasLineEnd(written) ? newLine : '';
        if (!before) return isCode(piece) ? written : '';
        if (piece.gap === Gap.Shown) {
          if (!isCode(before) && !isCode(piece)) return shown(piece.begin, written);
          return hasLineEnd(written) ? lineFor(piece.begin, written) : written;
        }
        if (joined.has(index)) return isCode(before) || isCode(piece) ? written : '';
        const labelsEndTag = tables.tags.flags[before.row] & TagFlag.EndTag && text.startsWith('<!--', piece.begin);
        if (!hasLineEnd(written) && (labelsEndTag || !takesLineEnd(before) || !takesLineEnd(piece))) return written;
        return lineFor(piece.begin, written);
      },
      runIn: (piece, written) => shown(piece.begin, written),
      tag(piece, written) {
        const isHtml = (tables.tags.flags[piece.row] & (TagFlag.Normal | TagFlag.Foreign)) === TagFlag.Normal;
        const tag = tidyTags && isHtml && !grammar.language ? source.getTagAt(piece.begin) : null;
        return tag?.end === piece.end ? tag.tidy() : written;
      },
    };
  }
}

/** The gaps at the two edges of each block that holds one line of inline content. It stays on that line. */
function gapsOfOneLiners(
  { text, tables: { tags } }: Parsed,
  pieces: readonly Piece[],
  depthAt: (pos: number) => number,
  ignoresLineEnds: boolean,
): Set<number> {
  const gaps = new Set<number>();
  let start = -1;
  pieces.forEach((piece, index) => {
    if (piece.flow !== Flow.Break) return;
    // What is invisible at an edge gets a line of its own.
    const isPlain =
      start >= 0 && pieces[start + 1].flow !== Flow.Invisible && pieces[index - 1].flow !== Flow.Invisible;
    if (isPlain && depthAt(piece.begin) <= depthAt(pieces[start].begin)) {
      const isItsEnd = tags.flags[piece.row] & TagFlag.EndTag && tags.name[piece.row] === tags.name[pieces[start].row];
      const content = text.slice(pieces[start].end, isItsEnd ? piece.begin : pieces[index - 1].end);
      const holdsIt =
        isItsEnd || (index > start + 1 && depthAt(pieces[start + 1].begin) > depthAt(pieces[start].begin));
      const hasCode = (): boolean => pieces.slice(start, index).some(({ flow }) => flow === Flow.Code);
      if (holdsIt && (!hasLineEnd(content) || (ignoresLineEnds && !hasCode())))
        gaps.add(start + 1).add(isItsEnd ? index : start + 1);
    }
    start = tags.flags[piece.row] & TagFlag.EndTag ? -1 : index;
  });
  return gaps;
}
