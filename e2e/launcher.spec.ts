import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { expect, Inspector, test } from './support/inspector.ts';
import { CLI, launch, serve } from './support/launch.mjs';

const run = (...args) => spawnSync(process.execPath, [CLI, '--no-open', ...args], { encoding: 'utf8' });

const statusOf = (url, options) =>
  new Promise((resolve, reject) =>
    get(url, options, (response) => resolve(response.resume().statusCode)).on('error', reject),
  );

test('it opens a file, standard input or a URL, and a reload keeps what was typed', async ({ page }, info) => {
  const app = new Inspector(page);
  const file = info.outputPath('my page.html');
  writeFileSync(file, '<p>from a file</p>');
  const site = await serve((_request, response) =>
    response.setHeader('Content-Type', 'text/html; charset=koi8-r').end(Buffer.from('<p>\xc4\xc1</p>', 'latin1')),
  );
  const cases = [
    [file, undefined, '<p>from a file</p>'],
    ['-', '<p>piped</p>', '<p>piped</p>'],
    [site.url, undefined, '<p>да</p>'],
  ];
  for (const [argument, input, text] of cases) {
    const { url, stop } = await launch([argument], { input });
    await app.visit(url);
    await expect(app.editor).toHaveText(text);
    await app.editor.press('x');
    await app.untilStored(`x${text}`);
    await app.visit(url);
    await expect(app.editor).toHaveText(`x${text}`);
    stop();
  }
  site.stop();
});

test('it listens on 127.0.0.1 only, checks the Host header, and serves only the app and the document', async () => {
  const { url, stop } = await launch(['-'], { input: '<p>' });
  const { port } = new URL(url);
  expect(url).toBe(`http://127.0.0.1:${port}/`);
  expect(await statusOf(url, { headers: { host: `localhost:${port}` } })).toBe(200);
  expect(await statusOf(`${url}document`, { headers: { host: `other.test:${port}` } })).toBe(403);
  for (const path of ['/../../package.json', '/%2e%2e/launcher/cli.js', '/package.json', '/%'])
    expect(await statusOf(url, { path }), path).toBe(404);
  expect((await fetch(`${url}document`)).headers.get('content-type')).toBe('application/octet-stream');
  // Another loopback address, on which a server that listens everywhere would answer.
  await expect(statusOf(`http://127.0.0.2:${port}/`, { signal: AbortSignal.timeout(5000) })).rejects.toThrow();
  stop();
});

test('it has help and a version, and says plainly what is wrong', async () => {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  expect(run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(run('--help').stdout).toContain('Usage: tagscope [file | folder | url | -]');
  const taken = await serve(() => {});
  const mistakes = [
    [['missing.html'], 1, 'missing.html does not exist.'],
    [['--port', String(taken.port)], 1, `Port ${taken.port} is already in use.`],
    [['--port', 'x'], 2, '--port takes a number'],
    [['--colour'], 2, "Unknown option '--colour'"],
    [['a', 'b'], 2, 'Give one document'],
  ];
  for (const [args, status, message] of mistakes) {
    expect(run(...args)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
  }
  taken.stop();
});
