import { expect, test } from 'vitest';
import { outcomeOf, underline } from '../../testing/underline.ts';

test('blames the inner div by its indentation', () => {
  expect(
    underline('<div class="page">\n  <div class="a">\n    <p>a</p>\n  <div class="b">\n    <p>b</p>\n  </div>\n</div>'),
  ).toMatchInlineSnapshot(`
    "
      <div class="a">
      ^^^^^^^^^^^^^^^ missing-end-tag
    Most likely, this <div class="a"> has no </div>, so a browser may put what follows inside it.
      <div class="b">
      --------------- It probably ends before this tag.
    Add </div>: <div class="page">⏎  <div class="a">⏎    <p>a</p>⏎  </div>⏎  <div class="b">⏎    <p>b</p>⏎  </div>⏎</div>
    "
  `);
});

test('in minified markup, blames an element that holds another of its class', () => {
  expect(underline('<div><div class=c>a<div class=c>b</div></div>')).toMatchInlineSnapshot(`
    "
    <div><div class=c>a<div class=c>b</div></div>
         ^^^^^^^^^^^^^ missing-end-tag
    This <div class="c"> has no </div>, so a browser may put what follows inside it.
    <div><div class=c>a<div class=c>b</div></div>
                       ------------- It probably ends before this tag.
    Add </div>: <div><div class=c>a</div><div class=c>b</div></div>
    "
  `);
});

test('believes a comment that names the element', () => {
  expect(underline('<div id="page">\n<div id="nav">\n<div id="logo">x\n</div><!-- /nav -->\n</div>'))
    .toMatchInlineSnapshot(`
      "
      <div id="logo">x
      ^^^^^^^^^^^^^^^ missing-end-tag
      This <div id="logo"> has no </div>, so a browser may put what follows inside it.
      </div><!-- /nav -->
      ------ It probably ends before this tag.
      Add </div>: <div id="page">⏎<div id="nav">⏎<div id="logo">x</div>⏎</div><!-- /nav -->⏎</div>
      "
    `);
});

test('ends a link before the element that holds the next', () => {
  expect(underline('<a name="top"><div><a href="/">Home</a></div>')).toMatchInlineSnapshot(`
    "
    <a name="top"><div><a href="/">Home</a></div>
    ^^^^^^^^^^^^^^ missing-end-tag
    Most likely, this <a> has no </a>, so a browser may put what follows inside it.
    <a name="top"><div><a href="/">Home</a></div>
                  ----- It probably ends before this tag.
    Add </a>: <a name="top"></a><div><a href="/">Home</a></div>
    "
  `);
});

test('ends a list after its items', () => {
  expect(underline('<div><ul><li>a</li><p>b</p></div>')).toMatchInlineSnapshot(`
    "
    <div><ul><li>a</li><p>b</p></div>
         ^^^^ missing-end-tag
    This <ul> has no </ul>, so a browser may put what follows inside it.
    <div><ul><li>a</li><p>b</p></div>
                       --- It probably ends before this tag.
    Add </ul>: <div><ul><li>a</li></ul><p>b</p></div>
    "
  `);
});

test("the fix keeps to the file's tabs, line ends and case", () => {
  expect(outcomeOf('<DIV>\r\n\t<UL>\r\n\t\t<LI>a\r\n\t<P>b\r\n</DIV>').fixed).toBe(
    '<DIV>\r\n\t<UL>\r\n\t\t<LI>a\r\n\t</UL>\r\n\t<P>b\r\n</DIV>',
  );
});
