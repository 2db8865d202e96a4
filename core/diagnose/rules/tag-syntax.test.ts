import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('a run of < is one mistake', () => {
  expect(underline('<p><< back</p>')).toMatchInlineSnapshot(`
    "
    <p><< back</p>
       ^^ invalid-first-character-of-tag-name
    No tag name follows this <, so it is shown as text.
    Write the < as &lt;: <p>&lt;&lt; back</p>
    "
  `);
});
