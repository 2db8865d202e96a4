import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('without an end tag', () => {
  expect(underline('<div class="card"/><p>a</p>')).toMatchInlineSnapshot(`
    "
    <div class="card"/><p>a</p>
    ^^^^^^^^^^^^^^^^^^^ non-void-html-element-start-tag-with-trailing-solidus
    In HTML, /> does not close <div>. It stays open and takes in what follows.
    Close it with </div>: <div class="card"></div><p>a</p>
    "
  `);
});

test('with an end tag', () => {
  expect(underline('<div />a</div>')).toMatchInlineSnapshot(`
    "
    <div />a</div>
    ^^^^^^^ non-void-html-element-start-tag-with-trailing-solidus
    In HTML, /> does not close <div>. The element goes on to its end tag.
    Remove the slash: <div>a</div>
    "
  `);
});

test('on a script', () => {
  expect(underline('<script src="a.js"/>\n<p>a</p>')).toMatchInlineSnapshot(`
    "
    <script src="a.js"/>
    ^^^^^^^^^^^^^^^^^^^^ non-void-html-element-start-tag-with-trailing-solidus
    In HTML, /> does not close <script>. It stays open and takes in what follows.
    Close it with </script>: <script src="a.js"></script>⏎<p>a</p>
    "
  `);
});

test('mentions template tags once', () => {
  expect(underline('<c:out value="a"/><c:out value="b"/>')).toMatchInlineSnapshot(`
    "
    <c:out value="a"/><c:out value="b"/>
    ^^^^^^^^^^^^^^^^^^ self-closed-template-tag
    /> closes <c:out> and its like for a template engine. A browser would leave them open.
    "
  `);
});
