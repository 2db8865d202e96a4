import { expect, it } from 'vitest';
import { changeBetween } from './change.ts';

const LONG = 'abcdefg'.repeat(20_000);

it.each([
  ['the same text', 'abc', 'abc', { begin: 3, end: 3, shift: 0 }],
  ['a first text', '', 'abc', { begin: 0, end: 0, shift: 3 }],
  ['a repeated character', 'aa', 'aaa', { begin: 2, end: 2, shift: 1 }],
  ['a removal', 'abcd', 'ad', { begin: 1, end: 3, shift: -2 }],
  ['two changes', 'a1b2c', 'a3b4c', { begin: 1, end: 4, shift: 0 }],
  ['a long text', `${LONG}1${LONG}`, `${LONG}23${LONG}`, { begin: 140_000, end: 140_001, shift: 1 }],
])('finds the changed range for %s', (_, before, after, change) => {
  expect(changeBetween(before, after)).toEqual(change);
});
