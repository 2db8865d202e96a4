import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { describe, expect, test } from 'vitest';
import { Source, type DecodeBytesOptions } from '../index.ts';
import { DIALECTS, outline } from '../testing/helpers.ts';

const utf8 = (text: string): Uint8Array => Buffer.from(text);
const utf16le = (text: string): Buffer => Buffer.from(text, 'utf16le');
const utf16be = (text: string): Uint8Array => utf16le(text).swap16();
const windows1252 = createSinglebyteEncoder('windows-1252');
const shiftJis = createMultibyteEncoder('shift_jis');
const BOM = '\ufeff';
const META = '<meta charset=koi8-r>';

test.each<[string, string, Uint8Array, DecodeBytesOptions?]>([
  ['user', 'windows-1252', utf8(BOM + META), { encoding: 'latin1', transportEncoding: 'gbk' }],
  ['bom', 'utf-8', utf8(BOM + META), { transportEncoding: 'gbk' }],
  ['transport', 'utf-16be', utf16le(META), { transportEncoding: 'UTF-16BE' }],
  ['zero-bytes', 'utf-16le', utf16le(META), { transportEncoding: 'bogus' }],
  ['meta', 'koi8-r', utf8(`<?xml version="1.0" encoding="gbk"?>${META}`)],
  ['meta', 'windows-1252', utf8('<META HTTP-EQUIV=content-type CONTENT="text/html; charset=ISO-8859-1">')],
  ['meta', 'utf-8', utf8('<meta charset=utf-16>')],
  ['xml-declaration', 'gbk', utf8('<?xml version="1.0" encoding="gbk"?>')],
  ['valid-utf-8', 'utf-8', utf8(`<!-- ${META} -->é`)],
  ['valid-utf-8', 'utf-8', new Uint8Array()],
  ['default', 'windows-1252', windows1252(`${'a'.repeat(100_000)}é`)],
])('the encoding comes from %s: %s', (from, name, bytes, options) => {
  expect(Source.fromBytes(bytes, options).encoding).toEqual({ name, from });
});

test.each<[string, Uint8Array]>([
  ['not valid utf-8 and are shown as \ufffd, the first at row 2, column 4', windows1252('<meta charset=utf-8>\ncafé!')],
  ['declares the encoding "koi8-r", but its byte-order mark says utf-8', utf8(BOM + META)],
  ['declares the encoding "koi8-r", but its zero bytes show that it is utf-16be', utf16be(META)],
  ['declares the encoding "utf-16", but its bytes are not in that encoding', utf8('<meta charset=utf-16>')],
  ['declares the encoding "utf-9", which is not a known one', utf8('<meta charset=utf-9>')],
  ['labelled windows-1252, but its bytes are valid UTF-8', utf8('<meta charset=latin1>café')],
])('a warning says: %s', (cause, bytes) => {
  expect(Source.fromBytes(bytes).encodingWarnings).toEqual([expect.stringContaining(cause)]);
});

test('a view is read within its bounds, and bad arguments are named', () => {
  expect(String(Source.fromBytes(new DataView(new TextEncoder().encode('abcd').buffer, 1, 2)))).toBe('bc');
  expect(() => Source.fromBytes(utf8(''), { encoding: 'utf-9' })).toThrow('Unknown encoding "utf-9".');
  expect(() => Source.fromBytes('text' as never)).toThrow('Expected bytes');
  expect(new Source('').encoding).toBeNull();
});

describe.each(DIALECTS)('in the %s dialect, a page gives the same text and tree when saved', (dialect) => {
  const page = (words: string, charset?: string): string => `<!doctype html>
<html>
<head><meta ${charset ? `charset="${charset}"` : 'name="a"'}><title>${words}</title></head>
<body>
<h1
 class="a">${words}</h1>
<ol start="3"><li>one
two<li><a href="https://x.org/">${words}</a></ol>
<pre>
a
 b</pre>
<table><tr><th>${words}<td>1</table><script>if (a <b) c()</script>
</body>
</html>
`;
  const [LATIN, JAPANESE] = ['Café – €5 “off”', '煎茶の表'];
  const view = (source: Source): string[] => [
    source.getRenderer().toString(),
    source.getTextExtractor().toString(),
    outline(source),
  ];

  test.each<[string, string, Uint8Array]>([
    ['as UTF-8 with a mark', LATIN, utf8(BOM + page(LATIN))],
    ['as UTF-16LE', JAPANESE, utf16le(BOM + page(JAPANESE))],
    ['as UTF-16BE', JAPANESE, utf16be(BOM + page(JAPANESE))],
    ['as UTF-16LE without a mark', LATIN, utf16le(page(LATIN, 'utf-16'))],
    ['as UTF-16BE without a mark', JAPANESE, utf16be(page(JAPANESE))],
    ['as windows-1252', LATIN, windows1252(page(LATIN))],
    ['as windows-1252 that claims to be ISO-8859-1', LATIN, windows1252(page(LATIN, 'iso-8859-1'))],
    ['as Shift_JIS', JAPANESE, shiftJis(page(JAPANESE, 'Shift_JIS'))],
    ['with CRLF', LATIN, utf8(page(LATIN).replaceAll('\n', '\r\n'))],
    ['with CR', LATIN, utf8(page(LATIN).replaceAll('\n', '\r'))],
    ['with upper-case tags', LATIN, utf8(page(LATIN).replace(/<[!/]?\w+|\w+=/g, (name) => name.toUpperCase()))],
  ])('%s', (_, words, bytes) => {
    const source = Source.fromBytes(bytes, { dialect });
    expect(view(source)).toEqual(view(new Source(page(words), { dialect })));
    expect([source.charAt(0), source.encodingWarnings]).toEqual(['<', []]);
  });
});
