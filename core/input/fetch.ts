import { readStream } from './read-stream.ts';
import { InputError, refuseIfTooLarge } from './refusals.ts';

/** Some servers choose between HTML and JSON by this header. */
const ACCEPT = 'text/html,application/xhtml+xml;q=0.9,*/*;q=0.8';

/** A text without the password of any address in it. */
export const withoutPasswords = (text: string): string =>
  text.replace(/(\b[a-z]{1,20}:\/\/[^\s/:]*):(?!\d*(?:[/?#]|$))\S*@/gi, '$1@');

/** `fetch` refuses an address with a user and a password, so they go in the header that a browser would send. */
function requestFor(url: URL): [URL, Record<string, string>] {
  if (url.username === '' && url.password === '') return [url, { Accept: ACCEPT }];
  const bytes = `${url.username}:${url.password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  const bare = new URL(url);
  bare.username = bare.password = '';
  return [bare, { Accept: ACCEPT, Authorization: `Basic ${btoa(bytes)}` }];
}

function notFetched(name: string, error: unknown): InputError {
  const reason = ((error as Error).cause as Error | undefined)?.message || (error as Error).message;
  return new InputError('not-fetched', `${name} could not be fetched: ${reason}.`, { cause: error });
}

export async function fetchFrom(address: URL, signal: AbortSignal | undefined): Promise<Response> {
  const [url, headers] = requestFor(address);
  try {
    return await fetch(url, { signal, headers });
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
