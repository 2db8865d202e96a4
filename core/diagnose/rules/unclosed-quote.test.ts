import { expect, test } from 'vitest';
import { underline } from '../testing/underline.ts';

test('that swallows markup', () => {
  expect(underline('<a href="/a>One</a>\n<a href="/b">Two</a>')).toMatchInlineSnapshot(`
    "
    <a href="/a>One</a>
            ^^^ unclosed-quote
    This quote is not closed, so the value swallows everything up to the next quote.
    <a href="/b">Two</a>
            - The value runs on to this quote.
    Add the closing quote: <a href="/a">One</a>⏎<a href="/b">Two</a>
    "
  `);
});

test('that swallows an attribute', () => {
  expect(underline('<img src="a.png alt="A cat">')).toMatchInlineSnapshot(`
    "
    <img src="a.png alt="A cat">
             ^^^^^^ unclosed-quote
    This quote is not closed, so the value swallows everything up to the next quote.
    <img src="a.png alt="A cat">
                        - The value runs on to this quote.
    Add the closing quote: <img src="a.png" alt="A cat">
    "
  `);
});

test('closed by the wrong quote', () => {
  expect(underline('<a href=\'x">One</a>')).toMatchInlineSnapshot(`
    "
    <a href='x">One</a>
            ^^^ unclosed-quote
    This quote is not closed, so the value swallows the rest of the page.
    Close the value with ': <a href='x'>One</a>
    "
  `);
});

test('on a script', () => {
  expect(underline('<script src="a.js></script>\n<p class="a">b</p>')).toMatchInlineSnapshot(`
    "
    <script src="a.js></script>
                ^^^^^ unclosed-quote
    This quote is not closed, so the value swallows everything up to the next quote.
    <p class="a">b</p>
             - The value runs on to this quote.
    Add the closing quote: <script src="a.js"></script>⏎<p class="a">b</p>
    "
  `);
});

test('leaves later problems in their place', () => {
  expect(underline('<a href="/a>One</a>\n<b class="b">Two')).toMatchInlineSnapshot(`
    "
    <a href="/a>One</a>
            ^^^ unclosed-quote
    This quote is not closed, so the value swallows everything up to the next quote.
    <b class="b">Two
             - The value runs on to this quote.
    Add the closing quote: <a href="/a">One</a>⏎<b class="b">Two

    <b class="b">Two
    ^^^^^^^^^^^^^ missing-end-tag
    This <b class="b"> has no </b>, so a browser may put what follows inside it.
    Add </b>: <a href="/a>One</a>⏎<b class="b">Two</b>
    "
  `);
});
