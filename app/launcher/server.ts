import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import sirv from 'sirv';
import type { Launch } from '../protocol/launch.ts';
import type { LaunchDocument } from './document.ts';

export const HOST = '127.0.0.1';
/** The browser keeps saved work by origin, so the port stays the same whenever it can. */
export const DEFAULT_PORT = 4817;
const PORTS_TO_TRY = 20;

const SAFETY_HEADERS = {
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
}

/** A web page can point a name of its own at 127.0.0.1, but it cannot forge the Host header. */
function isForUs({ headers: { host }, socket: { localPort } }: IncomingMessage): boolean {
  return [HOST, 'localhost'].some((name) => host === `${name}:${localPort}` || (host === name && localPort === 80));
}

export function createAppServer(appFolder: string, document: LaunchDocument | null): Server {
  // sirv lists the folder once and serves only what is on that list.
  const serveApp = sirv(appFolder, {
    etag: true,
    setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache'),
  });
  const launch: Launch | null = document && { id: randomUUID(), name: document.name, charset: document.charset };
  return createServer((request, response) => {
    for (const [name, value] of Object.entries(SAFETY_HEADERS)) response.setHeader(name, value);
    const send = (type: string, body: string | Uint8Array): unknown =>
      response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(body);
    if (!isForUs(request)) refuse(response, 403, `Tagscope answers only to ${HOST} and localhost.`);
    else if (request.method !== 'GET' && request.method !== 'HEAD') refuse(response, 405, 'Only GET is allowed.');
    else if (request.url === '/launch.json') send('application/json', JSON.stringify(launch));
    // As plain bytes, so that the document cannot run even if its address is opened.
    else if (request.url === '/document' && document) send('application/octet-stream', document.bytes);
    else serveApp(request, response, () => refuse(response, 404, 'Not found.'));
  });
}

/** Listens on the port asked for, or else on the first free one from the default. Resolves to that port. */
export async function listen(server: Server, wanted: number | undefined): Promise<number> {
  for (let port = wanted ?? DEFAULT_PORT; ; port++) {
    try {
      await once(server.listen(port, HOST), 'listening');
      return (server.address() as { port: number }).port;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'EADDRINUSE' && wanted === undefined && port < DEFAULT_PORT + PORTS_TO_TRY) continue;
      const problem = code === 'EADDRINUSE' ? 'is already in use' : `cannot be used (${message})`;
      throw new Error(`Port ${port} ${problem}. Choose another with --port.`, { cause: error });
    }
  }
}
