import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('a form in a form', () => {
  expect(underline('<form>\n<form></form>\n</form>')).toMatchInlineSnapshot(`
    "
    <form></form>
    ^^^^^^ forbidden-nesting
    This <form> is inside another <form>, which HTML does not allow. A browser drops this tag, and its end tag ends the outer form. Put the two side by side.
    <form>
    ------ The outer <form> starts here.
    "
  `);
});

test('a link that only lacks its end tag is not nested', () => {
  expect(underline('<a href=a>one\n<a href=b>two</a>')).toMatchInlineSnapshot(`
    "
    <a href=a>one
    ^^^^^^^^^^ missing-end-tag
    This <a> has no </a>, so a browser may put what follows inside it.
    <a href=b>two</a>
    ---------- It probably ends before this tag.
    Add </a>: <a href=a>one</a>⏎<a href=b>two</a>
    "
  `);
});
