import { expect, test } from 'vitest';
import { Source } from '../index.ts';
import { html5, outline } from '../testing/helpers.ts';

test.each([
  ['<br>a</br>', '<br>', 'no-end-tag'],
  ['<x/>a</x>', '<x/>', 'empty-element-tag'],
  ['<b><b>a</b></b>c', '<b><b>a</b></b>', 'end-tag'],
  ['<b>a<i>b</b>c</i>', '<b>a<i>b</b>', 'end-tag'],
  ['<p>a<div>', '<p>a', 'implied'],
  ['<li>a<ul><li>b</ul>c<li>', '<li>a<ul><li>b</ul>c', 'implied'],
  ['<p>a', '<p>a', 'end-of-text'],
  ['<a>a<a>b</a>', '<a>a', 'interrupted'],
  ['<b>a<b>b</b>', '<b>', 'missing'],
])('in %s the first element is %s (%s)', (text, element, ending) => {
  const first = new Source(text).getAllElements()[0];
  expect([String(first), first.ending]).toEqual([element, ending]);
});

test.each([
  ['<table><tr><td><table><tr><td></table><td><tr></table>', 'table(tr(td(table(tr(td))) td) tr)', null],
  ['<dl><dt>a<dd>b<dt>c</dl>', 'dl(dt dd dt)', null],
  ['<b><i></b><hr></i>', 'b(i(hr))', null],
  ['<head><title>a</title><h1>b</h1>', 'head(title h1)', 'head(title) h1'],
  ['<div><li>a</div><hr>', 'div(li(hr))', 'div(li) hr'],
  ['<p>a<main>b</main>', 'p(main)', 'p main'],
  ['<li><template><li></template><hr>', 'li(template(li(hr)))', 'li(template(li) hr)'],
  ['<p><svg><desc><div></div></desc></svg><br>', 'p(svg(desc(div))) br', 'p(svg(desc(div)) br)'],
])('the hierarchy of %s', (text, inJericho, inHtml5) => {
  expect([outline(new Source(text)), outline(html5(text))]).toEqual([inJericho, inHtml5 ?? inJericho]);
});

test('server tags are outside the hierarchy', () => {
  const source = new Source('<b><%x%><i></i></b>');
  expect([outline(source), source.getAllElements()[1].parent]).toEqual(['b(i)', null]);
});
