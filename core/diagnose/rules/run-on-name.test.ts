import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('no space after the name', () => {
  expect(underline('<divclass="a">b</div>')).toMatchInlineSnapshot(`
    "
    <divclass="a">b</div>
    ^^^^^^^^^ misspelt-tag
    There is no space between div and class, so this is not read as a <div> tag.
    Add a space: <div class="a">b</div>
    "
  `);
});

test('an address', () => {
  expect(underline('Write to <ann@example.com>.')).toMatchInlineSnapshot(`
    "
    Write to <ann@example.com>.
             ^^^^^^^^^^^^^^^^^ text-read-as-tag
    <ann@example.com> is read as a tag, so a browser does not show the address.
    Write the < as &lt;: Write to &lt;ann@example.com>.
    "
  `);
});
