import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../testing/markup.ts';
import { displayWidth } from './display-width.ts';
import { Finder } from './finder.ts';
import { blankOut } from './parse-text.ts';

test.each([
  ['café', 4],
  ['cafe\u0301', 4],
  ['soft\u00adly', 6],
  ['日本ｶ', 5],
  ['🎂', 2],
  ['👩🏽‍🚀', 2],
  ['🇳🇿❤️', 4],
])('%s takes %i cells', (text, width) => {
  expect(displayWidth(text)).toBe(width);
});

test('a finder answers as indexOf does, in any order of questions', () => {
  const property = fc.property(
    fc.string({ unit: fc.constantFrom('-', '>'), maxLength: 20 }),
    fc.array(fc.nat(20)),
    (text, starts) => {
      const finder = new Finder(text, '-->');
      expect(starts.map((from) => finder.next(from))).toEqual(starts.map((from) => text.indexOf('-->', from)));
    },
  );
  fc.assert(property, SEEDED);
});

test('ranges that overlap are blanked once', () => {
  const ranges = [
    [4, 6],
    [1, 5],
    [2, 3],
  ].map(([begin, end]) => ({ begin, end }));
  expect(blankOut('01234567', ranges)).toBe('0     67');
});
