import { expect, test } from 'vitest';
import { underline } from '../../testing/underline.ts';

test('a word in angle brackets', () => {
  expect(underline('<p>Returns List<String>.</p>')).toMatchInlineSnapshot(`
    "
    <p>Returns List<String>.</p>
                   ^^^^^^^^ text-read-as-tag
    <String> is meant as text, but a browser reads it as a tag and does not show it.
    Write the < as &lt;: <p>Returns List&lt;String>.</p>
    "
  `);
});

test('a misspelt void element', () => {
  expect(underline('<inptu name="q">')).toMatchInlineSnapshot(`
    "
    <inptu name="q">
    ^^^^^^^^^^^^^^^^ misspelt-tag
    <inptu> is a misspelling of <input>. A browser does not know it and leaves it open.
    Change it to <input>: <input name="q">
    "
  `);
});

test('an svg shape', () => {
  expect(underline('<svg><circle r=1><rect/></svg>')).toMatchInlineSnapshot(`
    "
    <svg><circle r=1><rect/></svg>
         ^^^^^^^^^^^^ missing-end-tag
    This <circle> has no </circle>, so a browser puts the shapes after it inside it, and does not draw them.
    <svg><circle r=1><rect/></svg>
                     ------- It probably ends before this tag.
    Close it with />: <svg><circle r=1 /><rect/></svg>
    "
  `);
});
