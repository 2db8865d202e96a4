import { expect, test } from 'vitest';
import { underline } from './testing/underline.ts';

test('PHP that is turned off is mentioned once, and real problems are still found', () => {
  expect(underline('<?php if ($a->b) { ?>\n<b>x\n<?php } ?>')).toMatchInlineSnapshot(`
    "
    <?php if ($a->b) { ?>
    ^^ unexpected-question-mark-instead-of-tag-name
    PHP tags are turned off, so this code is misread as HTML. Problems are listed as if they were on.

    <b>x
    ^^^ missing-end-tag
    This <b> has no </b> in this file. That is a mistake unless another file writes the </b>.
    <?php } ?>
    ---------- It probably ends before this tag.
    Add </b>: <?php if ($a->b) { ?>⏎<b>x</b>⏎<?php } ?>
    "
  `);
});
