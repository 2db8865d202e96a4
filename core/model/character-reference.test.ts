import { expect, test } from 'vitest';
import { CharacterReference, Source } from '../index.ts';
import { html5, texts } from '../testing/helpers.ts';

const { decode, decodeCollapseWhiteSpace, encode, parse } = CharacterReference;

test.each([
  ['ie', '> é &euro A &#x42', '> é &euro A B'],
  ['mozilla', '> é € A B', '> é &euro A B'],
  ['opera', '> é € A B', '> &eacute &euro A B'],
  ['xhtml', '&gt &eacute &euro &#65 &#x42', '&gt &eacute &euro &#65 &#x42'],
] as const)('references without a semicolon in %s mode', (compatibility, inText, inValue) => {
  const text = '&gt &eacute &euro &#65 &#x42';
  expect(decode(text, { compatibility })).toBe(inText);
  expect(decode(text, { compatibility, insideAttributeValue: true })).toBe(inValue);
});

test('the dialects know different names and numbers', () => {
  const text = '&AMP; &apos; &check; &#150; &notit; &#x110000;';
  expect(decode(text)).toBe("& ' &check; \u0096 &notit; &#x110000;");
  expect(decode(text, { dialect: 'html5' })).toBe("& ' ✓ – ¬it; \ufffd");
});

test('white space is collapsed before decoding', () => {
  expect(decodeCollapseWhiteSpace(' a \n&nbsp;b ')).toBe('a  b');
  expect(decode('&nbsp;', { convertNonBreakingSpaces: false })).toBe('\u00a0');
});

test('encoding escapes quotes only in a value', () => {
  expect([encode('<é&">'), encode('"', { insideAttributeValue: true })]).toEqual(['&lt;é&amp;"&gt;', '&quot;']);
});

test('one reference is parsed from the start of a text', () => {
  expect(parse('&#x1F382;')).toMatchObject({ char: '🎂', codePoint: 0x1f382, kind: 'hexadecimal', name: null });
  expect(parse('&euro 5')).toMatchObject({ kind: 'named', name: 'euro', isTerminated: false, end: 5 });
  expect([parse('&#65;')!.kind, parse(' &amp;'), parse('&bogus;')]).toEqual(['decimal', null, null]);
});

test('html5 lists only the references that are decoded', () => {
  const text = '<a b="&lt;"><!-- &gt; --><script>&amp;</script><title>&euro;</title>';
  expect(texts(new Source(text).getAllCharacterReferences())).toEqual(['&lt;', '&gt;', '&amp;', '&euro;']);
  expect(texts(html5(text).getAllCharacterReferences())).toEqual(['&lt;', '&euro;']);
});

test.each([
  ['a b', 'a b'],
  [' a   <b> ', '&nbsp;a&nbsp;&nbsp; &lt;b&gt;&nbsp;'],
  ['a \r\n\tb\n\nc', 'a&nbsp;<br />&nbsp;&nbsp;&nbsp;&nbsp;b<br /><br />c'],
])('the white space of %j stays visible', (text, encoded) => {
  expect(CharacterReference.encodeWithWhiteSpaceFormatting(text)).toBe(encoded);
});
