import { expect, test } from 'vitest';
import { JERICHO, underline } from '../testing/underline.ts';

test('a remark that runs into the next comment', () => {
  expect(underline('<div>\n<!-- note\n</div>\n<!-- end -->')).toMatchInlineSnapshot(`
    "
    <!-- note
    ^^^^ nested-comment
    This comment is not closed with -->, so it hides everything up to the end of the next comment.
    <!-- end -->
    ---- This is read as part of the comment.
    Close it with -->: <div>⏎<!-- note -->⏎</div>⏎<!-- end -->
    "
  `);
});

test('a comment around another', () => {
  expect(underline('<!-- <div> <!-- a --> </div> -->')).toMatchInlineSnapshot(`
    "
    <!-- <div> <!-- a --> </div> -->
    ^^^^ nested-comment
    Comments do not nest, so this one ends at the first -->, and the rest of it shows on the page. Take the inner comment out.
    <!-- <div> <!-- a --> </div> -->
               ---- This is read as part of the comment.
    "
  `);
});

test('does not report the partners of swallowed tags', () => {
  expect(underline('<div>\n<!-- <b>\n</div>\n<!-- end -->', JERICHO)).toMatchInlineSnapshot(`
    "
    <!-- <b>
    ^^^^ nested-comment
    This comment is still open at the next <!--. Comments do not nest, so the first --> ends both. Close each before the next starts.
    <!-- end -->
    ---- This is read as part of the comment.
    "
  `);
});
