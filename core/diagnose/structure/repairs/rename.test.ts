import { expect, test } from 'vitest';
import { underline } from '../../testing/underline.ts';

test('a misspelt end tag', () => {
  expect(underline('<div>\n  <p>a</p>\n</dvi>')).toMatchInlineSnapshot(`
    "
    </dvi>
    ^^^^^^ misspelt-tag
    </dvi> is a misspelling of </div>, so it does not match <div>. A browser keeps the element open.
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
    <sapn> is a misspelling of <span>, so it does not match </span>. A browser keeps the element open.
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
    Most likely, </h2> stands where </h1> is expected, so it does not match <h1>. A browser goes by the start tag.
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
    This <a> was meant as the </a> that ends the <a> before it. A browser opens another <a> here.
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
    This <div> was meant as the </div> that ends the <div id="a"> before it. A browser opens another <div> here.
      <div id="a">
      ------------ It goes with this <div>.
    Change it to </div>: <div>⏎  <div id="a">⏎    <p>a</p>⏎  </div>⏎  <p>b</p>⏎</div>
    "
  `);
});
