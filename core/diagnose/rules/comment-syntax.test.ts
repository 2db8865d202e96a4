import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('an XML declaration', () => {
  expect(underline('<?xml version="1.0"?>')).toMatchInlineSnapshot(`
    "
    <?xml version="1.0"?>
    ^^^^^^^^^^^^^^^^^^^^^ unexpected-question-mark-instead-of-tag-name
    In HTML an XML declaration has no effect, as a browser reads it as a comment. Problems are listed as for XML.
    "
  `);
});
