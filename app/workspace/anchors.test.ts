import { ChangeSet } from '@codemirror/state';
import { expect, test } from 'vitest';
import { mapAnchor } from './anchors.ts';

const TEXT = 'ab<cd>ef';

function after(change, isTag = false, range = { begin: 2, end: 6 }) {
  const { from, to = from, insert = '' } = change;
  const { begin, end, isLost } = mapAnchor({ ...range, isLost: false }, ChangeSet.of(change, TEXT.length), isTag);
  return isLost ? null : (TEXT.slice(0, from) + insert + TEXT.slice(to)).slice(begin, end);
}

test.each([
  [{ from: 2, insert: 'x' }, '<cd>', '<cd>'],
  [{ from: 6, insert: 'x' }, '<cd>', '<cd>'],
  [{ from: 0, to: 2, insert: 'xyz' }, '<cd>', '<cd>'],
  [{ from: 3, to: 5, insert: 'x' }, '<x>', '<x>'],
  [{ from: 1, to: 3, insert: 'x' }, 'cd>', null],
  [{ from: 5, to: 7, insert: 'x' }, '<cd', null],
  [{ from: 2, to: 6, insert: '<cd>' }, null, null],
  [{ from: 0, to: 8, insert: 'other text' }, null, null],
])('after %j a range holds %j and a tag %j', (change, range, tag) => {
  expect([after(change), after(change, true)]).toEqual([range, tag]);
});

test('a caret is lost only with the text on both of its sides', () => {
  const caret = { begin: 2, end: 2 };
  expect([after({ from: 1, to: 2 }, false, caret), after({ from: 1, to: 3 }, false, caret)]).toEqual(['', null]);
});
