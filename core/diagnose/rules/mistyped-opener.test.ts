import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('a space', () => {
  expect(underline('<b>a</ b>')).toMatchInlineSnapshot(`
    "
    <b>a</ b>
        ^^^^ invalid-first-character-of-tag-name
    There is a space before the name b, so this is not read as a tag.
    Remove the space: <b>a</b>
    "
  `);
});

test('a backslash', () => {
  expect(underline('<b>a<\\b>')).toMatchInlineSnapshot(`
    "
    <b>a<\\b>
        ^^^^ invalid-first-character-of-tag-name
    <\\b> has \\ in place of its slash, so it closes nothing. A browser shows it as text.
    Change it to </b>: <b>a</b>
    "
  `);
});

test('no name', () => {
  expect(underline('<h5>a</5>')).toMatchInlineSnapshot(`
    "
    <h5>a</5>
         ^^^^ invalid-first-character-of-tag-name
    </5> names no element, so it does not close the <h5>.
    Change it to </h5>: <h5>a</h5>
    "
  `);
});

test('a comment', () => {
  expect(underline('<!- note -->')).toMatchInlineSnapshot(`
    "
    <!- note -->
    ^^^ incorrectly-opened-comment
    This comment starts with <!- instead of <!--, so it is not read as a proper comment.
    Start it with <!--: <!-- note -->
    "
  `);
});
