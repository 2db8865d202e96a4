import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('closes it after its words', () => {
  expect(underline('<!-- note\n<p>a</p>')).toMatchInlineSnapshot(`
    "
    <!-- note
    ^^^^ eof-in-comment
    This comment is never closed with -->, so it takes in the rest of the page.
    Close it with -->: <!-- note -->⏎<p>a</p>
    "
  `);
});

test('mends the closer', () => {
  expect(underline('<!-- note ->\n<p>a</p>')).toMatchInlineSnapshot(`
    "
    <!-- note ->
    ^^^^ eof-in-comment
    This comment is never closed with -->, so it takes in the rest of the page.
    Change -> to -->: <!-- note -->⏎<p>a</p>
    "
  `);
});

test('has no fix when it starts with markup', () => {
  expect(underline('<!-- <p>a</p>')).toMatchInlineSnapshot(`
    "
    <!-- <p>a</p>
    ^^^^ eof-in-comment
    This comment is never closed with -->, so it takes in the rest of the page.
    "
  `);
});
