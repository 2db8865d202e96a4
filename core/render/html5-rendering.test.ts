import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { RendererOptions } from '../index.ts';
import { html5 } from '../testing/helpers.ts';

const render = (text: string, options: RendererOptions = {}): string =>
  html5(text)
    .getRenderer({ newLine: '\n', ...options })
    .toString();

test.each<[string, string, RendererOptions?]>([
  ['<section>One</section><section>Two</section>', 'One\nTwo'],
  ['<head><title>a</title>b', 'b'],
  ['a<p style="margin-top:-2em">b', 'a\n\nb'],
  ['<template>a</template><iframe>b</iframe><svg><desc>c</desc></svg>d<button>e</button>f', 'd e f'],
  ['<p hidden>a<p style="DISPLAY : None !important">b<p>c', 'c'],
  ['<p hidden>a', 'a', { includeHidden: true }],
  ['<div style="white-space:pre-line">a   b\nc</div>', 'a b\nc'],
  ['<pre>\n a</pre>', ' a'],
  ['a<p style="margin:9em 0;padding-left:4em">b', 'a\n\n\nb'],
  ['<div>a</div><div>&nbsp;</div><div>&nbsp;</div><div>b</div>', 'a\n\nb'],
  ['<ol reversed type=I><li>a<li>b<li value=9>c</ol>', ' III. a\n  II. b\n  IX. c'],
  ['<ul><li> <li>a</ul>', '    * a'],
  ['one tw<b>ooo</b>', 'one \ntwooo', { maxLineLength: 9 }],
  ['<b> a </b><i></i>b', '*a* b', { decorateFontStyles: true }],
  ['<a href="https://x.org/a">Go</a>.', 'Go <https://x.org/a>.'],
  ['<a href="https://x.org/"><h1>Go</h1></a>b', 'Go <https://x.org/>\n\nb'],
  ['"<a href="https://x.org/"><b>x.org</b></a>"', '"<https://x.org/>"'],
  ['a<a href="https://x.org"> x.org </a>b', 'a <https://x.org> b'],
  ['Ann &lt;<a href="mailto:ann@x.org">ann@x.org</a>&gt;', 'Ann <mailto:ann@x.org>'],
  ['<a href=" JavaScript:a()">b</a>', 'b'],
  [`${'<blockquote>'.repeat(9)}a${'</blockquote>'.repeat(9)}`, '          a', { maxLineLength: 20 }],
])('%j gives %j', (text, expected, options) => {
  expect(render(text, options)).toBe(expected);
});

describe('a data table', () => {
  const lines = (rows: string, maxLineLength: number = 76): string[] =>
    render(`<table>${rows}</table>`, { maxLineLength, tableCellSeparator: ' | ' }).split('\n');

  test('is aligned in display cells', () => {
    expect(lines('<tr><th>Tea<th align=right>Price<tr><td>煎茶🍵<td align=right>9<tr><td>cafe\u0301<td>10')).toEqual([
      'Tea     Price',
      '------  -----',
      '煎茶🍵      9',
      'cafe\u0301    10',
    ]);
  });

  test('honours colspan and rowspan', () => {
    expect(lines('<tr><th>a<th>b<th>c<tr><td rowspan=2>d<td colspan=2>e f<tr><td>g<td>h').slice(2)).toEqual([
      'd  e f',
      '   g  h',
    ]);
  });

  test('wraps in its columns', () => {
    expect(lines('<tr><th>No<th>Note<tr><td>1<td>one two three', 12).slice(2)).toEqual(['1   one two', '    three']);
  });

  test('that cannot fit is written as layout', () => {
    expect(lines('<tr><th>abcdef<th>ghijkl<th>m', 14)).toEqual(['abcdef ', 'ghijkl | m']);
  });

  test('needs a header, no role of presentation and no table inside', () => {
    expect(lines('<tr><td>a<td>b')).toEqual(['a | b']);
    expect(render('<table role=presentation><tr><th>a<tr><td>b</table>')).toBe('a\nb');
    expect(lines('<tr><th>a<tr><td><table><tr><td>b</table>')).toEqual(['a', 'b']);
  });
});

test.each(['newsletter', 'receipt', 'reply'])('the sample %s', async (name) => {
  const mail = readFileSync(new URL(`../../public/samples/mail-${name}.html`, import.meta.url), 'utf8');
  await expect(render(mail)).toMatchFileSnapshot(`testing/mail-${name}.txt`);
});
