import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import sirv from 'sirv';
import type { Launch } from '../protocol/launch.ts';
import { messageOf } from '../wording.ts';
import type { LaunchDocument } from './document.ts';
import { Assets } from './assets.ts';
import { answerAboutFiles, FILE_ROUTES, send, sendAsset, sendDocument } from './file-routes.ts';
import { hasSecret, HOST, refuseStrangers } from './guards.ts';
import { Refusal } from './refusal.ts';
import { Root } from './root.ts';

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

function launchOf(given: Root | LaunchDocument, id: string, knowsSecret: boolean): Launch {
  if (!(given instanceof Root)) return { id, name: given.name, charset: given.charset };
  const { isFolder, location, pathFromCommand } = given;
  const isHidden = isFolder && !knowsSecret;
  const root = { id: given.id, isFolder, ...(knowsSecret && { location }), ...(!isHidden && { pathFromCommand }) };
  return { id, name: isHidden ? '' : given.name, charset: null, root };
}

/** Serves the app, and a file or folder on disk or a document that was read once. */
export function createAppServer(appFolder: string, given: Root | LaunchDocument | null, secret: string): Server {
  // sirv lists the folder once and serves only what is on that list.
  const serveApp = sirv(appFolder, {
    etag: true,
    setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache'),
  });
  const id = randomUUID();
  const [root, document] = given instanceof Root ? [given, null] : [null, given];

  const assets = root && new Assets(root);

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    refuseStrangers(request);
    const url = new URL(`http://${HOST}${request.url!.replace(/^(?!\/)/, '/')}`);
    const { pathname, searchParams: query } = url;
    // A page may outlive its launcher, and find another on the same port.
    if (FILE_ROUTES.includes(pathname) && query.has('root') && query.get('root') !== root?.id)
      throw new Refusal(410, 'The launcher has stopped, and the one that runs now was given another path.');
    const methods = root && pathname === '/document' ? ['GET', 'HEAD', 'PUT'] : ['GET', 'HEAD'];
    if (!methods.includes(request.method!)) throw new Refusal(405, `${request.method} is not allowed here.`);
    if (pathname === '/launch.json')
      send(response, 'application/json', JSON.stringify(given && launchOf(given, id, hasSecret(query, secret))));
    else if (assets && pathname === '/asset') await sendAsset(assets, secret, url, response);
    else if (root && FILE_ROUTES.includes(pathname)) await answerAboutFiles(root, secret, url, request, response);
    else if (document && pathname === '/document') sendDocument(response, document.bytes);
    else serveApp(request, response, () => refuse(response, 404, 'Not found.'));
  }

  return createServer((request, response) => {
    for (const [name, value] of Object.entries(SAFETY_HEADERS)) response.setHeader(name, value);
    answer(request, response).catch((error: unknown) =>
      refuse(response, error instanceof Refusal ? error.status : 500, messageOf(error)),
    );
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
