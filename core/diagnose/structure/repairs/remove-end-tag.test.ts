import { expect, test } from 'vitest';
import { underline } from '../../testing/underline.ts';

test('says which tag ended the paragraph', () => {
  expect(underline('<p>Bring:\n<ul><li>boots</li></ul>\n</p>')).toMatchInlineSnapshot(`
    "
    <ul><li>boots</li></ul>
    ^^^^ invalid-nesting
    This <ul> cannot stand in the <p> around it. A browser ends the outer element here, and makes an empty paragraph of its </p>.
    <p>Bring:
    --- The <p> starts here.
    </p>
    ---- It was meant to end here.
    Change the <p> to a <div>: <div>Bring:⏎<ul><li>boots</li></ul>⏎</div>
    "
  `);
});

test('blames the end tag that is out of line', () => {
  expect(underline('<div>\n  <p>a</p>\n  </div>\n  <p>b</p>\n</div>')).toMatchInlineSnapshot(`
    "
      </div>
      ^^^^^^ stray-end-tag
    Most likely, this </div> is one too many, so a browser ends the <div> too early.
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
    This <div> does not belong in the head, so a browser starts the body here. The <title> after it ends up in the body too. Move it into the body.
    </head>
    ------- The head was meant to end here.
    "
  `);
});
