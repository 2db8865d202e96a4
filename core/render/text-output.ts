import type { Segment } from '../model/segment.ts';
import { writerFor, type Sink } from '../text/sink.ts';
import { Omissions } from './omissions.ts';
import { TextMap, type MappedText, type SpannedText } from './text-map.ts';

/** What the renderer and the text extractor have in common: the ways to get their text. */
export abstract class TextOutput {
  protected constructor(readonly segment: Segment) {}

  /** @internal */
  protected abstract produce(keepsSpans: boolean, omissions: Omissions): SpannedText;

  toString(): string {
    return this.produce(false, new Omissions(false)).text;
  }

  /** The text, with a map between its ranges and the source's. */
  toMappedText(): MappedText {
    const omissions = new Omissions(true);
    const { text, spans } = this.produce(true, omissions);
    return { text, map: new TextMap(spans), omissions: omissions.inSourceOrder() };
  }

  writeTo(sink: Sink): void {
    writerFor(sink)(this.toString());
  }

  /** A guess for sizing a buffer; the output may be longer. */
  get estimatedMaximumOutputLength(): number {
    return this.segment.length;
  }
}
