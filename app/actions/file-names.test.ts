import { expect, test } from 'vitest';
import { htmlFileName, safeFileName, withExtension } from './file-names.ts';

test.each([
  ['Grüße 1.html', 'Grüße 1.html'],
  ['../../a\\b\n.html', '_.._a_b_.html'],
  ['a\u202elmth.exe', 'a_lmth.exe'],
  [' . ', 'untitled.html'],
])('%j is saved as %j', (name, safe) => expect(safeFileName(name)).toBe(safe));

test('an extension is replaced or added', () => {
  expect([withExtension('a.b.html', 'txt'), withExtension('a', 'txt'), htmlFileName('a.eml', false)]).toEqual([
    'a.b.txt',
    'a.txt',
    'a.html',
  ]);
});
