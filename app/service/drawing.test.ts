import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { markup, SEEDED, tagSoup } from '../../core/testing/markup.ts';
import { addressOfPath, pathsOf, shownAddress } from '../protocol/assets.ts';
import { NO_FILTER } from '../protocol/problems.ts';
import { ALL, workerFor } from '../worker/testing/helpers.ts';

const BASE = addressOfPath('site/page.html');
const READING = { dialect: 'html5', tagTypes: ['php'], language: 'auto' };
const callFor = (text) => workerFor(text, { reading: READING });

function drawn(text, sheets = {}, alternative = null) {
  const given = new Map(Object.entries(sheets).map(([path, css]) => [addressOfPath(path), css]));
  return callFor(text)('drawing', { page: null, base: BASE, sheets: given, repairs: { alternative } });
}

/** The body's content, with a bracket for each element. */
function shapeOf({ nodes }) {
  const within = (parent) =>
    nodes
      .flatMap((node, at) =>
        node.parent !== parent ? [] : node.name === '#text' ? node.data.trim() || [] : `${node.name}(${within(at)})`,
      )
      .join(' ');
  return within(nodes.findIndex(({ name }) => name === 'body'));
}

const problemOf = async (call, index = 0) =>
  (await call('problems', NO_FILTER, ALL, { begin: -1, end: -1 }, index)).current;

describe('as repaired', () => {
  test('has every fix made, the inner end tag first', async () => {
    const { asIs, repaired } = await drawn('<section><div><b>a</section>b');
    expect([shapeOf(asIs), shapeOf(repaired)]).toEqual(['section(div(b(a))) b(b)', 'section(div(b(a))) b']);
  });

  test('is not drawn for a correct page, a note, or a branch that is not taken', async () => {
    for (const text of ['<p>a', '<html><body>a</body></html>', '{% if a %}a{% else %}<p><b>b</p>{% endif %}'])
      expect((await drawn(text)).repaired).toBeNull();
  });

  test('takes an alternative in place of its fix', async () => {
    const text = '<p><div>a</div></p>';
    const { alternatives } = await problemOf(callFor(text));
    expect(shapeOf((await drawn(text)).repaired)).toBe('div(div(a))');
    expect(shapeOf((await drawn(text, {}, alternatives[0].fix)).repaired)).toBe('p(span(a))');
  });
});

test('the mode is the browser’s', async () => {
  const modes = await Promise.all(['<p>', '<!doctype html>'].map(async (text) => (await drawn(text)).asIs.mode));
  expect(modes).toEqual(['quirks', 'no-quirks']);
});

test('the files that a page and its style sheets name are found, each from its own place', async () => {
  const text = `<link rel=stylesheet href="../css/a.css"><link rel=icon href=i.png><link rel=stylesheet href="<?= $a ?>/b.css">
    <img src=" a b.png#x" srcset="c.png 2x, /d,e.png 3x"><img src="data:image/png,a"><iframe src="//example.org/f"></iframe>`;
  const { named } = await drawn(text, { 'css/a.css': '@import "a.css"; @font-face{src:url(f.eot),url(f.woff)}' });
  expect(
    named.map(({ kind, address, isComputed }) => `${kind} ${isComputed ? 'computed' : shownAddress(address)}`),
  ).toEqual([
    'style sheet css/a.css',
    'font css/f.woff',
    'style sheet computed',
    'image site/a%20b.png',
    'image site/c.png',
    'image /d,e.png',
    'embed https://example.org/f',
  ]);
});

test('an address leads to a path in the folder, and never above it', () => {
  const paths = (address) => pathsOf(new URL(address, BASE).href, 'site/page.html');
  expect([paths('a%20b.png?v=1'), paths('../../a.png')]).toEqual([['site/a b.png'], []]);
  expect(paths('/a.png').slice(0, 4)).toEqual(['a.png', 'site/a.png', 'public/a.png', 'site/public/a.png']);
});

test('sheets that each import the next many times, and a very deep page, are bounded', async () => {
  const sheets = Object.fromEntries(
    Array.from({ length: 20 }, (_, at) => [`site/${at}.css`, `@import "${at + 1}.css";`.repeat(50)]),
  );
  const { asIs } = await drawn(`<style>@import "0.css";</style>${'<div>'.repeat(2000)}`, sheets);
  const depths = [];
  for (const { parent } of asIs.nodes) depths.push((depths[parent] ?? 0) + 1);
  expect([Math.max(...depths), asIs.nodes[3].data.length < 20_000]).toEqual([401, true]);
});

test.each([
  [
    '<main>\n  <div class="card wide">\n    <p>a</p>\n  <footer>b</footer>\n  <p>c</p>\n</main>',
    'The footer and 1 more element end up inside div.card.',
  ],
  ['<div id=a>\n  <p>a</p>\n  </div>\n  <p>b</p>\n</div>', 'The p ends up outside div#a.'],
  ['<p><b>a</p>b', 'The text "b" ends up inside b.'],
  ['<main><table><tr><td>a</tr><p>b</p></table></main>', 'The p ends up outside table.'],
  ['<form id=a><form></form><input></form>', 'The input ends up outside form#a.'],
  ['<p>a</p>\n<script src=a>\n<h2>b</h2>\n<p>c</p>', 'The h2 and 1 more element are missing from the page.'],
  ['<p id=a id=b>a</p>', undefined],
  ['<p>a</br>b</p>', undefined],
  ['<b><i>a</b>c</i>d', undefined],
  ['{% if a %}a{% else %}<p><b>b</p>{% endif %}c', undefined],
])('the damage of %j', async (text, sentence) => {
  const call = callFor(text);
  expect((await call('harm', await problemOf(call), null)).damage?.sentence).toBe(sentence);
});

test.each([
  ['<b><p>x</b>y', '</b>', 'adoption agency'],
  ['<p><b>x</p>y', 'y', 'reconstructs'],
  ['<p class=a class=b>c</p>', '<p class=a class=b>', 'keeps only the first class'],
  ['<main>\n  <div>\n    <p>a</p>\n  <footer>b</footer>\n</main>', '<footer>', 'goes into <div>'],
  ['<div <p>a</p></div>', '<div <p>', '<p is the name of an attribute'],
  ['<p>a</p></div>', '</div>', 'is ignored'],
  ['<p><div>a</div></p>', '<div>', '</p> is implied'],
  ['<p>a</p><script>b', '<script>', 'script data state'],
  ['<template><tr><div>a</div></tr></template>', '<div>', 'at the end of the template’s contents'],
  ['{% if a %}a{% else %}<p><b>b</p>{% endif %}<i>c</i>', null, ''],
  ['<p id=a></p><p id=a></p>', null, ''],
])('the harm of %j is done at %s', async (text, token, words) => {
  const call = callFor(text);
  const { step } = await call('harm', await problemOf(call), null);
  const shown = step && (await call('browserStep', step.index));
  expect(shown && text.slice(shown.begin, shown.end)).toBe(token);
  expect(shown?.sentence ?? '').toContain(words);
});

test('any markup is drawn as a tree in its text, and any problem can be traced', () =>
  fc.assert(
    fc.asyncProperty(fc.oneof(markup, tagSoup), async (text) => {
      const { asIs, repaired } = await drawn(text);
      for (const { nodes } of [asIs, repaired ?? asIs])
        expect(
          nodes.every(
            ({ parent, begin, end }, at) => parent < at && parent >= 0 === at > 0 && begin <= end && end <= text.length,
          ),
        ).toBe(true);
      const call = callFor(text);
      const problem = await problemOf(call);
      const { damage } = problem ? await call('harm', problem, null) : {};
      expect(damage?.sentence ?? 'The end.').toMatch(/^The (?!.*undefined).*\.$/s);
    }),
    { ...SEEDED, numRuns: 300 },
  ));
