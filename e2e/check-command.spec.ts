import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { fill, SITE } from './support/folders.mjs';
import { CLI, launch } from './support/launch.mjs';

/** Each is a repository of its own, or this project's would count. */
const folderWith = (files) => fill(test.info().outputPath('site'), { '.git/HEAD': '', ...files });
const isWindows = process.platform === 'win32';
const check = (cwd, args, { input, env } = {}) =>
  spawnSync(process.execPath, [CLI, 'check', ...args], {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    env: { PATH: process.env.PATH, ...env },
  });
const found = (cwd, ...args) => JSON.parse(check(cwd, ['--format', 'json', ...args]).stdout);
const filesOf = (cwd, ...args) => found(cwd, ...args).map(({ file }) => file);

test('it takes folders and globs, and skips what is ignored, binary or no markup', () => {
  const cwd = folderWith(SITE);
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
  test.skip(isWindows, 'Windows allows no such names.');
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
  expect(log.runs[0].tool.driver.rules.find(({ id }) => id === 'missing-end-tag')).toMatchObject({
    shortDescription: { text: 'An element has no end tag' },
    fullDescription: { text: expect.stringMatching(/^A browser keeps the element open/) },
    help: { markdown: expect.stringContaining('- Right: `<div><b>a</b></div>`') },
  });
});

test('--fix changes only the bytes of safe fixes, and keeps the mode and a link', () => {
  test.skip(isWindows, 'Windows has no modes, and links need a privilege.');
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

test('other people’s code and templates of other text are skipped, and never fixed even if named', () => {
  const text = '<p>&copy <%= a %></p>';
  const cwd = folderWith({ 'a.html.erb': text, 'a.js.erb': text, 'vendor/a.erb': text });
  expect([filesOf(cwd), filesOf(cwd, '**/*.erb'), filesOf(cwd, '*.js.erb')]).toEqual([
    ['a.html.erb'],
    ['a.html.erb'],
    ['a.js.erb'],
  ]);
  const { stdout, stderr } = check(cwd, ['--fix', 'a.js.erb', 'vendor/a.erb']);
  expect(stdout).toContain('2 warnings in 2 of 2 files');
  expect(stderr).toMatch(
    /a\.js\.erb was not fixed, as .* not a template of markup\.\n.*vendor\/a\.erb was not fixed, as it is in a vendor folder/,
  );
  for (const file of ['a.js.erb', 'vendor/a.erb']) expect(readFileSync(join(cwd, file), 'utf8')).toBe(text);
});

test('--diff prints a patch that does what --fix does, and changes nothing', () => {
  const files = {
    'a.html': '\ufeff<p>&copy é</p>\r\n<hr>\r\n<img></img>',
    'b c.html': '<br></hr></hr><p id=a id=a>\n',
  };
  const cwd = folderWith(files);
  const contents = (folder) => Object.keys(files).map((file) => readFileSync(join(folder, file), 'utf8'));
  const { stdout, stderr, status } = check(cwd, ['--diff']);
  expect([status, stderr, contents(cwd)]).toEqual([0, '--fix would fix 4 problems.\n', Object.values(files)]);
  expect(JSON.parse(check(cwd, ['--diff', '--format', 'json']).stdout)).toEqual(found(cwd));

  const patched = fill(test.info().outputPath('patched'), files);
  spawnSync('git', ['init'], { cwd: patched });
  expect(spawnSync('git', ['-c', 'core.autocrlf=false', 'apply'], { cwd: patched, input: stdout }).status).toBe(0);
  check(cwd, ['--fix']);
  expect(contents(patched)).toEqual(contents(cwd));
  expect(contents(cwd)[0]).toBe('\ufeff<p>&copy; é</p>\r\n<hr>\r\n<img>');
  writeFileSync(join(cwd, 'a.html'), '<p>&copy \x1b[2J</p>');
  expect(check(cwd, ['--diff']).stdout).toContain('+<p>&copy; ␛[2J</p>');
});

test('--fix says when it leaves fixes untried', () => {
  const cwd = folderWith({ 'a.html': `<img></img>${'tea '.repeat(1_400_000)}` });
  expect(check(cwd, ['--fix'])).toMatchObject({ status: 0, stderr: expect.stringContaining('1 fix was left untried') });
});

test('every format but JSON lists 1,000 problems of a file, the errors among them, and counts the rest', () => {
  const cwd = folderWith({ 'a.html': `${'<p>&copy a</p>\n'.repeat(1200)}</b>` });
  const print = (format) => check(cwd, ['--format', format]).stdout;
  expect(found(cwd)[0].diagnostics).toHaveLength(1201);
  expect(print('pretty').match(/^a\.html:/gm)).toHaveLength(1000);
  expect(print('pretty')).toMatch(/error: .*a\.html has 201 more problems.*1 error, 1,200 warnings/s);
  expect(print('github').trimEnd().split('\n').slice(999)).toEqual([
    expect.stringMatching(/^::error/),
    expect.stringMatching(/^::notice .*201 more/),
  ]);
  const [run] = JSON.parse(print('sarif')).runs;
  expect([run.results.length, run.invocations[0].toolExecutionNotifications]).toMatchObject([
    1000,
    [{ level: 'note' }],
  ]);
});

test('a mail without HTML does not fail its folder', () => {
  const cwd = folderWith({
    'a.html': '<hr>',
    'empty.eml': '',
    'sealed.eml': 'MIME-Version: 1.0\nContent-Type: application/pkcs7-mime\n\nabc',
  });
  expect(check(cwd, [])).toMatchObject({ status: 0, stdout: 'No problems in 1 file.\n', stderr: '' });
  expect(JSON.parse(check(cwd, ['--format', 'sarif']).stdout).runs[0].results).toEqual([]);
  expect(check(cwd, ['sealed.eml']).status).toBe(2);
});

test('a name that is not UTF-8 does not fail its folder', () => {
  test.skip(process.platform !== 'linux', 'Other systems allow no such names.');
  const cwd = folderWith({ 'a.html': '<hr>' });
  writeFileSync(Buffer.concat([Buffer.from(`${cwd}/caf`), Buffer.from('\xe9.html', 'latin1')]), '<hr>');
  expect(check(cwd, [])).toMatchObject({ status: 0, stderr: expect.stringContaining('its name is not valid UTF-8') });
});

test('--fix does not wait for a named pipe', () => {
  test.skip(isWindows, 'It has no pipes among its files.');
  const cwd = folderWith({});
  spawnSync('mkfifo', ['a.html'], { cwd });
  expect(check(cwd, ['--fix', 'a.html'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not a regular file'),
  });
});

test('a signal in the middle of a write ends the run, and leaves no temporary file', async () => {
  test.skip(isWindows, 'A signal to itself cannot be caught there.');
  const interrupt = `import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    fs.fsyncSync = () => process.kill(process.pid, 'SIGINT');
    syncBuiltinESMExports();`;
  const cwd = folderWith({ 'a.html': '<img></img>', 'b.html': '<img></img>', '.git/interrupt.mjs': interrupt });
  const hook = pathToFileURL(join(cwd, '.git/interrupt.mjs')).href;
  const [, signal] = await once(spawn(process.execPath, ['--import', hook, CLI, 'check', '--fix'], { cwd }), 'exit');
  expect([signal, readdirSync(cwd).sort()]).toEqual(['SIGINT', ['.git', 'a.html', 'b.html']]);
  expect(['a.html', 'b.html'].map((file) => readFileSync(join(cwd, file), 'utf8'))).toEqual(['<img>', '<img></img>']);
});

test('annotations and SARIF name files from the top of the repository', () => {
  const cwd = join(folderWith({ 'web/views/a.html': '</b>' }), 'web');
  const print = (format) => check(cwd, ['--format', format]).stdout;
  expect(print('github')).toContain('file=web/views/a.html,');
  expect(print('sarif')).toContain('"uri": "web/views/a.html"');
  expect(filesOf(cwd)).toEqual(['views/a.html']);
});

test('it ignores what git ignores', () => {
  const pages = [
    'lib/a',
    'app/lib/a',
    'app/lib/deep/a',
    'app/lib/a.gen',
    'mine',
    'app/mine',
    'inner/lib/a',
    'inner/mine',
    'inner/own',
  ];
  const cwd = folderWith({
    ...Object.fromEntries(pages.map((page) => [`${page}.html`, '<hr>'])),
    '.gitignore': 'lib/\n*.gen.html\n',
    '.git/info/exclude': 'mine.html\n',
    'app/.gitignore': '!lib/\n',
    'inner/.git': 'gitdir: ../.git/modules/inner\n',
    '.git/modules/inner/info/exclude': 'own.html\n',
  });
  const kept = ['app/lib/a.html', 'app/lib/deep/a.html'];
  expect(filesOf(cwd)).toEqual([...kept, 'inner/lib/a.html', 'inner/mine.html']);
  expect([filesOf(cwd, 'app'), filesOf(cwd, 'app/lib'), filesOf(cwd, 'lib')]).toEqual([kept, kept, ['lib/a.html']]);
});

test('a glob takes the parentheses and brackets of a folder’s name as they are', () => {
  const cwd = folderWith({
    'app/(group)/a.html': '',
    'app/group/b.html': '',
    'app/[id]/c.html': '',
    'app/i/d.html': '',
  });
  for (const glob of ['app/(group)/*.html', '**/(group)/*.html'])
    expect(filesOf(cwd, glob)).toEqual(['app/(group)/a.html']);
  expect(filesOf(cwd, 'app/[id]/*.html')).toEqual(['app/[id]/c.html']);
  expect(filesOf(cwd, 'app/@(group|i)/*.html', 'app/{i,j}/d.html')).toEqual(['app/group/b.html', 'app/i/d.html']);
});
