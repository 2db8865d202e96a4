// Documents that make a careless parser slow. Each takes a count; the benchmark gives it 10,000 and 100,000.
// A name that starts with a language and a colon is read in that language.
const repeat = (piece) => (count) => piece.repeat(count);
const nest = (open, close) => (count) => `${open.repeat(count)}x${close.repeat(count)}`;
const inside = (open, piece, close) => (count) => open + piece.repeat(count) + close;
const numbered = (count, piece) => Array.from({ length: count }, (_, at) => piece(at)).join('');

/** As many rules as elements. */
const styled = (rule, element) => (count) => {
  const all = (make) => Array.from({ length: count }, (_, at) => make(at)).join('');
  return `<style>${all(rule)}</style>${all(element)}`;
};

export const SHAPES = {
  'nested div': nest('<div>', '</div>'),
  'nested b': nest('<b>', '</b>'),
  'unclosed div': repeat('<div>x'),
  'unclosed p': repeat('<p>x'),
  'stray end tags': repeat('x</div>'),
  'overlapping elements': (count) =>
    '<b>x'.repeat(count) + '<i>y'.repeat(count) + '</b>'.repeat(count) + '</i>'.repeat(count),
  'all names differ': (count) => numbered(count, (at) => `<x-${at}>`),
  'repeated <head>': repeat('<head>'),
  'repeated <body>': repeat('<body>'),
  'repeated <!--': repeat('<!--'),
  'repeated <%': repeat('<%'),
  'repeated <\\%': repeat('<\\%'),
  'repeated <?x': repeat('<?x '),
  'repeated <?xml': repeat('<?xml a="'),
  'repeated <!doctype': repeat('<!doctype ['),
  'repeated <a href="': repeat('<a href="'),
  'repeated <a': repeat('<a '),
  'repeated <': repeat('<'),
  'repeated <script>': repeat('<script><!--'),
  'server tags in a value': inside('<a href="', '<%x%>', '">'),
  'server tags, one closer': inside('', '<%', '%>'),
  'many attributes': (count) => `<a${numbered(count, (at) => ` a${at}="x"`)}>`,
  'one attribute many times': inside('<a', ' a="x"', '>'),
  'one long line': repeat(
    'A line of <b>words</b> and <a href="https://example.com/">links</a> that goes on and on without end. ',
  ),
  'one long word': repeat('0123456789'),
  'one word in many elements': repeat('<b>x</b>'),
  'many references': repeat('&amp; &nbsp;&#65;&bogus '),
  'many ampersands': repeat('&'),
  'many quotation marks': repeat('> '),
  'many line breaks': repeat('x<br>'),
  'many line ends in pre': inside('<pre>', 'x\n', '</pre>'),
  'nested links': nest('<a href="https://example.com/">', '</a>'),
  'nested links in svg': nest('<svg><a href="https://example.com/">x', '</a></svg>'),
  'nested tables': nest('<table><tr><th>x', '</th></tr></table>'),
  'unclosed tables': repeat('<table><tr><th>x'),
  'long data table': inside('<table><tr><th>Item<th>Price', '<tr><td>A cup of tea<td>2.50', '</table>'),
  'wide data table': inside('<table><tr>', '<th>x', '</table>'),
  'huge spans': inside('<table>', '<tr><th colspan=1000 rowspan=60000>x', '</table>'),
  'tall cell': inside('<table><tr><th>x<td>', 'y<br>', '</table>'),
  'deep lists': nest('<ul><li>x', '</li></ul>'),
  'deep reversed lists': nest('<ol reversed><li>', '</li></ol>'),
  'deep quotations': nest('<blockquote>x', '</blockquote>'),
  'huge margins': nest('<div style="margin:99999em">x', '</div>'),
  'rules by class': styled(
    (at) => `.c${at}{display:block}`,
    (at) => `<b class=c${at}>x</b>`,
  ),
  'rules by ancestor': styled(
    (at) => `div .c${at} b{opacity:0}`,
    (at) => `<div><p class=c${at}>x<b>y</b></div>`,
  ),
  'rules by attribute': styled(
    (at) => `[title="${at}"]+i{margin:1em}`,
    (at) => `<i title=${at}>x</i>`,
  ),
  'rules that repeat': styled(
    (at) => `p>b{height:${at}px}`,
    () => '<p><b>x</b>',
  ),
  'nested media queries': inside('<style>', '@media all{', '</style>'),
  'nested data rows': nest('<table><tr><td>x<td>', '</table>'),
  'nested selects': nest('<select name=a><option>x', '</select>'),
  'nested forms': nest('<form><input name=a>', '</form>'),
  'one id many times': repeat('<i id=a></i>'),
  'mixed unclosed and stray tags': repeat('<div class=a><b>x</span>\n'),
  'many lost slashes': inside('<ul><li>a</li>', '<li>a<li>', '</ul>'),
  'jinja: unclosed openers': repeat('{{ a {% "b {# '),
  'jinja: deep blocks': nest('{% if a %}<div>', '</div>{% endif %}'),
  'jinja: deep blocks that leave tags open': nest('{% if a %}<div>', '{% endif %}'),
  'jinja: unended blocks': repeat('{% if a %}\n  x\n'),
  'jinja: many branches': inside('{% if a %}', '<div id=a>{% elif b %}', '<div id=a>{% endif %}</div>'),
  'jinja: many wrappers': repeat('{% if a %}<a>{% endif %}x{% if a %}</a>{% endif %}'),
  'jinja: blocks in one tag': inside('<a ', '{% if a %}b="c"{% endif %} ', '>'),
  'php: unclosed openers': repeat('<?php /* " '),
  'blade: unclosed arguments': repeat('@if ( '),
  'razor: deep blocks': nest('@if (a) {<div>', '</div>}'),
  'razor: unclosed brackets': repeat('@a( @{ '),
  'astro: deep expressions': nest('{a && <b>', '</b>}'),
  'svelte: unclosed braces': repeat('{a '),
  'jsp: unclosed tags': repeat('<c:if a="${ '),
};
