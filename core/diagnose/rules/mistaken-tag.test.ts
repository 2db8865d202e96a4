import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('a word in angle brackets', () => {
  expect(underline('<p>Returns List<String>.</p>')).toMatchInlineSnapshot(`
    "
    <p>Returns List<String>.</p>
                   ^^^^^^^^ text-read-as-tag
    <String> is no HTML element and is never closed. If it is meant as text, a browser does not show it.
    Write the < as &lt;: <p>Returns List&lt;String>.</p>
    "
  `);
});

test('a misspelt void element', () => {
  expect(underline('<inptu name="q">')).toMatchInlineSnapshot(`
    "
    <inptu name="q">
    ^^^^^^^^^^^^^^^^ misspelt-tag
    <inptu> looks like a misspelling of <input>. A browser does not know it and leaves it open.
    Change it to <input>: <input name="q">
    "
  `);
});

test('an svg shape', () => {
  expect(underline('<svg><circle r=1><rect/></svg>')).toMatchInlineSnapshot(`
    "
    <svg><circle r=1><rect/></svg>
         ^^^^^^^^^^^^ missing-end-tag
    This <circle> is not closed, so the shapes after it end up inside it and are not drawn.
    Close it with />: <svg><circle r=1 /><rect/></svg>
    "
  `);
});
