import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { CLI, launch, serve } from './support/launch.mjs';

const run = (args, input = '', cwd = undefined) =>
  spawnSync(process.execPath, [CLI, 'text', ...args], { encoding: 'utf8', input, cwd });

test('it prints a page or a mail, at a width, and flowed', () => {
  const page = '<p hidden>no</p><p>one two three <a href="{{u}}">four</a>';
  expect(run([], page)).toMatchObject({ status: 0, stdout: 'one two three four <{{u}}>\n', stderr: '' });
  expect(run(['-', '--width', '16', '--flowed'], page).stdout).toBe('one two three \nfour <{{u}}>\n');
  expect(run([], 'MIME-Version: 1.0\nContent-Type: text/plain; charset=x-odd\n\nOnly <words>')).toMatchObject({
    status: 0,
    stdout: 'Only <words>\n',
    stderr: expect.stringContaining('"x-odd"'),
  });
});

test('it prints Markdown, of one element, with a base', () => {
  const page = '<nav>Menu</nav><main><h1>Tea</h1><a href=a>*Go*</a></main>';
  expect(run(['--markdown', '--select', 'main', '--base', 'https://x.org/'], page).stdout).toBe(
    '# Tea\n\n[\\*Go\\*](https://x.org/a)\n',
  );
});

test('it resolves the links of a fetched page', async () => {
  const site = await serve((_request, response) => response.end('<a href="/tea">Tea</a>'));
  const { stdout } = await promisify(execFile)(process.execPath, [CLI, 'text', site.url]);
  site.stop();
  expect(stdout).toBe(`Tea <${site.url}tea>\n`);
});

test('a fetch asks for HTML, and sends a password but never prints it', async () => {
  const site = await serve(({ headers, url }, response) =>
    response
      .writeHead(url === '/' ? 200 : 404)
      .end(`${headers.accept.split(',')[0]} ${atob(headers.authorization.slice(6))}`),
  );
  const address = site.url.replace('//', '//ann:s%40cret@');
  const attempt = (...args) => promisify(execFile)(process.execPath, [CLI, ...args]).catch((failure) => failure);
  expect((await attempt('text', address)).stdout).toBe('text/html ann:s@cret\n');
  const failures = [await attempt('text', `${address}gone`), await attempt('check', address, '--format', 'sarif')];
  site.stop();
  failures.push(await attempt('text', address), await attempt('text', 'http://ann:s/cret@['));
  for (const { code, stdout, stderr } of failures)
    expect([code, stdout + stderr]).toEqual([2, expect.not.stringContaining('cret')]);
});

test('control characters never reach the terminal', () => {
  expect(run([], '<pre>a&#27;[2Jb\x9b\x07</pre>').stdout).toBe('a␛[2Jb\ufffd␇\n');
});

test('what cannot be read gets one line and status 2', () => {
  for (const [args, input, message] of [
    [['missing\n.eml'], '', 'missing .eml does not exist.'],
    [['.'], '', 'is a folder'],
    [[], '%PDF-1.7', 'it is a PDF document'],
    [['--width', 'wide'], '', '--width takes a whole number'],
    [['--select', 'main'], '<p>', 'No element matches main.'],
    [['--markdown', '--flowed'], '', 'Markdown is not wrapped'],
    [['--port', '1'], '', "Unknown option '--port'"],
  ]) {
    const { status, stdout, stderr } = run(args, input);
    expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([2, '', [expect.stringContaining(message)]]);
  }
});

test('a file named text still opens in the inspector', async () => {
  const cwd = test.info().outputPath('folder');
  mkdirSync(cwd, { recursive: true });
  writeFileSync(`${cwd}/text`, '<p>named text');
  const { url, stop } = await launch(['text'], { cwd });
  const served = await (await fetch(new URL('document', url))).text();
  stop();
  expect([served, run(['text'], '', cwd).stdout]).toEqual(['<p>named text', 'named text\n']);
});
