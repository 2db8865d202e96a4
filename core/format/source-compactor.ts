import type { Segment } from '../model/segment.ts';
import type { Parsed } from '../scan/parsed.ts';
import { Flow } from './display.ts';
import { hasLineEnd, isLineEnd } from './line-ends.ts';
import { Gap, type Piece } from './pieces.ts';
import { Respacing, type Spacing } from './respacing.ts';

export interface CompactorOptions {
  /** For the line ends that must stay. The document's first by default. */
  readonly newLine?: string;
}

/** Between two characters from here on, as of Chinese, some browsers show a space but not a line end. */
const FIRST_WIDE = 0x2e80;

/** Removes the white space that does not show. */
export class SourceCompactor extends Respacing {
  constructor(segment: Segment, options: CompactorOptions = {}) {
    super(segment, options.newLine);
  }

  /** @internal */
  protected spacingFor({ text }: Parsed, pieces: readonly Piece[], newLine: string): Spacing {
    return {
      gapBefore(index, written) {
        // A line end can end a directive, and PHP swallows the one that follows its code.
        if (pieces[index].flow === Flow.Code || pieces[index - 1]?.flow === Flow.Code)
          return hasLineEnd(written)
            ? newLine + (pieces[index].gap === Gap.Free || isLineEnd(written) ? '' : ' ')
            : written && ' ';
        return pieces[index].gap === Gap.Free || written === '' ? '' : ' ';
      },
      runIn(_, written, pos) {
        const isBetweenWide = Math.min(text.charCodeAt(pos - 1), text.charCodeAt(pos + written.length)) >= FIRST_WIDE;
        return isBetweenWide && hasLineEnd(written) ? newLine : ' ';
      },
    };
  }
}
