import { expect, test } from 'vitest';
import { outcomeOf, problemsOf } from '../testing/underline.ts';

test.each([
  ['<table><tr><td>a</td></tr><p>b</p><br></table>', ['content-in-table at 26']],
  ['<table><tr><img><td>a</table>', ['content-in-table at 11']],
  ['<table><input type=HIDDEN><script></script><c:if><tr><td><p>a</table>', ['missing-end-tag at 43']],
  ['<table><tr><td>a</td></tr><p>b</p>', ['missing-end-tag at 0']],
  ['<table><tr><b>a</b></td></tr></table>', ['stray-end-tag at 19']],
])('%s', (text, expected) => {
  expect(problemsOf(text).map(({ code, begin }) => `${code} at ${begin}`)).toEqual(expected);
});

test('a row that ends in a partial holds no content, but what follows an open one may be for the page', () => {
  expect(outcomeOf('<tr><a href="/">a</a></tr>').codes).toEqual(['content-in-table']);
  expect(outcomeOf('<tr><td>a</td><a href="/">a</a>').codes).toEqual([]);
});
