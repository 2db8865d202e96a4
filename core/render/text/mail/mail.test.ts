import { describe, expect, test } from 'vitest';
import { Source } from '../../../index.ts';
import { html5 } from '../../../testing/helpers.ts';
import { mailText } from '../../testing/mail.ts';

describe('links', () => {
  test.each([
    ['{{ reset_url }}', '{{ reset_url }}'],
    ['*|UNSUB|*', '*|UNSUB|*'],
    ['%unsubscribe_url%', '%unsubscribe_url%'],
    ['$url', '$url'],
    ['[weblink]', '[weblink]'],
    ['<%= url %>', '<%= url %>'],
    ['/u/{{id}}', '/u/{{id}}'],
    [' https://x.org/a b\n/c|d ', 'https://x.org/a%20b/c|d'],
    ["https://x.org/{% url 'a b' %}", "https://x.org/{% url 'a b' %}"],
    ['//x.org/a', 'https://x.org/a'],
    ['mailto:a@x.org', 'a@x.org'],
    ['mailto:a@x.org?subject=stop', 'mailto:a@x.org?subject=stop'],
  ])('%j is kept', (href, address) => expect(mailText(`<a href="${href}">Go</a>.`)).toBe(`Go <${address}>.`));

  test('a merge tag is kept also where it is a server tag', () => {
    const source = html5('<a href="<%= url "a" %>"><%= name %></a>', { tagTypes: ['server'] });
    expect(source.getRenderer({ preset: 'mail' }).toString()).toBe('<<%= url "a" %>>');
  });

  test('they resolve against base, and that against the address of the document', () => {
    const links = '<a href="../a?u={{ id }}">A</a> <a href="{{url}}">B</a>';
    expect(mailText(`<base href="https://x.org/m/n/">${links}`)).toBe('A <https://x.org/m/a?u={{ id }}> B <{{url}}>');
    expect(mailText('<base href=/m/><a href=a>A</a>', { baseURL: 'https://x.org/y/z' })).toBe('A <https://x.org/m/a>');
  });

  test.each([
    ['<a href="tel:+441632960001">01632 960 001</a>', '01632 960 001'],
    ['<a href="mailto:Desk@x.org?subject=Hi">Write to desk@x.org</a>', 'Write to desk@x.org'],
    ['<a href="mailto:{{to}}">{{to}}</a>', '<mailto:{{to}}>'],
    ['<a href="https://x.org"><img src=a></a>', '<https://x.org>'],
    ['<map><area href="https://x.org" alt=Shop></map>', '[Shop] <https://x.org>'],
    ['<a href="https://x.org"><b hidden>a</b></a>b', 'b'],
  ])('%s', (html, text) => expect(mailText(html)).toBe(text));

  test('footnotes share a number for one address', () => {
    const html = '<a href="{{a}}">One</a>, <a href="https://x.org">two</a> and <a href="{{a}}">three</a>.';
    expect(mailText(html, { linkFootnotes: true })).toBe(
      'One [1], two [2] and three [1].\n\n[1] {{a}}\n[2] https://x.org',
    );
  });
});

describe('what is seen', () => {
  test.each([
    ['<div style="height:0;overflow:hidden">a</div>b', 'b'],
    ['<div style="max-height:0">a</div>b', 'a\nb'],
    ['<span style="max-height:0;overflow:hidden">a</span>b', 'ab'],
    ['<p style="visibility:hidden">a <b style="visibility:visible">b</b><img alt=c>', 'b'],
    ['<p style="font:0/0 a">a <b style="font-size:2em">b</b> <font size=2>c</font> <img alt=d>', 'c [d]'],
    ['<div style="font-size:0"><table><tr><td>a</table></div>', 'a'],
    ['<!doctype html><div style="font-size:0"><table><tr><td>a</table></div>', ''],
    ['<p style="font-size:0"><span style="font-size:9pt">a</p>', 'a'],
    ['<b hidden style="display:block">a</b>b', 'a\nb'],
    ['<ul><li style="display:inline">a <li style="display:inline">b</ul>', '      a b'],
    ['<div style="display:inline">a</div><x-y style="display:inline-block">b</x-y>', 'a b'],
  ])('%s', (html, text) => expect(mailText(html)).toBe(text));

  test('an element is rendered with the style sheets of its document', () => {
    const element = new Source('<style>p b{display:none}</style><p>a<b>b</b></p>').getFirstElement('p')!;
    expect(element.getRenderer({ preset: 'mail' }).toString()).toBe('a');
  });

  test('what is left out is listed with its cause', () => {
    const parts = {
      display: '<p style="display:none">a</p>',
      'font-size': '<p style="font-size:0">a<b>b</b></p>',
      'no-address': '<a href="#">a</a>',
      relative: '<a href="/a">a</a>',
      script: '<a href="JavaScript:a()">a</a>',
      'no-alt': '<img src=a>',
    };
    const html = `${Object.values(parts).join('')}<p hidden>&nbsp;</p>`;
    const { omissions } = html5(html).getRenderer({ preset: 'mail' }).toMappedText();
    expect(omissions.map(({ cause, begin, end }) => [cause, html.slice(begin, end)])).toEqual(Object.entries(parts));
  });
});

describe('meaning', () => {
  test.each([
    [
      'a<blockquote>b<blockquote><p>c<p>d</blockquote><ul><li>e</ul></blockquote>f',
      'a\n\n> b\n>\n>> c\n>>\n>> d\n>\n>     * e\n\nf',
    ],
    [
      '2<sup>10</sup> e<sup>x + 1</sup> 1<sup>st</sup> Tea<sup>®</sup> H<sub>2</sub>O 10<sub>2</sub>',
      '2^10 e^(x + 1) 1st Tea® H2O 10_2',
    ],
    ['5<span style="vertical-align:super">99</span>', '5^99'],
    ['<s>a <b>b</b> </s>c <del><p>d<p>e</del>', '~~a b~~ c\n\n~~d~~\n\n~~e~~'],
    ['<i style="text-decoration:red line-through">£4</i> £3', '~~£4~~ £3'],
    ['<font face=Wingdings>J</font> <i style="font:9pt \'Wingdings\',a">L&#xf0e0;</i> J', '☺ ☹→ J'],
    ['a&shy;b 1&zwnj;2 c&nbsp;&zwnj;&nbsp;&#847; &#8199;&#847; d', 'ab 12 c d'],
    ['می&zwnj;خواهم क्&zwj;ष 👩🏽&zwj;🍳', 'می\u200cخواهم क्\u200dष 👩🏽\u200d🍳'],
    ['a<br>-- <br>b<br>--<br>c<div>--&nbsp;</div><pre>-- \nd</pre>', 'a\n-- \nb\n--\nc\n-- \n\n-- \nd'],
  ])('%s', (html, text) => expect(mailText(html)).toBe(text));

  test('Japanese wraps, but not before closing punctuation, and each character maps to itself', () => {
    const html = '<p>あいうえ。「かき&amp;く」<b>けこ</b>さし';
    const { text, map } = html5(html).getRenderer({ preset: 'mail', maxLineLength: 10, newLine: '\n' }).toMappedText();
    expect(text).toBe('あいう\nえ。「か\nき&く」\nけこさし');
    expect(map.toSource(text.indexOf('か'), text.indexOf('か') + 1)?.begin).toBe(html.indexOf('か'));
  });
});

describe('format=flowed', () => {
  const flowed = (html: string): string[] => mailText(html, { flowed: true, maxLineLength: 16 }).split('\n');

  test('only soft breaks end in a space, at each depth', () => {
    const html = 'one two three four <br>five<blockquote><blockquote>six seven eight nine</blockquote></blockquote>';
    expect(flowed(html)).toEqual(['one two three ', 'four', 'five', '', '>> six seven ', '>> eight nine']);
    expect(mailText('one two three four', { maxLineLength: 16 })).toBe('one two three\nfour');
  });

  test('lines are stuffed', () => {
    expect(flowed('&gt;a<br>From b<pre> c </pre><blockquote>&gt;d</blockquote>')).toEqual([
      ' >a',
      ' From b',
      '',
      '  c',
      '',
      '> >d',
    ]);
  });

  test('a wrap makes no signature separator, and puts no space into Japanese', () => {
    expect(flowed('-- incomprehensible')).toEqual(['--', 'incomprehensible']);
    expect(flowed('あいうえおかきくけ')).toEqual(['あいうえおか', 'きくけ']);
  });
});

test('each option works alone, and wins over the preset', () => {
  const html = '<blockquote>2<sup>3</sup></blockquote>';
  expect(html5(html).getRenderer({ markQuotations: true }).toString()).toBe('> 23');
  expect(mailText(html, { markQuotations: false })).toBe('    2^3');
  expect(() => mailText(html, { preset: 'post' as 'mail' })).toThrow('The option preset must be "mail" or null');
});
