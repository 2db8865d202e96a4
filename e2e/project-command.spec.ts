import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { fill, PAGES } from './support/folders.mjs';
import { CLI } from './support/launch.mjs';

const folderWith = (files) => fill(test.info().outputPath('site'), { '.git/HEAD': '', ...files });
const check = (cwd, ...args) =>
  spawnSync(process.execPath, [CLI, 'check', ...args], { cwd, encoding: 'utf8', env: { PATH: process.env.PATH } });
const problemsOf = (cwd, ...args) =>
  JSON.parse(check(cwd, '--format', 'json', ...args).stdout).flatMap(({ file, diagnostics }) =>
    diagnostics.map(({ row, severity, code }) => `${file}:${row} ${severity} ${code}`),
  );
const settings = (value) => ({ 'tagscope.config.json': JSON.stringify(value) });

test('one file is checked with the others as context, from any folder, and other files are named from there', () => {
  const top = folderWith(PAGES);
  expect(problemsOf(top)).toEqual(['order.php:3 error forbidden-nesting']);
  expect(JSON.parse(check(top, '--format', 'json', 'parts/top.php').stdout)).toEqual([
    { file: 'parts/top.php', language: 'php', diagnostics: [] },
  ]);

  const cwd = join(top, 'parts');
  expect(JSON.parse(check(cwd, '--format', 'json', '../order.php').stdout)[0].diagnostics[0].related).toMatchObject([
    { begin: 34 },
    { file: 'search.php', begin: 14 },
  ]);
  expect(check(cwd, '../order.php').stdout).toContain('= search.php:2:1: The inner one starts here.');
  const [result] = JSON.parse(check(cwd, '--format', 'sarif', '../order.php').stdout).runs[0].results;
  expect(result.relatedLocations[1].physicalLocation).toMatchObject({
    artifactLocation: { uri: 'parts/search.php' },
    region: { startLine: 2 },
  });
});

test('nothing outside the project is read', () => {
  const cwd = join(
    folderWith({ 'b.php': '<form></form>', 'inner/a.php': "<form><?php include '../b.php' ?></form>" }),
    'inner',
  );
  expect(problemsOf(cwd)).toHaveLength(1);
  fill(cwd, settings({}));
  expect(problemsOf(cwd)).toEqual([]);
});

test('settings and --exclude choose files, languages and severities, also for a file that is named', () => {
  const cwd = folderWith({
    ...settings({
      exclude: ['old'],
      languages: { '*.inc': 'php' },
      severity: { 'duplicate-id': 'error', 'void-element-end-tag': 'off' },
    }),
    'old/a.html': '</b>',
    'new/a.html': '</b>',
    'a.inc': '<p id=a></p><p id=a><?= "<i>" ?></p><img></img>',
  });
  expect(problemsOf(cwd, '--exclude', 'new/**')).toEqual(['a.inc:1 error duplicate-id']);
  expect(problemsOf(join(cwd, 'new'), '../a.inc')).toEqual(['../a.inc:1 error duplicate-id']);
  expect(check(cwd, 'old/a.html')).toMatchObject({ status: 0, stderr: 'tagscope: All the files are excluded.\n' });
  check(cwd, '--fix');
  expect(readFileSync(join(cwd, 'a.inc'), 'utf8')).toContain('</img>');

  fill(cwd, { 'tagscope.config.json': '{\n  "severity": { "duplicate-id": "warn" } }' });
  const stderr = 'tagscope: tagscope.config.json:2:33: "warn" is no severity. Use one of: off, info, warning, error.\n';
  expect(check(cwd)).toMatchObject({ status: 2, stdout: '', stderr });
});

test('--max-warnings fails past its number, and the summary says what was not read', () => {
  const cwd = folderWith({ 'a.html': '<img></img>', 'a.haml': '', 'b.haml': '' });
  expect(check(cwd, '--max-warnings', '1')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 .haml files were not checked.'),
  });
  expect(check(cwd, '--max-warnings', '0')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('There is 1 warning'),
  });
  expect(check(cwd, '--max-warnings', 'x').status).toBe(2);
  expect(check(cwd, '--format', 'json').stderr).toBe('tagscope: 2 .haml files were not checked.\n');
});

test('a baseline lets only new problems fail, survives moved lines, and keeps the entries of other files', () => {
  const cwd = folderWith({
    'a.html': '<p>a</b></p>\n<p>a</b></p>\n',
    'sub/b.html': '<p>b</i></p>\n',
    'gone.html': '</u>',
  });
  const baseline = () => readFileSync(join(cwd, 'tagscope-baseline.json'), 'utf8');
  expect(check(cwd, '--update-baseline')).toMatchObject({
    status: 0,
    stderr: 'tagscope-baseline.json now lists 4 problems.\n',
  });
  expect(baseline().split('\n')[3]).toBe(
    '    {"file":"a.html","code":"stray-end-tag","line":"<p>a</b></p>","count":2},',
  );

  fill(cwd, { 'a.html': '<h1>new</h1>\r\n    <p>a</b></p>\r\n    <p>a</b></p>\r\n' });
  expect(check(cwd)).toMatchObject({
    status: 0,
    stdout: 'No new problems in 3 files. The baseline hides 4 known problems.\n',
  });
  fill(cwd, { 'a.html': '<p>new</b></p>\n<p>a</b></p>\n<p>a</b></p>\n' });
  expect(problemsOf(cwd)).toEqual(['a.html:1 error stray-end-tag']);

  rmSync(join(cwd, 'gone.html'));
  check(cwd, '--update-baseline', 'a.html');
  expect(JSON.parse(baseline()).problems.map(({ file }) => file)).toEqual(['a.html', 'a.html', 'sub/b.html']);
  fill(cwd, settings({}));
  expect(check(join(cwd, 'sub')).status).toBe(0);

  fill(cwd, { 'tagscope-baseline.json': '<<<<<<< HEAD' });
  expect(check(cwd, '--update-baseline')).toMatchObject({ status: 2, stderr: expect.stringContaining('is damaged') });
  expect(baseline()).toBe('<<<<<<< HEAD');
});
