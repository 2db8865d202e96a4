import { describe, expect, test } from 'vitest';
import { Source } from '../../index.ts';
import { html5 } from '../../testing/helpers.ts';
import { markdownOf, readBack } from '../testing/markdown.ts';

const cases = (rows: [html: string, markdown: string][]): void =>
  test.each(rows)('%j', (html, markdown) => expect(markdownOf(html)).toBe(markdown));

describe('blocks', () =>
  cases([
    ['<h1>Tea</h1><p>a<br>b</p><hr><h3>C <b>d</b></h3>', '# Tea\n\na\\\nb\n\n---\n\n### C d'],
    ['<ol start=9><li>a<ul><li>b</ul><li>c</ol>', '9. a\n   - b\n10. c'],
    ['<ul><li><p>a<p>b<li>c</ul>', '- a\n\n  b\n\n- c'],
    ['<ul><li>a</ul><ul><li>b</ul>', '- a\n\n* b'],
    ['<ul><li><input type=checkbox checked> a<li><input type=checkbox>b</ul>', '- [x] a\n- [ ] b'],
    ['<blockquote><p>a<blockquote>b</blockquote></blockquote>', '> a\n>\n> > b'],
    ['<pre><code class="language-js">a &lt; b\n```\n</code></pre>', '````js\na < b\n```\n````'],
    ['<div hidden>no<p>still no</div><dialog>no</dialog>yes', 'yes'],
  ]));

describe('links and images', () => {
  cases([
    ['<a href="/a b" title="The &quot;t&quot;">x</a>', '[x](/a%20b "The \\"t\\"")'],
    ['<a href="https://x.org/a_b_">https://x.org/a_b_</a>', '<https://x.org/a_b_>'],
    ['<a href="a)b">x</a>', '[x](a\\)b)'],
    ['<a href=" java\nscript:go()">x</a><img src="javascript:go()" alt=y>', 'x![y]()'],
    ['<a href=a><img src=b.png alt="c [d" title=e></a>', '[![c \\[d](b.png "e")](a)'],
    ['<a href=a><h2>b</h2><p>c</p></a>', '## [b](a)\n\n[c](a)'],
    ['<a href=a aria-label=Home><svg></svg></a>', '[Home](a)'],
    ['Go!<a href=a>b</a>', 'Go\\![b](a)'],
    ['<base href="https://x.org/d/"><a href=../a>b</a> <a href=#c>d</a>', '[b](https://x.org/a) [d](#c)'],
  ]);

  test('the address of the document is a base too', () => {
    expect(markdownOf('<img src=a.png alt=a>', { baseURL: 'https://x.org/d/' })).toBe('![a](https://x.org/d/a.png)');
  });
});

describe('text that Markdown would not act on is left alone', () => {
  test.each([
    'snake_case_name',
    '2 * 3 * 4',
    'a [b] c',
    'a < b > c',
    'R&D',
    'C:\\tea',
    '#1',
    '1.5',
    '-5',
    'a | b',
    'a*',
  ])('%j', (text) => expect(markdownOf(text)).toBe(text));
});

describe('text that Markdown would act on is escaped', () =>
  cases([
    ['*a*', '\\*a\\*'],
    ['# a', '\\# a'],
    ['1. a', '1\\. a'],
    ['a<br>===', 'a\\\n\\==='],
    ['[a](b)', '[a\\](b)'],
    ['&lt;b&gt; &amp;amp;', '\\<b> \\&amp;'],
    ['<h2>C #</h2>', '## C \\#'],
    ['<code>a`b</code>', '``a`b``'],
  ]));

describe('emphasis survives', () => {
  test.each([
    '<strong>Note:</strong>text',
    '这是<strong>“重点”</strong>内容',
    '这是<em>重点</em>内容',
    'a<em>b</em>c',
    '<em>a <strong>b</strong></em>',
    '<del>a</del>, x<sup>2</sup>',
  ])('%j', (html) => expect(readBack(markdownOf(html))).toBe(`<p>${html}</p>`));

  cases([
    ['a<b> b </b>c<i></i>', 'a **b** c'],
    ['<b>a</b><b>b</b>', '**ab**'],
    ['<b style="font-weight:normal"><span style="font-style:italic">a</span></b>', '*a*'],
  ]);
});

describe('tables', () =>
  cases([
    [
      '<table><caption>Prices</caption><tr><th>A<th align=right>B<tr><td>a|b<td>1<br>2</table>',
      'Prices\n\n| A | B |\n| --- | --: |\n| a\\|b | 1<br>2 |',
    ],
    [
      '<table><tr><th colspan=2>A<th>B<tr><td rowspan=2>a<td>b<td>c<tr><td>d<td>e</table>',
      '| A | | B |\n| --- | --- | --- |\n| a | b | c |\n| | d | e |',
    ],
    ['<table><tr><td><h1>a</h1><td><ul><li>b</ul></table>', '# a\n\n- b'],
  ]));

test('spans cannot push each row further to the right', () => {
  const markdown = markdownOf(`<table>${'<tr><th colspan=1000 rowspan=60000>x'.repeat(200)}</table>`);
  expect(markdown.split('\n').at(-1)!.length).toBeLessThan(140);
});

describe('lists of word processors', () => {
  const item = (level, marker, text) =>
    `<p style="mso-list:l0 level${level} lfo1"><![if !supportLists]><span>${marker}<span>&nbsp; </span></span><![endif]>${text}</p>`;
  cases([
    [`${item(1, '1.', 'a')}${item(2, '·', 'b')}${item(1, '2.', 'c')}<p>d`, '1. a\n   - b\n2. c\n\nd'],
    ['<ul><li><p role=presentation>a</p></li><ul><li><p role=presentation>b</p></li></ul></ul>', '- a\n  - b'],
  ]);
});

test('a template’s placeholders stay as they are', () => {
  const source = new Source('<a href="{{ url_for(a) }}">{{ a_b*c*d }}</a>{% if a %}', { language: 'jinja' });
  expect(source.getRenderer({ format: 'markdown' }).toString()).toBe('[{{ a_b*c*d }}]({{ url_for(a) }})');
});

test('the map leads from words and marks to their source', () => {
  const html = '<ul><li>*a* <b>tea</b></ul>';
  const { text, map } = html5(html).getRenderer({ format: 'markdown' }).toMappedText();
  const sourceAt = (part) => (({ begin, end }) => html.slice(begin, end))(map.toSource(text.indexOf(part))!);
  expect(['-', 'a', '**', 'tea'].map(sourceAt)).toEqual(['<li>', '*a*', '<b>', 'tea']);
});

test('one element is written by itself, with the base of its document', () => {
  const main = html5('<base href="https://x.org/">a<main><a href=b>c</a></main>d').getFirstElement('main')!;
  expect(main.getRenderer({ format: 'markdown', newLine: '\r\n' }).toString()).toBe('[c](https://x.org/b)');
});
