import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('reports an id once, however often it repeats', () => {
  expect(underline('<p id=a>\n<p id=a>\n<p id="&#97;">')).toMatchInlineSnapshot(`
    "
    <p id=a>
       ^^^^ duplicate-id
    The id "a" is used 3 times. Links, labels and scripts find only the first element, so give each its own id.
    <p id=a>
       ---- It is first used here.
    <p id="&#97;">
       ---------- It is used again here.
    "
  `);
});
