import { expect, test } from 'vitest';
import { outcomeOf, underline } from '../testing/underline.ts';

test('a script', () => {
  expect(underline('<head>\n  <script>\n    start();\n</head>\n<p>a</p>')).toMatchInlineSnapshot(`
    "
      <script>
      ^^^^^^^^ unclosed-script
    This <script> has no </script>, so a browser takes the rest of the page for its text.
    Add </script>: <head>⏎  <script>⏎    start();⏎  </script>⏎</head>⏎<p>a</p>
    "
  `);
});

test("a script that takes the next one's end tag", () => {
  expect(underline('<script src="a.js">\n<script src="b.js"></script>')).toMatchInlineSnapshot(`
    "
    <script src="a.js">
    ^^^^^^^^^^^^^^^^^^^ unclosed-script
    This <script> has no </script>, so a browser takes everything up to the end of the next <script> for its text.
    Add </script>: <script src="a.js"></script>⏎<script src="b.js"></script>
    "
  `);
});

test('an end tag without its >', () => {
  expect(outcomeOf('<style>a {}</style<p>b</p>')).toEqual({
    codes: ['unclosed-tag'],
    fixed: '<style>a {}</style><p>b</p>',
  });
});

test('a misspelt end tag', () => {
  expect(underline('<title>A</titel>\n<p>a</p>')).toMatchInlineSnapshot(`
    "
    <title>A</titel>
            ^^^^^^^^ misspelt-tag
    </titel> was meant as </title>. A browser keeps the <title> open, and takes what follows for its text.
    <title>A</titel>
    ------- It goes with this <title>.
    Change it to </title>: <title>A</title>⏎<p>a</p>
    "
  `);
});

test('a script tag far into a long string is no sign of a missing end tag', () => {
  const markup = `${'<li>item</li>'.repeat(40)}<script type='text/javascript'>go()<\\/script>`;
  expect(outcomeOf(`<script>\n  show("${markup}");\n</script>`).codes).toEqual([]);
});
