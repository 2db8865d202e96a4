import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Refusal } from './refusal.ts';

export const HOST = '127.0.0.1';

/** A web page can point a name of its own at 127.0.0.1, or send a request there, but it can forge neither header. */
export function refuseStrangers({ headers: { host, origin }, socket: { localPort } }: IncomingMessage): void {
  if (![HOST, 'localhost'].some((name) => host === `${name}:${localPort}` || (host === name && localPort === 80)))
    throw new Refusal(403, `Tagscope answers only to ${HOST} and localhost.`);
  if (origin !== undefined && origin !== `http://${host}`)
    throw new Refusal(403, 'Tagscope answers only its own page.');
}

/** Other users of the machine can reach the port too, but they do not see the address that was printed. */
export function hasSecret(query: URLSearchParams, secret: string): boolean {
  const [given, wanted] = [query.get('key') ?? '', secret].map((text) => Buffer.from(text));
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}
