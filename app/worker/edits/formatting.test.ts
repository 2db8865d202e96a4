import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markup, SEEDED } from '../../../core/testing/markup.ts';
import { ALL, edit, runProgram, search, workerFor } from '../testing/helpers.ts';

const FILE = { name: 'page.html', encoding: 'utf-8' };
const FORMAT = {
  type: 'format',
  indentString: '  ',
  tidyTags: false,
  collapseWhiteSpace: false,
  indentAllElements: false,
};
const layout = (action) => edit({ kind: 'document' }, action, 9);
const rule = (selector, action) => edit({ kind: 'search', search: search('selector', selector) }, action);

test('Format indents what the other edits make, wherever it stands in the list', async () => {
  const edits = [layout(FORMAT), rule('p', { type: 'replace', text: '<ul><li>b</li></ul>', isHtml: true })];
  expect(await workerFor('<div><p>a</p><hr></div>', { edits })('output')).toBe(
    '<div>\n  <ul>\n    <li>b</li>\n  </ul>\n  <hr>\n</div>',
  );
});

test('the diff marks only the indentation that changes', async () => {
  const { changes } = await workerFor('<div>\r\n<hr>\r\n  <hr>\r\n</div>', { edits: [layout(FORMAT)] })('changes');
  expect(changes).toEqual([{ begin: 7, end: 7, text: '  ' }]);
});

test.each([
  ['<div><div><p>a</p><div><p>b</p></div><p>c</p></div>', FORMAT, 'not sure'],
  ['<div><div><p>a</p><div><p>b</p></div><p>c</p></div>', { type: 'compact' }, undefined],
  ['<div><p>a</p></div>', FORMAT, undefined],
  ['<link rel=stylesheet href=a.css><p>a</p>', FORMAT, 'styles not read'],
  ['<style>@import "a.css";</style>', { type: 'compact' }, 'styles not read'],
  ['<link rel=icon href=a.png>', FORMAT, undefined],
])('in %s, %j is flagged as %s', async (text, action, label) => {
  const { rows } = await workerFor(text, { edits: [layout(action)] })('editList', ALL, null);
  expect(rows.map(({ flag }) => flag?.label)).toEqual([label]);
});

test.each([
  ['<ul><li>a</li><li>b</li><li>c</li></ul>', true],
  ['<!doctype html>\n<ul><li>a</li><li>b</li><li>c</li></ul>\n', true],
  ['<ul>\n<li>a</li>\n<li>b</li>\n<li>c</li>\n</ul>', false],
  ['<p>a</p>', false],
])('%j is on one line: %s', async (text, isOnOneLine) => {
  expect(await workerFor(text)('analyse')).toMatchObject({ isOnOneLine });
});

test('the copied code gives the same output', () => {
  const action = fc.constantFrom(FORMAT, { ...FORMAT, tidyTags: true, indentString: '\t' }, { type: 'compact' });
  const others = fc.subarray([
    rule('p', { type: 'unwrap' }),
    rule('b', { type: 'insert-after', text: 'x\ny', isHtml: true }),
  ]);
  const property = fc.asyncProperty(markup, action, others, async (text, chosen, edits) => {
    const call = workerFor(text, { edits: [...edits, layout(chosen)] });
    expect(runProgram(await call('editsAsCode', FILE))).toBe(await call('output'));
  });
  return fc.assert(property, { ...SEEDED, numRuns: 200 });
});
