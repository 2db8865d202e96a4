import { diagnose } from './diagnose/diagnose.ts';
import type { Diagnostic } from './diagnose/diagnostic.ts';
import { resolveGrammar, type ParseOptions } from './dialects/grammar.ts';
import type { Chunk } from './input/chunks.ts';
import { charsetOf } from './input/declared-encoding.ts';
import { checkEncoding, toBytes } from './input/decode.ts';
import { fetchFrom, readResponse, withoutPasswords } from './input/fetch.ts';
import { readStream } from './input/read-stream.ts';
import { DEFAULT_MAX_BYTES, refuseIfNotText, refuseIfTooLarge } from './input/refusals.ts';
import { Source } from './model/source.ts';
import { languageNamed } from './templates/languages.ts';

/** A string is always markup. To fetch an address, pass a `URL`. */
export type ParserInput =
  string | ArrayBuffer | ArrayBufferView | Blob | ReadableStream<Chunk> | AsyncIterable<Chunk> | Response | URL;

export type DiagnosticListener = (diagnostic: Diagnostic, source: Source) => void;

export interface ParserOptions extends ParseOptions {
  /** Overrules what bytes say about their encoding. */
  readonly encoding?: string;
  /** Larger input is refused; a string counts a byte for each unit. 50,000,000 by default. */
  readonly maxBytes?: number;
}

export interface InputOptions {
  /** What to call the document in messages. A file's name or a URL is the default. */
  readonly name?: string;
  readonly encoding?: string;
  /** Cancels the fetching of a `URL`. */
  readonly signal?: AbortSignal;
}

/** Reads documents from anywhere with one set of options. It keeps nothing between them, so calls may overlap. */
export class Parser {
  private readonly listeners = new Set<DiagnosticListener>();
  private readonly options: ParserOptions;
  private readonly maxBytes: number;

  constructor(options: ParserOptions = {}) {
    // Bad options fail here rather than at the first document.
    resolveGrammar(options);
    if (options.language !== 'auto') languageNamed(options.language ?? 'html');
    if (options.encoding) checkEncoding(options.encoding);
    this.options = { ...options };
    this.maxBytes = options.maxBytes ?? DEFAULT_MAX_BYTES;
    if (!(this.maxBytes >= 0))
      throw new RangeError(`The option maxBytes must be 0 or more, but is ${options.maxBytes}.`);
  }

  /** The listener gets each diagnostic of each document, in source order. Returns a function that removes it. */
  addListener(listener: DiagnosticListener): () => void {
    this.listeners.add(listener);
    return () => this.removeListener(listener);
  }

  removeListener(listener: DiagnosticListener): void {
    this.listeners.delete(listener);
  }

  /** Rejects with an `InputError` if the input is too large, is not text, or cannot be fetched. */
  async parse(input: ParserInput, options: InputOptions = {}): Promise<Source> {
    const source = await this.read(input, options);
    if (this.listeners.size > 0) {
      for (const diagnostic of diagnose(source)) for (const listener of this.listeners) listener(diagnostic, source);
    }
    return source;
  }

  private async read(input: ParserInput, options: InputOptions): Promise<Source> {
    const name = options.name ?? nameOf(input);
    const label = withoutPasswords(name ?? 'The input');
    const { maxBytes } = this;
    if (typeof input === 'string') {
      refuseIfTooLarge(label, input.length, maxBytes);
      return new Source(input, { ...this.options, name });
    }
    if (input instanceof URL) input = await fetchFrom(input, options.signal);

    let encoding = options.encoding ?? this.options.encoding;
    let transportEncoding: string | undefined;
    if (input instanceof Response) {
      transportEncoding = charsetOf(input.headers.get('content-type'));
      input = await readResponse(input, label, maxBytes, options.signal);
    } else if (input instanceof Blob) {
      refuseIfTooLarge(label, input.size, maxBytes);
      transportEncoding = charsetOf(input.type);
      input = await input.arrayBuffer();
    }
    if (isStream(input)) {
      const { bytes, wasText } = await readStream(input, label, maxBytes);
      if (wasText) encoding = 'utf-8';
      input = bytes;
    }
    if (typeof input?.byteLength !== 'number') {
      throw new TypeError(
        'A Parser takes a string, bytes, a Blob, a ReadableStream, a Node stream, a Response or a URL.',
      );
    }
    const bytes = toBytes(input);
    refuseIfTooLarge(label, bytes.length, maxBytes);
    if (!encoding) refuseIfNotText(label, bytes);
    return Source.fromBytes(bytes, { ...this.options, name, encoding, transportEncoding });
  }
}

const isStream = (input: ParserInput): input is ReadableStream<Chunk> | AsyncIterable<Chunk> =>
  input instanceof ReadableStream || Symbol.asyncIterator in Object(input);

function nameOf(input: ParserInput): string | undefined {
  if (input instanceof URL) return input.href;
  if (input instanceof Response) return input.url || undefined;
  return input instanceof File ? input.name : undefined;
}
