import { describe, expect, test } from 'vitest';
import { Source, type TextExtractorOptions } from '../index.ts';
import { DIALECTS } from '../testing/helpers.ts';

describe.each(DIALECTS)('in the %s dialect', (dialect) => {
  const WORDS = '<div><b>T</b>ea</div><div title="for"><b>t</b><script>//no </script>wo</div>';

  test.each<[string, string, TextExtractorOptions?]>([
    [WORDS, 'Tea two'],
    [WORDS, 'Tea for two', { includeAttributes: true }],
    [' a<br>b<!-- c -->d\n&lt;&nbsp;', 'a bd < '],
    ['a&nbsp;b', 'a\u00a0b', { convertNonBreakingSpaces: false }],
    ['<meta name=a content=b><meta http-equiv=c content=d><a href=e>', 'b', { includeAttributes: true }],
    ['<a href=a title=b>c</a>', 'a c', { includeAttribute: (_, attribute) => attribute.key === 'href' }],
    ['a<x-y>b</x-y>c', 'ac', { excludeNonHTMLElements: true }],
    ['<p class=no>a<b>b</b><p>c', 'c', { excludeElement: (tag) => tag.getAttributeValue('class') === 'no' }],
  ])('%j gives %j', (text, expected, options) => {
    expect(new Source(text, { dialect }).getTextExtractor(options).toString()).toBe(expected);
  });

  test('the map leads from output to source and back', () => {
    const { text, map } = new Source('<p>caf&eacute; <b>open</b>', { dialect }).getTextExtractor().toMappedText();
    expect(text).toBe('café open');
    expect([map.toSource(1), map.toSource(4), map.toSource(6, 8)]).toEqual([
      { begin: 3, end: 14 },
      null,
      { begin: 19, end: 21 },
    ]);
    expect([map.toOutput(15, 26), map.toOutput(0, 3)]).toEqual([[{ begin: 5, end: 9 }], []]);
  });
});

test('a bad option is refused', () => {
  expect(() => new Source('').getTextExtractor({ includeAttributes: 1 as never })).toThrow('must be true or false');
});
