import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, Inspector, test } from './support/inspector.ts';
import { launch } from './support/launch.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', env: { ...process.env, NO_COLOR: '1' } });

const PROGRAM = `import { Source, type Element } from 'tagscope';
import { compareWithBrowser } from 'tagscope/browser';
const source = new Source('<title>Hi</title>', { dialect: 'html5' });
const title: Element | null = source.getFirstElement('title');
// @ts-expect-error The types are real ones.
title?.noSuchMember;
console.log(title?.content.toString(), compareWithBrowser(source).nodes[0].name);
`;

test.describe.configure({ mode: 'default', timeout: 300_000 });

let work;
test.beforeAll(() => {
  // A copy, because packing builds anew, and other tests are using the checkout's build.
  work = mkdtempSync(join(tmpdir(), 'tagscope-package-'));
  const skipped = ['node_modules', 'dist', '.git', 'test-results'];
  cpSync(ROOT, join(work, 'repo'), { recursive: true, filter: (path) => !skipped.includes(basename(path)) });
  const git = (...args) =>
    run(join(work, 'repo'), 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.org', ...args);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '-m', 'Copy');

  // The run-time dependencies come from the checkout's own install, so that no registry is asked.
  const folders = run(ROOT, 'npm', 'ls', '--omit=dev', '--all', '--parseable').trim().split('\n').slice(1);
  mkdirSync(join(work, 'dependencies'));
  folders.forEach((folder, at) => {
    const staged = join(work, 'staged', String(at));
    cpSync(folder, join(staged, 'package'), { recursive: true });
    run(staged, 'tar', 'czf', join(work, 'dependencies', `${at}.tgz`), 'package');
  });
});
test.afterAll(() => rmSync(work, { recursive: true, force: true }));

async function installAndUse(page, name, specifier) {
  const folder = join(work, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const dependencies = readdirSync(join(work, 'dependencies')).map((file) => join(work, 'dependencies', file));
  run(folder, 'npm', 'install', '--offline', '--no-audit', '--no-fund', specifier, ...dependencies);
  expect(existsSync(join(folder, 'node_modules/react'))).toBe(false);

  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  run(folder, join(ROOT, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'program.ts');
  expect(run(folder, process.execPath, 'program.js')).toBe('Hi html\n');

  expect(run(folder, 'npx', '--offline', 'tagscope', '--help')).toContain('Usage');
  writeFileSync(join(folder, 'page.html'), '<p id="installed">');
  const command = join(folder, 'node_modules/.bin/tagscope');
  writeFileSync(join(folder, 'slip.htm'), '<img></img>');
  expect(run(folder, command, 'check', '--fix', '*.htm')).toBe('Fixed 1 problem. No problems in 1 file.\n');
  rmSync(join(folder, 'slip.htm'));
  const examples = readFileSync(join(ROOT, 'docs/check.md'), 'utf8').matchAll(/(?:run|entry): (npx .*)/g);
  expect(Array.from(examples, ([, line]) => run(folder, ...line.split(' ')))).toEqual(['', 'No problems in 1 file.\n']);
  expect(existsSync(join(folder, 'node_modules/tagscope/dist/app/tagscope.schema.json'))).toBe(true);
  const { url, stop } = await launch([folder], { command: [command] });
  await page.goto(url);
  await expect(new Inspector(page).node('p#installed implied end')).toBeVisible();
  stop();
}

test('the packed tarball installs in an empty folder, with types and the command', async ({ page }) => {
  const repo = join(work, 'repo');
  symlinkSync(join(ROOT, 'node_modules'), join(repo, 'node_modules'));
  run(repo, 'npm', 'pack');
  await installAndUse(
    page,
    'from-tarball',
    join(
      repo,
      readdirSync(repo).find((file) => file.endsWith('.tgz')),
    ),
  );
});

test('so does a git URL', { tag: '@slow' }, async ({ page }) => {
  // npm builds the clone with the development packages, which `npm ci` has left in its cache.
  await installAndUse(page, 'from-git', `git+${pathToFileURL(join(work, 'repo'))}`);
});
