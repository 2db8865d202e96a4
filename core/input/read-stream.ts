import { chunksOf, type Chunk, type Chunks } from './chunks.ts';
import { refuseIfTooLarge } from './refusals.ts';

/** Reads a stream to its end, or cancels it as soon as it passes the limit. Strings in it count as UTF-8. */
export async function readStream(
  stream: Chunks,
  name: string,
  maxBytes: number,
  onProgress?: (bytesRead: number) => void,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; wasText: boolean }> {
  const chunks: Chunk[] = [];
  let size = 0;
  const iterator = chunksOf(stream);
  for await (const chunk of iterator) {
    size += chunk.length;
    try {
      refuseIfTooLarge(name, size, maxBytes);
    } catch (error) {
      // So that the stream hears why it is cancelled.
      await iterator.throw(error);
    }
    chunks.push(chunk);
    onProgress?.(size);
  }
  // Joined first, since a chunk may end in the middle of a surrogate pair.
  const wasText = typeof chunks[0] === 'string';
  const blob = new Blob(wasText ? [chunks.join('')] : (chunks as Uint8Array<ArrayBuffer>[]));
  return { bytes: new Uint8Array(await blob.arrayBuffer()), wasText };
}
