import { TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { DECLARATION_REACH } from './declared-encoding.ts';
import { checkEncoding, chooseEncoding } from './decode.ts';

export type Chunk = string | Uint8Array;

/** A web stream, a Node stream or any iterable, of strings or of bytes. */
export type Chunks = ReadableStream<Chunk> | AsyncIterable<Chunk> | Iterable<Chunk>;

/** A stream that is left early is cancelled. Not every browser can iterate over a web stream. */
export async function* chunksOf(chunks: Chunks): AsyncGenerator<Chunk> {
  if (!(chunks instanceof ReadableStream)) return yield* chunks;
  const reader = chunks.getReader();
  let reason: unknown;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch (error) {
    throw (reason = error);
  } finally {
    reader.cancel(reason).catch(() => {});
  }
}

function encodingOfHead(head: Uint8Array, isWhole: boolean): string {
  // A last character that is cut in two would speak against UTF-8.
  const lead = isWhole ? -1 : head.findLastIndex((byte) => (byte & 0xc0) !== 0x80);
  return chooseEncoding(head[lead] >= 0xc0 ? head.subarray(0, lead) : head, {}).name;
}

/** The chunks as text. Unless an encoding is given, the first bytes are held back until they can tell it. */
export async function* textsOf(chunks: Chunks, encoding: string | undefined): AsyncGenerator<string> {
  let decoder = encoding ? new TextDecoder(checkEncoding(encoding)) : null;
  const head = new Uint8Array(DECLARATION_REACH);
  let held = 0;
  let isText: boolean | undefined;
  for await (const chunk of chunksOf(chunks)) {
    if (typeof chunk !== 'string' && !ArrayBuffer.isView(chunk))
      throw new TypeError('A chunk must be a string or a Uint8Array.');
    if ((isText ??= typeof chunk === 'string') !== (typeof chunk === 'string'))
      throw new TypeError('The chunks must be all strings or all bytes.');
    if (typeof chunk === 'string') yield chunk;
    else if (decoder) yield decoder.decode(chunk, { stream: true });
    else {
      const taken = Math.min(chunk.length, head.length - held);
      head.set(chunk.subarray(0, taken), held);
      if ((held += taken) < head.length) continue;
      decoder = new TextDecoder(encodingOfHead(head, false));
      yield decoder.decode(head, { stream: true }) + decoder.decode(chunk.subarray(taken), { stream: true });
    }
  }
  const rest = head.subarray(0, held);
  yield decoder ? decoder.decode() : new TextDecoder(encodingOfHead(rest, true)).decode(rest);
}
