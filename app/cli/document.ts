import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { charsetOf, DEFAULT_MAX_BYTES, fetchFrom, readResponse } from '../../core/inspect.ts';
import { readStream } from '../../core/tables.ts';
import { refuseIfUnreadable } from '../mail/decode-file.ts';
import { readFailure } from './disk.ts';

export interface LaunchDocument {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** From the Content-Type header, if it was fetched. */
  readonly charset: string | null;
  /** Where it was fetched from, after any redirects. */
  readonly url?: string;
}

const FETCH_TIME_LIMIT = 60_000;

async function readAll(stream: Readable, name: string): Promise<Uint8Array> {
  return (await readStream(Readable.toWeb(stream) as ReadableStream<Uint8Array>, name, DEFAULT_MAX_BYTES)).bytes;
}

async function fromFile(path: string): Promise<LaunchDocument> {
  try {
    return { name: basename(path), bytes: await readAll(createReadStream(path), path), charset: null };
  } catch (error) {
    throw readFailure(path, error);
  }
}

async function fromUrl(given: string): Promise<LaunchDocument> {
  // Whatever stands before an @ may be a password.
  const address = given.replace(URL.canParse(given) ? /(?<=\/\/)[^/?#]*@/ : /(?<=\/\/)[^]*@/, '');
  if (!URL.canParse(given)) throw new Error(`${address} is not a valid address.`);
  const url = new URL(given);
  const signal = AbortSignal.timeout(FETCH_TIME_LIMIT);
  try {
    const response = await fetchFrom(url, signal);
    const last = url.pathname.split('/').findLast(Boolean) ?? '';
    return {
      name: last.includes('.') ? last : `${last || url.hostname}.html`,
      bytes: await readResponse(response, address, DEFAULT_MAX_BYTES, signal),
      charset: charsetOf(response.headers.get('content-type')) ?? null,
      url: response.url,
    };
  } catch (error) {
    throw signal.aborted ? new Error(`${address} did not arrive within a minute.`, { cause: error }) : error;
  }
}

async function read(argument: string): Promise<LaunchDocument> {
  if (argument === '-') return { name: 'stdin.html', bytes: await readAll(process.stdin, 'The input'), charset: null };
  if (/^https?:\/\//i.test(argument)) return fromUrl(argument);
  return fromFile(argument.startsWith('file://') ? fileURLToPath(argument) : argument);
}

/** Reads a file, a URL, or standard input for `-`. Throws a sentence if that cannot be done. */
export async function readDocument(argument: string): Promise<LaunchDocument> {
  const document = await read(argument);
  refuseIfUnreadable(document.name, document.bytes);
  return document;
}
