import { expect, test } from 'vitest';
import { JERICHO, outcomeOf, SERVER, underline } from '../testing/underline.ts';

test('before the next tag', () => {
  expect(underline('<div class="a"\n  <p>b</p>\n</div>')).toMatchInlineSnapshot(`
    "
    <div class="a"
    ^^^^^^^^^^^^^^ unclosed-tag
    <div has no closing >, so it swallows the markup after it.
      <p>b</p>
      - The tag is still open here.
    Add the >: <div class="a">⏎  <p>b</p>⏎</div>
    "
  `);
});

test('run into its text', () => {
  expect(underline('<h4More</h4>')).toMatchInlineSnapshot(`
    "
    <h4More</h4>
    ^^^ unclosed-tag
    <h4 has no closing >, so it swallows the markup after it.
    <h4More</h4>
           - The tag is still open here.
    Add the >: <h4>More</h4>
    "
  `);
});

test('a comparison', () => {
  expect(underline('<p>if x<y then</p>')).toMatchInlineSnapshot(`
    "
    <p>if x<y then</p>
           ^^ unclosed-tag
    <y starts a tag that has no >, so it swallows the markup after it.
    <p>if x<y then</p>
                  - The tag is still open here.
    Write the < as &lt;: <p>if x&lt;y then</p>
    "
  `);
});

test('at the end of the text', () => {
  expect(underline('<div>a</div')).toMatchInlineSnapshot(`
    "
    <div>a</div
          ^^^^^ eof-in-tag
    The text ends inside the tag </div, so a browser drops it.
    Add the >: <div>a</div>
    "
  `);
});

test.each([
  ['<div><p>Done.</p«<|>»\n<p>Next.</p></div>'],
  ['<p><a href="/"«<|>»Home page</a></p>'],
  ['<p><img src="a" /«<|>» b</p>'],
  ['<p>Go <a href="#top"«</a>|>»up</a> now.</p>'],
  ['<div class="a"«</div>|>»<div>b</div></div>'],
  ['<p><a href="#top"«|>»</a> <a href="/">b</a></p>'],
  ['<div><p>Done.<«?|/»p><p>Next.</p></div>'],
  ['<h2>Done.<«.|/»h2>'],
])('one problem, whose fix restores the bracket: %s', (marked) => {
  const [written, meant] = ['$1', '$2'].map((side) => marked.replace(/«([^|»]*)\|([^»]*)»/g, side));
  for (const options of [{}, JERICHO, SERVER, { language: 'php' as const }]) {
    const { codes, fixed } = outcomeOf(written, options);
    expect([codes.length, fixed]).toEqual([1, meant]);
  }
});
