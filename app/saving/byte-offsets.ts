import { TextDecoder } from '@exodus/bytes/encoding-browser.js';

/** A decoder holds back at most so many bytes of an unfinished character. */
const MAX_PENDING = 3;

export const decodeAs = (bytes: Uint8Array, encoding: string): string =>
  new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);

/** Where ascending positions of `text` are in the bytes that it was decoded from; `null` if one is at no clean cut. */
export function byteOffsets(
  bytes: Uint8Array,
  text: string,
  encoding: string,
  positions: readonly number[],
): number[] | null {
  const offsets: number[] = [];
  let [lastPos, lastOffset] = [0, 0];
  for (const pos of positions) {
    const decoder = new TextDecoder(encoding, { ignoreBOM: true });
    let [decoded, offset] = [lastPos, pos === text.length ? bytes.length : lastOffset];
    while (decoded < pos && offset < bytes.length) {
      // No byte gives more than one unit of text, so a step of this size cannot pass the position.
      const next = Math.min(offset + Math.max(pos - decoded - MAX_PENDING, 1), bytes.length);
      decoded += decoder.decode(bytes.subarray(offset, next), { stream: true }).length;
      offset = next;
    }
    // That a byte is invalid may show only at a later one, which is not part of it.
    const earliest = Math.max(offset - MAX_PENDING, lastOffset);
    const wanted = text.slice(lastPos, pos);
    while (offset >= earliest && decodeAs(bytes.subarray(lastOffset, offset), encoding) !== wanted) offset--;
    if (offset < earliest) return null;
    offsets.push(offset);
    [lastPos, lastOffset] = [pos, offset];
  }
  return offsets;
}
