import { displayWidth } from '../../text/display-width.ts';
import type { TextBuilder } from './text-builder.ts';
import { SpanField, type SpannedText } from '../text-map.ts';

/** A piece of a cell's text that is never broken, by its offsets in that text. */
export interface Chunk {
  readonly begin: number;
  readonly end: number;
  readonly width: number;
}

/** Stands for a space at which a cell may not wrap. It is a noncharacter, so no text needs it. */
export const GLUE = '\ufdd0';

const WORD = /(?:\S|\u00a0)+/g;
/** As `WORD`, but text that is written without spaces may also break after each character and its punctuation. */
const WORD_OR_IDEOGRAPH =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}][\p{M}ー、。，」）]*|(?:[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|\u00a0)+/gu;

/** The unwrapped text of a table cell, ready to be measured and wrapped to a column. */
export class CellText {
  /** The chunks of each line. */
  readonly lines: Chunk[][] = [];
  minWidth = 0;
  maxWidth = 0;

  constructor(
    readonly content: SpannedText,
    breaksIdeographs: boolean,
    private readonly isGlued: boolean,
  ) {
    let offset = 0;
    for (const line of content.text === '' ? [] : content.text.split('\n')) {
      const chunks: Chunk[] = [];
      const pattern = breaksIdeographs ? WORD_OR_IDEOGRAPH : WORD;
      let from = 0;
      // match() makes no object for each word, and the words hold no space, so indexOf() finds each in turn.
      for (const word of line.match(pattern) ?? []) {
        const begin = line.indexOf(word, from);
        const width = displayWidth(word);
        from = begin + word.length;
        chunks.push({ begin: offset + begin, end: offset + from, width });
        this.minWidth = Math.max(this.minWidth, width);
      }
      this.maxWidth = Math.max(this.maxWidth, displayWidth(line.trim()));
      this.lines.push(chunks);
      offset += line.length + 1;
    }
  }

  /** Each line as the lines that it takes at this width, and each of those as one chunk. */
  wrap(width: number): Chunk[][] {
    return this.lines.map((chunks) => {
      const wrapped: Chunk[] = [];
      let line = chunks[0] ?? { begin: 0, end: 0, width: 0 };
      for (const chunk of chunks.slice(1)) {
        const joined = line.width + chunk.begin - line.end + chunk.width;
        if (joined > width) wrapped.push(line);
        line = joined > width ? chunk : { begin: line.begin, end: chunk.end, width: joined };
      }
      wrapped.push(line);
      return wrapped;
    });
  }

  /** Writes the words of one line, for the builder to wrap. */
  writeLine(builder: TextBuilder, index: number): void {
    for (const chunk of this.lines[index] ?? []) {
      const { text, spans } = this.slice(chunk, 0);
      // The spans of a word need not be in source order: a closing mark stands for its start tag.
      let [begin, end] = [Infinity, 0];
      for (let at = 0; at < spans.length; at += SpanField.Size) {
        begin = Math.min(begin, spans[at + SpanField.SourceBegin]);
        end = Math.max(end, spans[at + SpanField.SourceEnd]);
      }
      builder.word(text, begin, end);
      builder.space();
    }
  }

  /** The text of a chunk, with its spans moved as if it were written at `offset`. */
  slice({ begin, end }: Chunk, offset: number): SpannedText {
    const all = this.content.spans;
    let low = 0;
    for (let high = all.length / SpanField.Size; low < high;) {
      const middle = (low + high) >>> 1;
      if (all[middle * SpanField.Size + SpanField.OutputEnd] > begin) high = middle;
      else low = middle + 1;
    }
    const spans: number[] = [];
    for (let at = low * SpanField.Size; at < all.length && all[at] < end; at += SpanField.Size) {
      const [from, to, sourceBegin, sourceEnd] = all.slice(at, at + SpanField.Size);
      spans.push(Math.max(from, begin) - begin + offset, Math.min(to, end) - begin + offset, sourceBegin, sourceEnd);
    }
    const text = this.content.text.slice(begin, end).replaceAll('\t', ' ');
    return { text: this.isGlued ? text.replaceAll(GLUE, ' ') : text, spans };
  }
}
