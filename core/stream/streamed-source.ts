import { resolveGrammar, type Grammar, type ParseOptions } from '../dialects/grammar.ts';
import { Syntax } from '../dialects/tag-types.ts';
import { textsOf, type Chunks } from '../input/chunks.ts';
import { checkEncoding } from '../input/decode.ts';
import { NodeReader } from './node-reader.ts';
import type { StreamedNode } from './nodes.ts';

export interface StreamedSourceOptions extends Omit<ParseOptions, 'language'> {
  /** Overrules what bytes say about their encoding. */
  readonly encoding?: string;
  /** A longer tag or comment is refused. 10,000,000 characters by default. */
  readonly maxTagLength?: number;
}

/** A larger chunk is read in steps, so that the tables stay small. */
const STEP = 65_536;

/** The tags, character references and text of a stream, as a whole parse finds them. It keeps no elements. */
export class StreamedSource implements AsyncIterable<StreamedNode> {
  private readonly grammar: Grammar;
  private readonly encoding: string | undefined;
  private readonly maxTagLength: number;

  constructor(
    private readonly chunks: Chunks,
    options: StreamedSourceOptions = {},
  ) {
    if (typeof chunks === 'string' || ArrayBuffer.isView(chunks)) this.chunks = [chunks as string | Uint8Array];
    else if (!(
      chunks instanceof ReadableStream ||
      Symbol.asyncIterator in Object(chunks) ||
      Symbol.iterator in Object(chunks)
    ))
      throw new TypeError('A StreamedSource takes a web stream, a Node stream or an iterable of chunks.');
    if (((options as ParseOptions).language ?? 'html') !== 'html')
      throw new TypeError('A template language needs the whole text. Use a Source, or the option tagTypes.');
    this.grammar = resolveGrammar(options);
    const farSighted = this.grammar.types.find(({ match, syntax }) => match || syntax === Syntax.MasonBlock);
    if (farSighted) throw new TypeError(`The tag type "${farSighted.id}" needs the whole text. Use a Source.`);
    this.encoding = options.encoding && checkEncoding(options.encoding);
    this.maxTagLength = options.maxTagLength ?? 10_000_000;
    if (!(this.maxTagLength > 0))
      throw new RangeError(`The option maxTagLength must be more than 0, but is ${options.maxTagLength}.`);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<StreamedNode> {
    const reader = new NodeReader(this.grammar, this.maxTagLength);
    for await (const text of textsOf(this.chunks, this.encoding)) {
      for (let pos = 0; pos < text.length; pos += STEP)
        for (const node of reader.read(text.slice(pos, pos + STEP), false)) yield node;
    }
    yield* reader.read('', true);
  }
}
