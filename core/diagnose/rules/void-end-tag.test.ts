import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('removes it', () => {
  expect(underline('<img src=a.png></img>')).toMatchInlineSnapshot(`
    "
    <img src=a.png></img>
                   ^^^^^^ void-element-end-tag
    <img> has no content and takes no end tag. A browser ignores this one.
    Remove </img>: <img src=a.png>
    "
  `);
});

test('keeps the break that a browser makes', () => {
  expect(underline('one</br>two')).toMatchInlineSnapshot(`
    "
    one</br>two
       ^^^^^ void-element-end-tag
    <br> has no content and takes no end tag. A browser reads this as one more <br>.
    Change it to <br>: one<br>two
    "
  `);
});
