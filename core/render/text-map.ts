import type { Range } from '../text/range.ts';
import type { Omission } from './omissions.ts';

/** A stretch of output and the stretch of source that it came from. */
export interface TextSpan {
  readonly output: Range;
  readonly source: Range;
}

/** A span is four numbers in a flat list. */
export const enum SpanField {
  OutputBegin,
  OutputEnd,
  SourceBegin,
  SourceEnd,
  Size,
}

/** Ties rendered or extracted text to its source, word by word. Margins, indents and separators have no span. */
export class TextMap implements Iterable<TextSpan> {
  /** @internal */
  constructor(private readonly spans: readonly number[]) {}

  /** The spans in output order. */
  *[Symbol.iterator](): Iterator<TextSpan> {
    for (let at = 0; at < this.spans.length; at += SpanField.Size) {
      const [begin, end, sourceBegin, sourceEnd] = this.spans.slice(at, at + SpanField.Size);
      yield { output: { begin, end }, source: { begin: sourceBegin, end: sourceEnd } };
    }
  }

  /** The source of a stretch of output, or of the whole word at one position. `null` if it has none. */
  toSource(begin: number, end: number = begin): Range | null {
    const parts = this.translate(begin, end, SpanField.OutputBegin, SpanField.SourceBegin);
    if (parts.length === 0) return null;
    return parts.reduce((all, part) => ({ begin: Math.min(all.begin, part.begin), end: Math.max(all.end, part.end) }));
  }

  /** The stretches of output that came from a stretch of source, or from the word at one position. */
  toOutput(begin: number, end: number = begin): Range[] {
    return this.translate(begin, end, SpanField.SourceBegin, SpanField.OutputBegin);
  }

  private translate(begin: number, end: number, from: SpanField, to: SpanField): Range[] {
    const { spans } = this;
    const parts: Range[] = [];
    for (let at = 0; at < spans.length; at += SpanField.Size) {
      const fromBegin = spans[at + from];
      const fromEnd = spans[at + from + 1];
      if (fromEnd <= begin || fromBegin >= Math.max(end, begin + 1)) continue;
      const toBegin = spans[at + to];
      const toEnd = spans[at + to + 1];
      // A word that was copied as it is maps character by character.
      const isExact = begin < end && fromEnd - fromBegin === toEnd - toBegin;
      parts.push({
        begin: toBegin + (isExact ? Math.max(begin - fromBegin, 0) : 0),
        end: toEnd - (isExact ? Math.max(fromEnd - end, 0) : 0),
      });
    }
    return parts;
  }
}

/** Text with its map. */
export interface MappedText {
  readonly text: string;
  readonly map: TextMap;
  /** What the renderer left out, in source order. The extractor lists nothing. */
  readonly omissions: readonly Omission[];
}

/** Text with its spans as a flat list, which is empty unless a map was asked for. */
export interface SpannedText {
  readonly text: string;
  readonly spans: readonly number[];
}
