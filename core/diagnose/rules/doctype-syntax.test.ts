import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('reports only the first mistake', () => {
  expect(underline('<!DOCTYPE html PUBLIC"a""b">')).toMatchInlineSnapshot(`
    "
    <!DOCTYPE html PUBLIC"a""b">
                         ^^^^^^^ missing-whitespace-after-doctype-public-keyword
    A space is missing here in the doctype. A browser reads it all the same.
    Add a space: <!DOCTYPE html PUBLIC "a""b">
    "
  `);
});
