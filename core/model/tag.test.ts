import { expect, test } from 'vitest';
import { StartTag } from '../index.ts';
test('generateHTML refuses a name that would change the markup', () => {
  expect(() => StartTag.generateHTML('a><script')).toThrow('"a><script" is not a valid tag name.');
  expect(() => StartTag.generateHTML('a', { 'b onclick': 'c' })).toThrow('"b onclick" is not a valid attribute name.');
});
