import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('an XML declaration', () => {
  expect(underline('<?xml version="1.0"?>')).toMatchInlineSnapshot(`
    "
    <?xml version="1.0"?>
    ^^^^^^^^^^^^^^^^^^^^^ unexpected-question-mark-instead-of-tag-name
    HTML has no processing instructions, so a browser hides this like a comment. Problems are listed as for XML.
    "
  `);
});
