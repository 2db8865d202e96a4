import { describe, expect, test } from 'vitest';
import { Renderer, Segment, Source, type RendererOptions } from '../index.ts';
import { DIALECTS } from '../testing/helpers.ts';

describe.each(DIALECTS)('in the %s dialect', (dialect) => {
  const render = (text: string, options: RendererOptions = {}): string =>
    new Source(text, { dialect }).getRenderer({ newLine: '\n', ...options }).toString();
  const LINK = '<a href="https://x.org/">Site</a>';

  test.each<[string, string, RendererOptions?]>([
    ['<h1>A</h1><p>b\n c<div>d</div><h2>E</h2>', 'A\n\nb c\n\nd\n\n\nE'],
    ['<h1>A</h1>', '\n\nA', { includeFirstElementTopMargin: true }],
    ['a<br>b<br><br>c', 'a\nb\n\nc'],
    ['<pre>a  b\r\n c</pre>', 'a  b\n c'],
    ['<script>a</script><style>b</style><select><option>c</select><!-- d -->e', 'e'],
    ['<ul><li>a<ol><li>b<ul><li>c</ul></ol></ul>', '    * a\n         1. b\n                + c'],
    ['<ul><li>a<ul><li>b</ul></ul>', '- a\n  - b', { listBullets: ['-'], listIndentSize: 2 }],
    ['<ul><li>a<li><h2>b</h2></ul>', '    * a\n    * b'],
    ['<blockquote>a</blockquote>', '  a', { blockIndentSize: 2 }],
    ['a<div>b</div>c', 'a\n\n    b\nc', { blockStyles: { DIV: { topMargin: 1, indent: true } } }],
    ['a<p style="margin:0 0 16px 2em">b</p>c', 'a\n  b\n\n\nc'],
    ['a<hr>b', 'a\n------\nb', { maxLineLength: 10 }],
    ['a<hr>b', 'a\nb', { hrLineLength: 0 }],
    ['one two three four', 'one two \nthree four', { maxLineLength: 12 }],
    ['<dd>one two three', '    one two\n    three', { maxLineLength: 12 }],
    ['one two > 3', 'one \ntwo > 3', { maxLineLength: 9 }],
    ['one two From me', 'one \ntwo From me', { maxLineLength: 12 }],
    ['<b>a</b> <i>b</i> <u>c</u> <code>d</code>', '*a* /b/ _c_ |d|', { decorateFontStyles: true }],
    ['a&nbsp;b', 'a\u00a0b', { convertNonBreakingSpaces: false }],
    [LINK, 'Site <https://x.org/>'],
    [LINK, 'Site', { includeHyperlinkURLs: false }],
    [LINK, 'Site (https://x.org/)', { renderHyperlinkURL: (tag) => `(${tag.getAttributeValue('href')})` }],
    [LINK, 'Site <HTTPS://X.ORG/>', { renderHyperlinkURL: (_, usual) => usual && usual.toUpperCase() }],
    ['<a href="http://x.org/">x.org</a>', '<http://x.org/>'],
    ['<a href=/a>a</a> <a href="javascript:b()">b</a> <a href="http://c/%z">c</a>', 'a b c'],
    ['<img alt="A cat"><img alt=""><img>', '[A cat]'],
    ['a<img alt=b>', 'a', { includeAlternateText: false }],
    ['<img alt=a>', '[a]!', { renderAlternateText: (_, usual) => `${usual}!` }],
    ['a <nav>b</nav>', 'a', { excludeElement: (tag) => tag.name === 'nav' }],
    ['<table><tr><td>a<td>b<tr><td>c</table>', 'a | b\nc', { tableCellSeparator: ' | ' }],
  ])('%j gives %j', (text, expected, options) => {
    expect(render(text, options)).toBe(expected);
  });

  test('lines end with CRLF, or as the source ends them', () => {
    expect(render('a<br>b', { newLine: undefined })).toBe('a\r\nb');
    expect(render('a\r<br>b', { newLine: null })).toBe('a\rb');
  });

  test('any segment can be rendered, also into a sink', () => {
    const source = new Source('<p>one two<p>three four', { dialect });
    const pieces: string[] = [];
    new Renderer(new Segment(source, 7, 18)).writeTo((piece) => pieces.push(piece));
    expect(pieces.join('')).toBe('two\r\n\r\nthree');
  });

  test('margins and indents are bounded', () => {
    const text = '<div style="margin:99999em">x'.repeat(100) + '</div>'.repeat(100);
    for (const maxLineLength of [0, 76]) expect(render(text, { maxLineLength }).length).toBeLessThan(100 * 500);
  });
});

test('the jericho dialect keeps the habits of Jericho', () => {
  const render = (text: string): string => new Source(text).getRenderer().toString();
  expect(render('<section>One</section><section>Two</section>')).toBe('OneTwo');
  expect(render('<p hidden><ol start=5><li>a</ol>')).toBe('   1. a');
  expect(render('<head><title>a</title><p>b')).toBe('');
  expect(render('<a href="JavaScript:a()">b</a>')).toBe('b <JavaScript:a()>');
});

test.each([
  ['a<p style="margin-top:-2em; padding-top:4em">b', 'a\n\n\nb'],
  ['a<p style="margin-top:-2em">b', 'a\nb'],
  ['<p style="margin-left:-1em; padding-left:2em">a', '  a'],
  [
    '<pre><a href="http://x.org/">a</a>, <a href="http://x.org/">b</a><b>c</b></pre>',
    'a <http://x.org/>, b <http://x.org/>*c*',
  ],
  ['a <pre><code>b</code></pre>', 'a\n\n|b|'],
  ['<ol><li><b><br></b></ol>', '   1. *\n      *'],
])('the jericho dialect lays %j out as %j', (text, expected) => {
  expect(new Source(text).getRenderer({ newLine: '\n', decorateFontStyles: true }).toString()).toBe(expected);
});

test.each<[unknown, string]>([
  [{ maxLineLength: -1 }, 'The option maxLineLength must be a whole number, 0 or more, but is -1.'],
  [{ listIndentSize: NaN }, 'listIndentSize must be a whole number from 0 to 1000, but is NaN'],
  [{ listBullets: [] }, 'listBullets must list at least one bullet'],
  [{ includeHidden: 'yes' }, 'must be true or false, but is "yes"'],
  [{ excludeElement: 'nav' }, 'must be a function'],
  [{ wordwrap: 80 }, 'Unknown option wordwrap. Use one of: format, maxLineLength'],
  [{ blockStyles: { span: {} } }, 'does not render as a block'],
  [{ blockStyles: { p: { topMargin: 1.5 } } }, 'blockStyles.p.topMargin must be a whole number'],
  [{ blockStyles: { p: null } }, 'blockStyles.p must be an object'],
])('the options %j are refused', (options, message) => {
  expect(() => new Source('').getRenderer(options as RendererOptions)).toThrow(message);
});
