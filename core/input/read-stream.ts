import { refuseIfTooLarge } from './refusals.ts';

/** Reads a stream to its end, or cancels it as soon as it passes the limit. Strings in it count as UTF-8. */
export async function readStream(
  stream: ReadableStream<Uint8Array | string>,
  name: string,
  maxBytes: number,
  onProgress?: (bytesRead: number) => void,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; wasText: boolean }> {
  const reader = stream.getReader();
  const chunks: (Uint8Array | string)[] = [];
  let size = 0;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      size += next.value.length;
      refuseIfTooLarge(name, size, maxBytes);
      chunks.push(next.value);
      onProgress?.(size);
    }
  } catch (error) {
    reader.cancel(error).catch(() => {});
    throw error;
  }
  // Joined first, since a chunk may end in the middle of a surrogate pair.
  const wasText = typeof chunks[0] === 'string';
  const blob = new Blob(wasText ? [chunks.join('')] : (chunks as Uint8Array<ArrayBuffer>[]));
  return { bytes: new Uint8Array(await blob.arrayBuffer()), wasText };
}
