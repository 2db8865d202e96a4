import { expect, test } from 'vitest';
import { JERICHO, SERVER, underline } from '../testing/underline.ts';

test('with no closer at all', () => {
  expect(underline('<div>\n<?php echo $a;\n</div>', SERVER)).toMatchInlineSnapshot(`
    "
    <?php echo $a;
    ^^^^^ unclosed-server-tag
    This <?php is not closed with ?>, so the code runs on into the page.
    Close it with ?>: <div>⏎<?php echo $a; ?>⏎</div>
    "
  `);
});

test("that takes the next one's closer", () => {
  expect(underline('<b><%= a </b><%= b %>', JERICHO)).toMatchInlineSnapshot(`
    "
    <b><%= a </b><%= b %>
       ^^^ unclosed-server-tag
    This <%= is not closed with %>, so the code runs on into the page.
    Close it with %>: <b><%= a %> </b><%= b %>
    "
  `);
});
