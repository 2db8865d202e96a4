import { expect, test } from 'vitest';
import { underline } from '../../testing/underline.ts';

test('a misspelt end tag', () => {
  expect(underline('<div>\n  <p>a</p>\n</dvi>')).toMatchInlineSnapshot(`
    "
    </dvi>
    ^^^^^^ misspelt-tag
    </dvi> is a misspelling of </div>, so it does not match <div>. The evidence is the spelling and the line breaks.
    <div>
    ----- It goes with this <div>.
    Change it to </div>: <div>⏎  <p>a</p>⏎</div>
    "
  `);
});

test('a misspelt start tag', () => {
  expect(underline('<sapn>a</span>')).toMatchInlineSnapshot(`
    "
    <sapn>a</span>
    ^^^^^^ misspelt-tag
    <sapn> is a misspelling of <span>, so it does not match </span>. The evidence is the spelling.
    <sapn>a</span>
           ------- It goes with this </span>.
    Change it to <span>: <span>a</span>
    "
  `);
});

test('another heading level', () => {
  expect(underline('<h1>Title</h2>')).toMatchInlineSnapshot(`
    "
    <h1>Title</h2>
             ^^^^^ mismatched-end-tag
    Most likely, </h2> stands where </h1> is expected, so it does not match <h1>. The evidence is the count of tags.
    <h1>Title</h2>
    ---- It goes with this <h1>.
    Change it to </h1>: <h1>Title</h1>
    "
  `);
});

test('a lost slash', () => {
  expect(underline('<p>See <a href="x">here<a>.</p>')).toMatchInlineSnapshot(`
    "
    <p>See <a href="x">here<a>.</p>
                           ^^^ misspelt-tag
    This is a slip for </a>, the end of <a>. As it is written, it opens a second <a>. The evidence is what these elements may hold.
    <p>See <a href="x">here<a>.</p>
           ------------ It goes with this <a>.
    Change it to </a>: <p>See <a href="x">here</a>.</p>
    "
  `);
});

test('a lost slash among nested blocks', () => {
  expect(underline('<div>\n  <div id="a">\n    <p>a</p>\n  <div>\n  <p>b</p>\n</div>')).toMatchInlineSnapshot(`
    "
      <div>
      ^^^^^ misspelt-tag
    This is a slip for </div>, the end of <div id="a">. As it is written, it opens a second <div>. The evidence is the indentation and the shape of similar elements.
      <div id="a">
      ------------ It goes with this <div>.
    Change it to </div>: <div>⏎  <div id="a">⏎    <p>a</p>⏎  </div>⏎  <p>b</p>⏎</div>
    "
  `);
});
