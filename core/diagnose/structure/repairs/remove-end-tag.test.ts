import { expect, test } from 'vitest';
import { underline } from '../../testing/underline.ts';

test('says which tag ended the paragraph', () => {
  expect(underline('<p>Bring:\n<ul><li>boots</li></ul>\n</p>')).toMatchInlineSnapshot(`
    "
    </p>
    ^^^^ stray-end-tag
    This </p> has nothing to close, because <ul> already ended the <p>. A browser adds an empty paragraph here. The evidence is the count of tags.
    <ul><li>boots</li></ul>
    ---- This <ul> ended the <p>.
    <p>Bring:
    --- The <p> starts here.
    Remove </p>: <p>Bring:⏎<ul><li>boots</li></ul>⏎
    "
  `);
});

test('blames the end tag that is out of line', () => {
  expect(underline('<div>\n  <p>a</p>\n  </div>\n  <p>b</p>\n</div>')).toMatchInlineSnapshot(`
    "
      </div>
      ^^^^^^ stray-end-tag
    Most likely, this </div> is one too many, and ends <div> too early. The evidence is the indentation.
    <div>
    ----- It ends this <div>, which has another end tag further on.
    Remove </div>: <div>⏎  <p>a</p>⏎  <p>b</p>⏎</div>
    "
  `);
});

test('reports what ended the head, not the </head>', () => {
  expect(underline('<head>\n<div></div>\n<title>A</title>\n</head>')).toMatchInlineSnapshot(`
    "
    <div></div>
    ^^^^^ content-in-head
    <div> does not belong in the head, so a browser starts the body here and puts the rest of the head in it. The evidence is the count of tags.
    </head>
    ------- The head was meant to end here.
    "
  `);
});
