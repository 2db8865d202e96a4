import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nestingAsMeant, Source, SourceCompactor, SourceFormatter } from '../index.ts';
import { markup, SEEDED, tagSoup } from '../testing/markup.ts';

const read = (text, options = {}) => new Source(text, { dialect: 'html5', ...options });
const format = (text, options = {}) => new SourceFormatter(read(text), { indentString: ' ', ...options }).toString();
const compact = (text) => new SourceCompactor(read(text)).toString();

describe('the formatter', () => {
  test.each([
    [
      '<div><p>a <b>b</b></p><ul><li>c<li>d</ul></div>',
      '<div>\n <p>a <b>b</b></p>\n <ul>\n  <li>c\n  <li>d\n </ul>\n</div>',
    ],
    [
      '<html><head><title>a</title></head><body>b</body></html>\n',
      '<html>\n <head>\n  <title>a</title>\n </head>\n <body>\n  b\n </body>\n</html>\n',
    ],
    ['<div>\r\na\r\n      b\r\n\r\n\r\n<hr></div><!-- /x -->', '<div>\r\n a\r\n b\r\n\r\n <hr>\r\n</div><!-- /x -->'],
    [
      '<ul>{% for a in b %}<li>{{ a }}</li>{% endfor %}</ul>',
      '<ul>\n {% for a in b %}\n  <li>{{ a }}</li>\n {% endfor %}\n</ul>',
    ],
    [
      '<p>a<svg><g><path/></g><text><tspan>b</tspan></text></svg></p>',
      '<p>\n a<svg>\n  <g>\n   <path/>\n  </g>\n  <text><tspan>b</tspan></text>\n </svg>\n</p>',
    ],
    ['<p>{% if a %}\n<b>b</b>{% endif %}\n\n<b>c</b></p>', '<p>\n {% if a %}\n<b>b</b>{% endif %}\n\n <b>c</b>\n</p>'],
  ])('indents %j', (text, expected) => expect(format(text)).toBe(expected));

  test('has options', () => {
    expect(read('<div><hr></div>').getSourceFormatter({ newLine: '\r\n' }).toString()).toBe(
      '<div>\r\n\t<hr>\r\n</div>',
    );
    expect(format("<P ID='a'>b</P>", { tidyTags: true })).toBe('<p id="a">b</p>');
    expect(format('<p>\na  \n b\n</p>', { collapseWhiteSpace: true })).toBe('<p>a b</p>');
    expect(format('<p>a<b>c</b></p>', { indentAllElements: true })).toBe('<p>\n a\n <b>\n  c\n </b>\n</p>');
    expect(() => format('', { indentString: '>' })).toThrow('The option indentString may hold only');
    expect(() => format('', { newLine: '<br>' })).toThrow('The option newLine must be a line end');
  });

  test('indents a segment from its own depth', () => {
    const list = read('<div>a<ul><li>b</li></ul>c</div>').getFirstElement('ul');
    expect(new SourceFormatter(list).toString()).toBe('<ul>\n\t<li>b</li>\n</ul>');
  });

  test.each([
    ['<main><div><p>a</p></main><hr>', '<main>\n <div>\n  <p>a</p>\n</main>\n<hr>'],
    ['<ul><li>a</li></lu><hr>', '<ul>\n <li>a</li>\n</lu>\n<hr>'],
    ['{% if a %}<hr>{% else %}<hr>{% endif %}', '{% if a %}\n <hr>\n{% else %}\n <hr>\n{% endif %}'],
  ])('follows the tree as meant in %j', (text, expected) => {
    expect(format(text, { nesting: nestingAsMeant(read(text)) })).toBe(expected);
  });

  test('keeps its output in proportion to deep input', () => {
    expect(format('<div>'.repeat(20_000) + '</div>'.repeat(20_000)).length).toBeLessThan(3_000_000);
  });
});

test.each([
  ['<div>\n  <p>\n a  <b> b </b>\n</p>\n</div>\n', '<div><p>a <b> b </b></p></div>'],
  ['<p>a <!-- b -->\n c</p>', '<p>a <!-- b --> c</p>'],
  ['<p>漢\n  字</p>', '<p>漢\n字</p>'],
  ['<p>\n<?php a() ?>\nb</p>', '<p>\n<?php a() ?>\nb</p>'],
])('the compactor makes %j into %j', (text, expected) => expect(compact(text)).toBe(expected));

test.each([
  'a<b>b</b> <i>c</i>d',
  '<pre>  a\n<div>b</div> </pre>',
  '<textarea> a\n  b </textarea>',
  '<script>\n    a = `\n  b`</script>',
  '<span style="white-space: pre">a  <div>b</div></span>',
  '<div style="display:inline">a</div> <div style="display:inline">b</div><div hidden>c</div>d',
  'a</div>b<td>c',
  'a<!--[if !mso]><!--><div>  b</div><!--<![endif]-->c',
  '<b title="a  b',
  'a <div popover>b</div> c<div style="all: unset">d</div> e',
])('both leave %j alone, as its white space shows', (text) => {
  expect([format(text), compact(text)]).toEqual([text, text]);
});

test.each([
  ['.a { white-space: pre-wrap !important }', '<div class="b A">c  <p>d</p></div>'],
  ['body { white-space: pre }', '<div>c  <p>d</p></div>'],
  ['@media print { #a { white-space: var(--b) } }', '<div id=a>c  <p>d</p></div>'],
  [
    '.a { display: inline-block } .a { display: block }',
    '<div class=a>b</div><div class=a>c</div> <div class=a>d</div>',
  ],
  ['.b { &-c:hover, [d] { float: left } }', '<div class=b-c>b</div><div d>c</div> <div d>d</div>'],
  ['nav > :global(.a) { display: none }', 'b <div class=a>c</div> d'],
  ['.a::before { content: "*" }', '<div class=a> b</div>'],
  ['.a { display: inline }', '<div class="{{ b }}">c</div> <div :class="d">e</div>'],
  ['span { display: block }', '<span>a</span> <span>b</span>'],
])('with the style sheet %s, both leave %s alone', (css, body) => {
  const text = `<style>${css}</style>${body}`;
  for (const change of [format, compact]) expect(change(text)).toContain(body);
});

test.each([
  ['vue', '<style lang="scss">// it\'s\n.a {\n// b\nwhite-space: pre }</style>', '<div class=a>b  <p>c</p></div>'],
  ['vue', '<style lang="stylus">.a\n  white-space pre</style>', '<div class=a>b  <p>c</p></div>'],
  ['vue', '<style>.a { @apply p-1 whitespace-pre }</style>', '<div class=a>b  <p>c</p></div>'],
  ['vue', '', '<div :style="{ whiteSpace: a }">b  <p>c</p></div>'],
  ['html', '', '<div class="p-1 md:whitespace-pre-wrap">b  <p>c</p></div>'],
  ['svelte', '', '<div style:display="inline">a</div><div style:display="inline">b</div>'],
  ['jinja', '', '<div style="{% if a %}white-space: pre{% endif %}">b  <p>c</p></div>'],
  ['jinja', '<style>#a { display: inline }</style>', '<div id="{{ b }}">c</div><div {{ d }}>e</div>'],
  [
    'liquid',
    '{% style %}.a { top: {{ b }}; display: inline }{% endstyle %}',
    '<div class=a>b</div><div class=a>c</div>',
  ],
  ['smarty', '', '{strip}<b>a</b>\n<b>b</b>{/strip}'],
])('in %s, after %j both leave %j alone', (language, head, body) => {
  const source = read(head + body, { language });
  for (const Layout of [SourceFormatter, SourceCompactor]) expect(String(new Layout(source))).toContain(body);
});

test('in a whole page, a rule for a name counts only under the ancestor that it asks for', () => {
  const page = (body) => `<style>.a li { display: inline } p::after { float: left }</style><body>${body}</body>`;
  expect(compact(page('<ul class=a><li>b</li> <li>c</li></ul> <ul><li>d</li> <li><p>e</p> <p>f</p></li></ul>'))).toBe(
    page('<ul class=a><li>b</li> <li>c</li></ul><ul><li>d</li><li><p>e</p><p>f</p></li></ul>'),
  );
});

test('in Vue a line end between tags stays one, and a conditional block ends no line', () => {
  const source = read('<p><b>a</b>\n  <i>b</i> <i>c</i></p>d <div v-if="e">f</div> g', { language: 'vue' });
  expect(String(new SourceCompactor(source))).toBe('<p><b>a</b>\n<i>b</i> <i>c</i></p>d <div v-if="e">f</div> g');
  expect(String(new SourceFormatter(source, { collapseWhiteSpace: true }))).toContain('</b>\n<i>');
});

test('a template of something other than markup is left alone', () => {
  const source = read('a("<div><hr></div>")', { language: 'auto', name: 'a.js.erb' });
  expect(String(new SourceFormatter(source))).toBe(String(source));
});

test('a floated table ends no line', () => {
  expect(compact('a <table align=right> <tr><td>b</table> c')).toBe('a <table align=right><tr><td>b</table> c');
});

test('a browser reopens an element that keeps white space', () => {
  expect(compact('<p><b style="white-space: pre">a</p><p>b   c</p>')).toContain('b   c');
});

test.each([
  ['erb', '---\ntitle:  <b>\n---\n<p>a</p>'],
  ['html', '+++\na = 1\nb = 2\n+++\n<p>a</p>'],
  ['jinja', '{% blocktrans %}<p>a</p> <p>b</p>{% endblocktrans %}'],
  ['liquid', '{% capture a %}<p>a</p>{% endcapture %}'],
  ['jinja', '{% load a %}<?xml version="1.0"?>'],
  ['razor', '@if (a) {\n@:<div><p>a</p></div>\n}'],
  ['jinja', '{% raw %}<div><p>a</p>\n\n</div>{% endraw %}'],
  ['jinja', '{% if a %}\n\n  b: c\n{% endif %}\n\n{{ d }}'],
  ['jinja', '{% filter markdown %}\n\n<hr>\n\n{% endfilter %}'],
  ['html', '<div markdown="1">\n* a\n\n    * b\n</div>'],
  ['html', '<h1 i18n>\n  a  <b>b</b>\n</h1>'],
  ['angular', '{a, plural, other {<p>b</p> <p>c</p>}}'],
  ['blade', '<x-mail::message>\n{{ $a }}\n\n<x-mail::button>\nb\n</x-mail::button>\n</x-mail::message>'],
  ['blade', "@component('mail::message')\n\n<hr>\n\n@endcomponent"],
])('both leave alone what the engine of %s reads in %j', (language, text) => {
  const source = read(text, { language });
  expect([new SourceFormatter(source), new SourceCompactor(source)].map(String)).toEqual([text, text]);
});

test.each(Object.entries({ format, compact }))(
  '%s changes only white space, and nothing in a second run',
  (_, change) => {
    const bare = (text) => text.replace(/[ \t\r\n]/g, '');
    const property = fc.property(fc.oneof(markup, tagSoup), (text) => {
      const once = change(text);
      expect(bare(once)).toBe(bare(text));
      expect(change(once)).toBe(once);
    });
    fc.assert(property, SEEDED);
  },
);
