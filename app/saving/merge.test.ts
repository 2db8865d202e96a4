import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../core/inspect.ts';
import { SEEDED } from '../../core/testing/markup.ts';
import { mergeEdits, mergeLines } from './merge.ts';

function merged(base, own, other, by = 'line') {
  const edits = mergeEdits(base, own, other, by);
  return edits && applyEdits(own, edits);
}

test.each([
  ['neighbouring lines', 'A\nb\nc', 'a\nB\nc', 'A\nB\nc'],
  ['a deleted line and the next', 'b\nc', 'a\nB\nc', 'B\nc'],
  ['a new line and the one after it', 'a\nnew\nb\nc', 'a\nb x\nc', 'a\nnew\nb x\nc'],
  ['the same change on both sides', 'A\nb\nC', 'A\nb\nc', 'A\nb\nC'],
  ['both ends of one line', 'a\n<b\nc', 'a\nb>\nc', null],
  ['two new lines in one place', 'a\nx\nb\nc', 'a\ny\nb\nc', null],
  ['a line that the other side deletes', 'a\nb x\nc', 'a\nc', null],
])('by line: %s', (_name, own, other, expected) => {
  expect([merged('a\nb\nc', own, other), merged('a\nb\nc', other, own)]).toEqual([expected, expected]);
});

test('another kind of line end is no clash', () => {
  expect(applyEdits('a x\r\nb\r\n', mergeLines('a\r\nb\r\n', 'a x\r\nb\r\n', 'a\nB\n'))).toBe('a x\nB\n');
});

test('by character, only a change of the same characters clashes', () => {
  expect(merged('<p>cafÃ© au', '<p>x cafÃ©! au', '<p>café au', 'character')).toBe('<p>x café! au');
  expect(merged('<p>cafÃ© au', '<p>tea au', '<p>café au', 'character')).toBeNull();
});

test('changes to different lines always merge into the text that has both', () => {
  const changes = [(line) => `x ${line}`, (line) => line.replace('line', 'row'), (line) => line.replace('\r', ' y\r')];
  const lines = fc.array(fc.tuple(fc.constantFrom('own', 'other', 'neither'), fc.constantFrom(...changes)));
  const holds = (picks) => {
    const textWith = (...sides) =>
      picks.map(([side, change], at) => (sides.includes(side) ? change : String)(`line ${at}\r\n`)).join('');
    expect(merged(textWith(), textWith('own'), textWith('other'))).toBe(textWith('own', 'other'));
  };
  fc.assert(fc.property(lines, holds), SEEDED);
});
