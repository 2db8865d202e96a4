import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CharacterEntityReference, CharacterReference, NumericCharacterReference } from '../index.ts';

const { getName, getCodePointFromName, encode } = CharacterEntityReference;
const { encodeDecimal, encodeHexadecimal } = NumericCharacterReference;
const HTML5 = { dialect: 'html5' };

test.each([
  [0xe9, 'eacute', 'eacute'],
  [0x26, 'amp', 'amp'],
  [0x2713, null, 'check'],
  [0x2329, 'lang', null],
  [0x27e8, null, 'lang'],
  [0x61, null, null],
])('the name of %i is %s in jericho, and %s in html5', (codePoint, jericho, html5) => {
  expect([getName(codePoint), getName(codePoint, HTML5)]).toEqual([jericho, html5]);
});

test.each(['jericho', 'html5'])('each name of %s leads back to its code point', (dialect) => {
  const named = Array.from({ length: 0x3000 }, (_, at) => at).filter((at) => getName(at, { dialect }));
  expect(named.length).toBeGreaterThan(250);
  expect(named.map((at) => getCodePointFromName(getName(at, { dialect }), { dialect }))).toEqual(named);
});

test.each(['', 'notit', '#65', 'amp;', 'constructor'])('%j is no name', (name) => {
  expect([getCodePointFromName(name), getCodePointFromName(name, HTML5)]).toEqual([null, null]);
});

test('what is no code point is refused', () => {
  expect(() => getName('é')).toThrow('Expected a code point from 0 to 0x10FFFF, but got "é".');
});

test('text is encoded as names or numbers', () => {
  expect(encode('<é✓🎂> a')).toBe('&lt;&eacute;&#10003;&#127874;&gt; a');
  expect(encode('"✓"', HTML5)).toBe('&quot;&check;&quot;');
  expect([encodeDecimal('a&é'), encodeHexadecimal('a&🎂')]).toEqual(['a&#38;&#233;', 'a&#x26;&#x1f382;']);
});

test('each encoding decodes to the text, in both dialects', () => {
  const unit = fc.oneof(fc.constantFrom(...'&<>"#;x1\u0096\u00a0\u2329\ud800'), fc.string({ unit: 'binary' }));
  const property = fc.property(fc.string({ unit }), fc.constantFrom('jericho', 'html5'), (text, dialect) => {
    for (const encoded of [encode(text), encode(text, { dialect }), encodeDecimal(text), encodeHexadecimal(text)])
      expect(CharacterReference.decode(encoded, { dialect, convertNonBreakingSpaces: false })).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
