import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/launcher/cli.js', import.meta.url));

/** Starts the launcher on a free port unless one is given, and resolves once it has printed its address. */
export function launch(args = [], { input, cwd, port = '0', command = [process.execPath, CLI] } = {}) {
  const child = spawn(command[0], [...command.slice(1), ...args, '--port', port, '--no-open'], { cwd });
  const ended = new Promise((resolve) => child.on('close', resolve));
  const stop = () => {
    child.kill();
    return ended;
  };
  child.stdin.end(input);
  return new Promise((resolve, reject) => {
    let output = '';
    child.stderr.on('data', (data) => (output += data));
    child.stdout.on('data', (data) => {
      const url = /http:\/\/\S+(?=\n)/.exec((output += data))?.[0];
      if (url) resolve({ url, stop });
    });
    child.on('error', reject).on('exit', () => reject(new Error(`The launcher ended: ${output}`)));
  });
}

/** A server of the test's own, on loopback. */
export async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  return { server, port, url: `http://127.0.0.1:${port}/`, stop: () => server.close().closeAllConnections() };
}
