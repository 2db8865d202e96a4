import { serialize } from 'parse5';
import { expect, test } from 'vitest';
import { diagnose } from '../index.ts';
import { html5 } from '../testing/helpers.ts';
import { parseAsBrowser } from './browser-tree.ts';
import { treeSignature } from './fixes/tree-signature.ts';
import { findSafeFixes } from './index.ts';

// e2e/browser-model.spec.ts holds generated markup against Chromium.
test.each([
  ['<select><div><option><img>', '<select><div><option><img></option></div></select>'],
  [
    '<select><optgroup><option>a<option>b<hr>',
    '<select><optgroup><option>a</option><option>b</option></optgroup><hr></select>',
  ],
  ['<select><b>a<input>', '<select><b>a</b></select><b><input></b>'],
  ['<select><div><select>a', '<select><div></div></select>a'],
  ['<p><select><p>a</select>b', '<p><select><p>a</p></select>b</p>'],
  ['<div><select></div>a', '<div><select>a</select></div>'],
  ['<select><table></table><i>a', '<select><table></table><i>a</i></select>'],
  [
    '<table><select><input type=hidden><tr>',
    '<select><input type="hidden"></select><table><tbody><tr></tr></tbody></table>',
  ],
])('%s is read by today’s rules for select', (text, body) => {
  expect(serialize(parseAsBrowser(text, false))).toBe(`<html><head></head><body>${body}</body></html>`);
});

test('a fix that deletes content of a select is not safe', () => {
  const text = '<select><option><img src=a>b</select>';
  const [withImage, without] = [text, text.replace('<img src=a>', '')].map((each) =>
    treeSignature(parseAsBrowser(each, false)),
  );
  expect(withImage).not.toBe(without);
  const [stray] = diagnose(html5('a</div>'));
  const deleting = {
    ...stray,
    certainty: 'sure',
    fix: { title: '', edits: [{ begin: 16, end: 27, text: '' }] },
  } as const;
  expect(findSafeFixes(html5(text), [deleting]).edits).toEqual([]);
});
