import { expect, test } from 'vitest';
import { Source, StartTag } from '../index.ts';
test('generateHTML refuses a name that would change the markup', () => {
  expect(() => StartTag.generateHTML('a><script')).toThrow('"a><script" is not a valid tag name.');
  expect(() => StartTag.generateHTML('a', { 'b onclick': 'c' })).toThrow('"b onclick" is not a valid attribute name.');
});

test('generateHTML writes a number, and names a value that it cannot write', () => {
  expect(StartTag.generateHTML('td', { colspan: 2 })).toBe('<td colspan="2">');
  expect(() => StartTag.generateHTML('a', { b: undefined })).toThrow('The value of the attribute b must be a string');
  expect(() => StartTag.generateHTML('a', new Source('<a b=c>').getFirstStartTag().attributes)).toThrow('populateMap');
});
