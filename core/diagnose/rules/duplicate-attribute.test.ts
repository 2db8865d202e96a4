import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('ignores case', () => {
  expect(underline('<img src=a.png alt="" SRC=b.png>')).toMatchInlineSnapshot(`
    "
    <img src=a.png alt="" SRC=b.png>
                          ^^^^^^^^^ duplicate-attribute
    The attribute "SRC" is given more than once. A browser uses the first and ignores this one.
    <img src=a.png alt="" SRC=b.png>
         --------- This one counts.
    Remove this SRC: <img src=a.png alt="">
    "
  `);
});
