import { readStream } from './read-stream.ts';
import { InputError, refuseIfTooLarge } from './refusals.ts';

function notFetched(name: string, error: unknown): InputError {
  const reason = ((error as Error).cause as Error | undefined)?.message || (error as Error).message;
  return new InputError('not-fetched', `${name} could not be fetched: ${reason}.`, { cause: error });
}

export async function fetchFrom(url: URL, signal: AbortSignal | undefined): Promise<Response> {
  try {
    return await fetch(url, { signal });
  } catch (error) {
    if (signal?.aborted) throw error;
    if (url.protocol !== 'file:') throw notFetched(url.href, error);
    const advice = 'Pass the bytes of the file or a stream of it, as in parser.parse(fs.createReadStream(url)).';
    throw new InputError('not-fetched', `${url.href} is a file, which fetch could not read. ${advice}`, {
      cause: error,
    });
  }
}

/** The body of a response that succeeded. One that is refused is cancelled, which frees its connection. */
export async function readResponse(
  response: Response,
  name: string,
  maxBytes: number,
  signal: AbortSignal | undefined,
): Promise<Uint8Array> {
  const { ok, status, headers, body } = response;
  try {
    if (!ok) throw new InputError('not-fetched', `${name} could not be fetched: status ${status}.`);
    refuseIfTooLarge(name, Number(headers.get('content-length')), maxBytes);
    return body ? (await readStream(body, name, maxBytes)).bytes : new Uint8Array();
  } catch (error) {
    body?.cancel().catch(() => {});
    throw error instanceof InputError || signal?.aborted ? error : notFetched(name, error);
  }
}
