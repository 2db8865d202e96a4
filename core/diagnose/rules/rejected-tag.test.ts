import { expect, test } from 'vitest';
import { JERICHO, underline } from '../testing/underline.ts';

test('gives the reason, and does not report its end tag', () => {
  expect(underline('<p a"b"c"d>x</p>', JERICHO)).toMatchInlineSnapshot(`
    "
    <p a"b"c"d>x</p>
    ^^^^^^^^^^^ rejected-tag
    <p a"b"c"d> is read as text and not as a tag, because its attributes have more than two errors, the third at the " in <p a"b"c".
    "
  `);
});

test('an end tag with attributes', () => {
  expect(underline('<b>x</b class="a">', JERICHO)).toMatchInlineSnapshot(`
    "
    <b>x</b class="a">
        ^^^^^^^^^^^^^^ rejected-tag
    </b class="a"> is read as text and not as a tag, because an end tag may hold nothing but a name.
    Remove what follows the name: <b>x</b>
    "
  `);
});
