import { expect, test } from 'vitest';
import { rewriteSheet, rewriteValue } from './addresses.ts';

const asset = (address, kind) => `${kind}:${address}`;
const rewritten = (css) =>
  rewriteSheet(css, { asset, sheet: (address) => `/${address}/` })
    .replace(/\s+/g, ' ')
    .trim();

test.each([
  ['a{b:url(x.png)}', 'a{b:url("image:x.png")}'],
  [`a{b:URL( 'x y' )}`, 'a{b:URL( "image:x y" )}'],
  ['a{b:url(\\78 .png)}', 'a{b:url("image:x.png")}'],
  [
    'a{b:image-set("x" 1x type("image/png"),url(y) 2x)}',
    'a{b:image-set("image:x" 1x type("image/png"),url("image:y") 2x)}',
  ],
  ['a{b:-webkit-image-set(var(--x) 1x)}', 'a{b:-webkit-image-set(not-drawn(--x) 1x)}'],
  ['a{b:u\\72l(x)}', 'a{b:not-drawn(x)}'],
  ['a{b:url(x y)}', 'a{b:not-drawn()}'],
  [
    '@font-face{src:local("a"),url(x) format("woff"),url("y")}',
    '@font-face{src:local("a"),url("font:x") format("woff"),url("font:y")}',
  ],
  ['@namespace svg url(x);a{content:"url(x)"}', '@namespace svg url(x);a{content:"url(x)"}'],
])('the addresses of %s', (css, expected) => expect(rewritten(css)).toBe(expected));

test.each([
  ['@import "x";a{}', '/x/ a{}'],
  ['@charset "utf-8";@\\69mport url(x);@import url("y")', '@charset "utf-8";/x/ /y/'],
  ['@import "x" print and (width > 9px);', '@media print and (width > 9px) { /x/ }'],
  ['@import "x" layer(a) supports(display: grid);', '@layer a { @supports (display: grid) { /x/ } }'],
  ['a{}@import "x";b{}', 'a{} b{}'],
  ['@import "x" (a:url(y));', ''],
])('the imports of %s', (css, expected) => expect(rewritten(css)).toBe(expected));

test.each([
  ['a{b:c', 'a{b:c }'],
  ['@media print{a{b:c(', '@media print{a{b:c( )}}'],
  ['a{}/* b', 'a{}'],
  ['a{}b', 'a{}b {}'],
  ['a{b:"c\\', 'a{b:"" }'],
])('what %s leaves open is ended', (css, expected) => expect(rewritten(css)).toBe(expected));

test('a style attribute gets nothing added', () => {
  expect(rewriteValue('a:url(x);b:c', asset)).toBe('a:url("image:x");b:c');
});
