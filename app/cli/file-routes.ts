import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { DEFAULT_MAX_BYTES } from '../../core/inspect.ts';
import { readStream } from '../../core/tables.ts';
import { watchStamp } from '../folders/watch.ts';
import type { Assets } from './assets.ts';
import { hasSecret } from './guards.ts';
import { Refusal } from './refusal.ts';
import type { Root } from './root.ts';

export const FILE_ROUTES = ['/document', '/files', '/watch', '/asset'];

const WATCH_INTERVAL = 100;
const NEEDS_KEY = 'needs the whole address that tagscope printed in this run, with its key.';

export function send(response: ServerResponse, type: string, body: string | Uint8Array): void {
  response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(body);
}

/** As plain bytes, so that neither a document nor an SVG image can run, even if its address is opened. */
export function sendDocument(response: ServerResponse, bytes: Uint8Array): void {
  response.setHeader('Content-Security-Policy', 'sandbox');
  send(response, 'application/octet-stream', bytes);
}

/** Sends an event at once, and then whenever the file has changed. */
function watch(root: Root, path: string, response: ServerResponse): Promise<void> {
  const connection = new AbortController();
  response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
  response.on('close', () => connection.abort());
  const tell = (): boolean => response.write('retry: 1000\ndata: changed\n\n');
  return watchStamp(() => root.stamp(path), WATCH_INTERVAL, tell, connection.signal);
}

export async function sendAsset(
  assets: Assets,
  secret: string,
  { searchParams: query }: URL,
  response: ServerResponse,
): Promise<void> {
  if (!hasSecret(query, secret)) throw new Refusal(403, `Reading a page’s files ${NEEDS_KEY}`);
  const bytes = await assets.read(query.get('path') ?? '');
  if (!bytes) throw new Refusal(404, 'There is no such file.');
  sendDocument(response, bytes);
}

/** Reads, writes, lists and watches what the launcher was given on disk. */
export async function answerAboutFiles(
  root: Root,
  secret: string,
  { pathname, searchParams: query }: URL,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const isWrite = request.method === 'PUT';
  const path = query.get('path') ?? '';
  if ((isWrite || root.isFolder) && !hasSecret(query, secret)) {
    const what = isWrite ? 'Saving' : 'Reading a folder';
    throw new Refusal(403, `${what} ${NEEDS_KEY}`);
  }
  // A page that has outlived an earlier run asks for its open file before any list.
  if (root.isFolder && pathname !== '/files' && !root.hasListed) await root.list();
  if (pathname === '/watch') return watch(root, path, response);
  if (pathname === '/files') {
    if (!root.isFolder) throw new Refusal(404, 'The launcher was given no folder.');
    return send(response, 'application/json', JSON.stringify(await root.list()));
  }
  if (isWrite) {
    const body = Readable.toWeb(request) as ReadableStream<Uint8Array>;
    await root.write(path, (await readStream(body, 'The text', DEFAULT_MAX_BYTES)).bytes, request.headers['if-match']);
    return void response.writeHead(204).end();
  }
  const file = root.read(path);
  if (!file) throw new Refusal(404, `${path || root.name} has been deleted.`);
  sendDocument(response.setHeader('ETag', file.version), file.bytes);
}
