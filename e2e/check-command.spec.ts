import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { fill, SITE } from './support/folders.mjs';
import { CLI, launch } from './support/launch.mjs';

const folderWith = (files) => fill(test.info().outputPath('site'), files);
const check = (cwd, args, { input, env } = {}) =>
  spawnSync(process.execPath, [CLI, 'check', ...args], {
    cwd,
    input,
    encoding: 'utf8',
    env: { PATH: process.env.PATH, ...env },
  });
const found = (cwd, ...args) => JSON.parse(check(cwd, ['--format', 'json', ...args]).stdout);
const filesOf = (cwd, ...args) => found(cwd, ...args).map(({ file }) => file);

test('it takes folders and globs, and skips what is ignored, binary or no markup', () => {
  const cwd = folderWith({ ...SITE, '.git/HEAD': '' });
  expect(found(cwd)).toMatchObject([
    { file: 'clean.html', language: 'html', diagnostics: [] },
    { file: 'one.html', diagnostics: [{ code: 'stray-end-tag', row: 2, column: 1, begin: 11 }] },
    { file: 'views/kept.gen.html' },
    { file: 'views/two.twig', language: 'twig' },
  ]);
  expect(filesOf(cwd, 'views', 'views/two.twig')).toEqual(['views/kept.gen.html', 'views/two.twig']);
  expect(filesOf(cwd, '**/*.{twig,txt}', 'build')).toEqual(['notes.txt', 'views/two.twig', 'build/page.html']);
});

test('many files, which several threads share, are reported in order', () => {
  const names = Array.from({ length: 900 }, (_, at) => `${1000 + at}.html`);
  const cwd = folderWith(Object.fromEntries(names.map((name, at) => [name, `${'<p>a</p>\n'.repeat(at % 90)}</b>`])));
  const places = check(cwd, ['--format', 'github']).stdout.match(/file=.*?line=\d+/g);
  expect(places).toEqual(names.map((name, at) => `file=${name},line=${(at % 90) + 1}`));
});

test('the exit status tells errors from failures, and one bad file does not stop the others', () => {
  const cwd = folderWith(SITE);
  const cases = [
    [['views/kept.gen.html'], 0, '0 errors, 1 warning in 1 of 1 file.', ''],
    [['one.html'], 1, '    2 | </div>\n      | ^^^^^^\n', ''],
    [['one.html', '--ignore', 'stray-end-tag'], 0, 'No problems in 1 file.', ''],
    [['gone.html', 'image.html', 'one.html'], 2, 'one.html:2:1: error:', 'it is a PNG image'],
    [['*.vue'], 2, '', 'No file matches *.vue.'],
    [['--ignore', 'typo'], 2, '', '--ignore takes the code of a problem'],
    [['--language', 'cobol'], 2, '', '--language takes one of auto, html,'],
    [['-', '--fix'], 2, '', 'cannot take standard input'],
  ];
  for (const [args, status, stdout, stderr] of cases) {
    const expected = { status, stdout: expect.stringContaining(stdout), stderr: expect.stringContaining(stderr) };
    expect(check(cwd, args), args.join(' ')).toMatchObject(expected);
  }
  const input = '{# tagscope-ignore stray-end-tag #}\n</div>';
  expect(check(cwd, ['-', '--language', 'jinja'], { input }).status).toBe(0);
  expect(check(cwd, ['-', '--language', 'html'], { input }).status).toBe(1);
});

test('text from a document stays text in each format, and the SARIF fits its schema', () => {
  const name = 'a,b:%\n\x1b.html';
  const cwd = folderWith({ [name]: '<div id="\x1b[2J\x9b{0}%\n::stop">日本<b>a</i>\n' });
  const print = (format, env) => check(cwd, ['--format', format], { env }).stdout;
  for (const format of ['pretty', 'json', 'github', 'sarif']) expect(print(format)).not.toMatch(/(?!\n)\p{Cc}/u);
  expect(print('pretty', { FORCE_COLOR: '1' })).toContain('\x1b[31merror:');
  expect(print('pretty', { FORCE_COLOR: '1', NO_COLOR: '1' })).not.toContain('\x1b');
  for (const line of print('github').trimEnd().split('\n'))
    expect(line).toMatch(/^::(?:error|warning) file=a%2Cb%3A%25%0A␛\.html,line=\d,col=\d+,/);

  const require = createRequire(import.meta.resolve('@microsoft/jest-sarif'));
  const ajv = new (require('ajv'))({ schemaId: 'auto' }).addMetaSchema(
    require('ajv/lib/refs/json-schema-draft-04.json'),
  );
  const log = JSON.parse(print('sarif'));
  ajv.validate(require('./schemas/sarif-2.1.0-rtm.5.json'), log);
  expect(ajv.errors).toBeNull();
  const [first] = log.runs[0].results;
  expect(decodeURIComponent(first.locations[0].physicalLocation.artifactLocation.uri)).toBe(name);
  expect(first.message.text).toContain('{{0}}');
});

test('--fix changes only the bytes of safe fixes, and keeps the mode and a link', () => {
  const page = (tag) => Buffer.from(`<meta charset=shift_jis>\r\n\xed\x40${tag}\xff<p id=a id=b>`, 'latin1');
  const mail = 'MIME-Version: 1.0\nContent-Type: text/html\n\n<img></img>';
  const cwd = folderWith({ 'page.html': page('<img></img>'), 'note.eml': mail, 'locked.html': '<img></img>' });
  chmodSync(join(cwd, 'page.html'), 0o751);
  chmodSync(join(cwd, 'locked.html'), 0o444);
  symlinkSync('page.html', join(cwd, 'link.html'));
  const result = check(cwd, ['--fix', '--ignore', 'duplicate-attribute', 'locked.html', 'link.html', 'note.eml']);
  expect(result).toMatchObject({ status: 2, stderr: 'tagscope: locked.html could not be saved: it is read-only.\n' });
  expect(result.stdout).toContain('Fixed 1 problem.');
  expect(readFileSync(join(cwd, 'page.html'))).toEqual(page('<img>'));
  expect(statSync(join(cwd, 'page.html')).mode & 0o777).toBe(0o751);
  expect(lstatSync(join(cwd, 'link.html')).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(cwd, 'note.eml'), 'utf8')).toBe(mail);
});

test('a file that is named check still opens', async () => {
  const { url, stop } = await launch(['check'], { cwd: folderWith({ check: '<p>a file</p>' }) });
  expect(await (await fetch(new URL('document', url))).text()).toBe('<p>a file</p>');
  stop();
});
