import { expect, test } from 'vitest';
import { mailText } from '../../testing/mail.ts';

const row = (...cells: string[]): string => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
const table = (...rows: string[]): string => `<table>${rows.join('')}</table>`;
const lines = (html: string, maxLineLength = 76): string[] => mailText(html, { maxLineLength }).split('\n');
const PROSE = 'The bakery opens at six and sells out of rye by ten.';

test('short cells stay beside each other line by line, however their lines are made', () => {
  expect(lines(table(row('<p>Goods<p>Postage<p>To pay', '20<br>3<div>23</div>')))).toEqual([
    'Goods    20',
    'Postage  3',
    'To pay   23',
  ]);
  expect(lines(table(row('a<br>b<br>c', '<p>&nbsp;<p>&nbsp;<p>3', '<br>2')))).toEqual(['a', 'b     2', 'c  3']);
});

test('a label that wraps does not move the amounts below it', () => {
  expect(lines(table(row('Two pounds of tea<br>To pay', '20<br>23')), 16)).toEqual([
    'Two pounds    20',
    'of tea',
    'To pay        23',
  ]);
});

test('lines stay paired in a table that cannot fit', () => {
  expect(lines(table(row('incomprehensible<br>To pay', '20<br>23')), 16)).toEqual([
    'incomprehensible',
    '20',
    'To pay  23',
  ]);
});

test('columns of prose follow each other, but a description stays beside its amount', () => {
  expect(lines(table(row(PROSE, PROSE)))).toEqual([PROSE, '', PROSE]);
  expect(lines(table(row(PROSE, '£3')))).toEqual([`${PROSE}  £3`]);
});

test('data inside layout is lined up, and so are rows that are tables of their own', () => {
  expect(lines(table(row(table(row('Tea', '1')) + table(row('Coffee', '2')))))).toEqual(['Tea     1', 'Coffee  2']);
  const pair = table(row('a', '1'), row('b', '2'));
  expect(lines(table(row(pair, pair)))).toEqual(['a  1', 'b  2', '', 'a  1', 'b  2']);
});

test('rows and cells can come from CSS', () => {
  const flex = (label: string): string => `<div style="display:flex"><b>${label}</b><i>1</i></div>`;
  expect(lines(flex('Tea') + flex('Coffee'))).toEqual(['Tea     1', 'Coffee  1']);
  expect(lines(`<style>td{display:block}</style>${table(row('a', 'b'))}`)).toEqual(['a', 'b']);
});

test('a loop keeps its place around its row', () => {
  const html = table(
    '<tr><th>Item<th align=right>Price</tr>{{#each}}',
    row('Tea', '<p align=right>1'),
    '{{/each}}',
    row('Sum', '1'),
  );
  expect(lines(html)).toEqual(['Item  Price', '----  -----', '{{#each}}', 'Tea       1', '{{/each}}', 'Sum   1']);
});

test('a long address goes below its row, and a menu has a line for each link', () => {
  const href = `https://x.org/${'a'.repeat(40)}`;
  expect(lines(table(row(`<a href="${href}">Tea</a>`, '1'), row('Coffee', '2')))).toEqual([
    'Tea     1',
    `<${href}>`,
    'Coffee  2',
  ]);
  expect(lines(table(row('<a href="{{a}}">A</a>', '<a href="{{b}}">B</a>')))).toEqual(['A <{{a}}>', 'B <{{b}}>']);
});

test('a merge tag in an address is not wrapped with its column', () => {
  expect(lines(table(row('Some green tea <a href="{{ a b }}">here</a>', 'one')), 30)).toEqual([
    'Some green tea here        one',
    '<{{ a b }}>',
  ]);
});

test('padding and spacers give a blank line, and a hairline gives none', () => {
  const spaced = (between: string): string[] => lines(table(row('a'), between, row('b')));
  expect(spaced('<tr><td height=20>'.repeat(5))).toEqual(['a', '', 'b']);
  expect(spaced('<tr><td height=1>')).toEqual(['a', 'b']);
  expect(spaced(row('<br>'.repeat(9)))).toEqual(['a', '', '', 'b']);
  expect(lines(`<table cellpadding=10>${row('a')}${row('b')}</table>`)).toEqual(['a', '', 'b']);
});
