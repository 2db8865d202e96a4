import * as v from 'valibot';
import { formatSize, InputError, readStream } from '../../core/tables.ts';
import { FORMAT_VERSION, rangesFit, workSchema, type Work } from './schema.ts';

/* A share link ends in #share=<format version>.<the work as JSON, deflated, in base64url>. */

export const MAX_UNPACKED_BYTES = 10_000_000;

const DAMAGED = 'This link is damaged, so it could not be opened. It may have been cut short when it was sent.';

/** Resolves to `null` if the work is too large for a link ever to open. */
export async function packWork(work: Work): Promise<string | null> {
  const json = new Blob([JSON.stringify(work)]);
  if (json.size > MAX_UNPACKED_BYTES) return null;
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return `${FORMAT_VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Throws a sentence for a link that is damaged, too large or from a newer version. */
export async function unpackWork(payload: string): Promise<Work> {
  const [, version, data] = /^(\d+)\.(.*)$/s.exec(payload) ?? [];
  if (Number(version) > FORMAT_VERSION) {
    throw new Error('This link was made by a newer version of Tagscope. Update Tagscope to open it.');
  }
  try {
    const packed = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate'));
    const { bytes } = await readStream(stream, 'The link', MAX_UNPACKED_BYTES);
    const work = v.parse(workSchema, JSON.parse(new TextDecoder().decode(bytes)));
    if (rangesFit(work)) return work;
  } catch (error) {
    const isTooLarge = error instanceof InputError && error.code === 'too-large';
    const tooLarge = `This link unpacks to more than the limit of ${formatSize(MAX_UNPACKED_BYTES)}, so it was not opened.`;
    throw new Error(isTooLarge ? tooLarge : DAMAGED, { cause: error });
  }
  throw new Error(DAMAGED);
}
