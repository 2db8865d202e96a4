import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('around several words', () => {
  expect(underline('<p title=“Two words”>a</p>')).toMatchInlineSnapshot(`
    "
    <p title=“Two words”>a</p>
             ^^^^^^^^^^^ typographic-quotes
    “ is not a quote to HTML, so it becomes part of the value, which ends at the first space.
    Use straight quotes: <p title="Two words">a</p>
    "
  `);
});
