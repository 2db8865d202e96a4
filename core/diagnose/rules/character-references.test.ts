import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('the wrong case', () => {
  expect(underline('&Nbsp;')).toMatchInlineSnapshot(`
    "
    &Nbsp;
    ^^^^^^ unknown-named-character-reference
    &Nbsp; is not a character reference, so it is shown as it is written.
    Change it to &nbsp;: &nbsp;
    "
  `);
});

test('a parameter in text', () => {
  expect(underline('?a=1&copy=2')).toMatchInlineSnapshot(`
    "
    ?a=1&copy=2
        ^^^^^ missing-semicolon-after-character-reference
    &copy has no semicolon. A browser still shows it as "©".
    Write the & as &amp;: ?a=1&amp;copy=2
    "
  `);
});

test('one wrong encoding is one mistake', () => {
  expect(underline('It&#146;s Ann&#146;s')).toMatchInlineSnapshot(`
    "
    It&#146;s Ann&#146;s
      ^^^^^^ control-character-reference
    &#146; is a control character. A browser reads the number as Windows-1252 and shows "’". The text has it 2 times.
    It&#146;s Ann&#146;s
                 ------ Here is another.
    Change it to &#8217; everywhere: It&#8217;s Ann&#8217;s
    "
  `);
});
