import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LANGUAGES, SEVERITIES } from '../../core/tables.ts';
import { LANGUAGE_NAMES, LEVELS, matcherOf, NO_SETTINGS, parseSettings } from './settings.ts';
import { describeUnread, survey } from './survey.ts';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

test('settings may have a byte-order mark, comments, a last comma and a schema', () => {
  const text = '\ufeff{ "$schema": "a", // b\r\n "exclude": ["./dist"], "severity": { "duplicate-id": "off" }, }';
  expect(parseSettings('a.json', text)).toEqual({
    ...NO_SETTINGS,
    exclude: ['dist'],
    severity: { 'duplicate-id': 'off' },
  });
});

test.each([
  [
    '{\n  "exlude": []\n}',
    'a.json:2:3: "exlude" is no setting. Use one of: exclude, languages, severity, includeRoots.',
  ],
  ['{ "exclude": "dist" }', 'a.json:1:14: This must be a list, such as ["dist/**"].'],
  ['{ "exclude": [1] }', 'a.json:1:15: 1 is no path or glob.'],
  ['{ "includeRoots": ["a/../.."] }', 'a.json:1:20: "a/../.." must lead from the folder of this file, and stay in it.'],
  ['{ "languages": { "a": "django" } }', 'a.json:1:23: "django" is no language. Use one of: html, angular,'],
  ['{ "severity": { "duplicate": "off" } }', 'a.json:1:17: "duplicate" is no code of a problem. Use one of: '],
  ['{ "severity": { "duplicate-id": 0 } }', 'a.json:1:33: 0 is no severity. Use one of: off, info, warning, error.'],
  ['{ "exclude": [] "severity": {} }', 'a.json:1:17: This is not valid JSON (comma expected).'],
  ['', 'a.json:1:1: This is not valid JSON (value expected).'],
  ['[]', 'a.json:1:1: This must be an object'],
])('%j is refused with its place and the choices', (text, message) =>
  expect(() => parseSettings('a.json', text)).toThrow(message),
);

test('the schema, and the hook for pre-commit, know what the code knows', () => {
  const { $schema: _, ...properties } = JSON.parse(read('public/tagscope.schema.json')).properties;
  expect(Object.keys(properties)).toEqual(Object.keys(NO_SETTINGS));
  expect(properties.languages.additionalProperties.enum).toEqual(LANGUAGE_NAMES);
  expect(properties.severity).toMatchObject({
    propertyNames: { enum: Object.keys(SEVERITIES).sort() },
    additionalProperties: { enum: LEVELS },
  });
  const files = new RegExp(/files: '(.*)'/.exec(read('.pre-commit-hooks.yaml'))[1]);
  expect(LANGUAGES.flatMap(({ extensions }) => extensions).filter((extension) => !files.test(extension))).toEqual([]);
});

test('a glob without a slash counts at any depth, and a folder stands for its files', () => {
  const paths = [
    'a.min.html',
    'x/a.min.html',
    'dist/a.html',
    'x/dist/a.html',
    'app/(old)/a.html',
    'app/old/a.html',
    'a.html',
  ];
  expect(paths.filter(matcherOf(['*.min.{html,htm}', 'x/dist/', 'app/(old)']))).toEqual([
    'a.min.html',
    'x/a.min.html',
    'x/dist/a.html',
    'app/(old)/a.html',
  ]);
});

test('a survey gives languages, takes the endings that the settings spell out, and counts what is not read', async () => {
  const settings = {
    ...NO_SETTINGS,
    exclude: ['old'],
    languages: { 'v/**': 'twig', '*.inc': 'php', 'v/b.html': 'html' },
  };
  const paths = ['v/a.html', 'v/b.html', 'v/a.css', 'a.inc', 'a.haml', 'b.haml', 'a.pug', 'old/a.html', 'old/a.haml'];
  const { files, unread } = await survey(paths, settings, async () => '');
  expect(Object.fromEntries(files)).toEqual({ 'v/a.html': 'twig', 'v/b.html': 'html', 'a.inc': 'php' });
  expect(describeUnread(unread)).toBe('2 .haml files and 1 .pug file were not checked.');
});
