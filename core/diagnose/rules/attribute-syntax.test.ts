import { expect, test } from 'vitest';
import { JERICHO, outcomeOf, underline } from '../testing/underline.ts';

test('no space', () => {
  expect(underline('<a href="/faq"title="Help">a</a>')).toMatchInlineSnapshot(`
    "
    <a href="/faq"title="Help">a</a>
                  ^ missing-whitespace-between-attributes
    There is no space before this attribute. A browser reads it all the same, but stricter parsers do not.
    Add a space: <a href="/faq" title="Help">a</a>
    "
  `);
});

test('a comma between attributes', () => {
  expect(underline('<img src="a.png", alt="">')).toMatchInlineSnapshot(`
    "
    <img src="a.png", alt="">
                    ^ missing-whitespace-between-attributes
    This , stands outside the quotes, so it is read as an attribute of its own.
    Remove the ,: <img src="a.png" alt="">
    "
  `);
});

test('no opening quote', () => {
  expect(underline('<img alt=cat"/>')).toMatchInlineSnapshot(`
    "
    <img alt=cat"/>
             ^^^^^ unexpected-character-in-unquoted-attribute-value
    The value of alt has no opening quote, so the closing one becomes part of it.
    Add the opening quote: <img alt="cat"/>
    "
  `);
});

test('no value before the next attribute', () => {
  expect(underline('<img alt= src=a.png>')).toMatchInlineSnapshot(`
    "
    <img alt= src=a.png>
              ^^^^^^^^^ unexpected-character-in-unquoted-attribute-value
    alt has no value, so the next attribute, src=a.png, is read as its value.
    Add an empty value: <img alt="" src=a.png>
    "
  `);
});

test('no opening quote, in the jericho dialect', () => {
  expect(outcomeOf('<p class=a">', JERICHO)).toEqual({
    codes: ['unexpected-character-in-unquoted-attribute-value'],
    fixed: '<p class="a">',
  });
});
