import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('quotes inside a value', () => {
  expect(underline('<img alt="The "big" one">')).toMatchInlineSnapshot(`
    "
    <img alt="The "big" one">
                  ^ missing-whitespace-between-attributes
    This quote ends the value, so the text after it is read as more attributes.
    Write the inner quotes as &quot;: <img alt="The &quot;big&quot; one">
    "
  `);
});

test('no =', () => {
  expect(underline('<p class"a">')).toMatchInlineSnapshot(`
    "
    <p class"a">
            ^ unexpected-character-in-attribute-name
    This " is out of place, so it becomes part of an attribute that was not meant.
    Add the missing =: <p class="a">
    "
  `);
});

test('no opening quote before several words', () => {
  expect(underline('<p class=a b">')).toMatchInlineSnapshot(`
    "
    <p class=a b">
             ^^^^ unexpected-character-in-unquoted-attribute-value
    This value has no opening quote, so it ends at the first space and the rest is read as more attributes.
    Add the opening quote: <p class="a b">
    "
  `);
});
