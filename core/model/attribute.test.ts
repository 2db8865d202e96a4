import { describe, expect, test } from 'vitest';
import { Attribute, Source, type Attributes } from '../index.ts';
import { DIALECTS, html5 } from '../testing/helpers.ts';

describe.each(DIALECTS)('attributes in the %s dialect', (dialect) => {
  const parse = (text: string): Attributes => new Source(`<a ${text}>`, { dialect }).getFirstStartTag()!.attributes!;

  test.each([
    ['b', 'standalone', null, null, ' '],
    ['b=', 'empty', '', '', ' '],
    ['b=c', 'naked', 'c', 'c', ' '],
    ["b=''", 'single-quoted', '', "''", "'"],
    ['b="&lt;"', 'double-quoted', '<', '"&lt;"', '"'],
  ])('%s is %s', (text, form, value, rawValue, quoteChar) => {
    const attribute = parse(text).at(0)!;
    expect(attribute).toMatchObject({ form, value, rawValue, quoteChar, hasValue: value !== null });
    expect(attribute).toMatchObject({ isStandAlone: value === null, isEmpty: value === '', isValued: Boolean(value) });
  });

  test('have each part as a segment', () => {
    const attribute = parse('a\n  Title = "x y"').get('TITLE')!;
    const { leadingWhiteSpace, nameSegment, assignmentSegment, valueSegment, valueSegmentIncludingQuotes } = attribute;
    const parts = [leadingWhiteSpace, nameSegment, assignmentSegment, valueSegment, valueSegmentIncludingQuotes];
    expect(parts.map(String)).toEqual(['\n  ', 'Title', ' = ', 'x y', '"x y"']);
    expect([attribute.name, attribute.key, attribute.assignment, attribute.startTag!.name]).toEqual([
      'Title',
      'title',
      ' = ',
      'a',
    ]);
    expect(attribute.getDebugInfo()).toMatch(/^title double-quoted "x y"/);
  });

  test.each([0, 40])('are all listed, and found by the first of a name, after %i others', (count) => {
    const attributes = parse(`${'x '.repeat(count)}b=1 B=2`);
    expect([attributes.count, attributes.getValue('b'), attributes.get('c')]).toEqual([count + 2, '1', null]);
  });
});

test('values are decoded by the dialect', () => {
  const text = '<a b="x&nbsp;y\r\n?c=2&sect=3">';
  expect(new Source(text).getFirstStartTag()!.getAttributeValue('b')).toBe('x y\r\n?c=2§=3');
  expect(html5(text).getFirstStartTag()!.getAttributeValue('b')).toBe('x\u00a0y\n?c=2&sect=3');
});

test.each([
  ['plain', ' ', 'a=plain'],
  ['two words', ' ', 'a="two words"'],
  ['dir/', ' ', 'a="dir/"'],
  ['', ' ', 'a=""'],
  ['say "hi"', '"', `a='say "hi"'`],
  ["it's", "'", `a="it's"`],
  [`"it's"`, '"', `a="&quot;it's&quot;"`],
  [null, '"', 'a'],
] as const)('the value %j with the preferred quote %j is written safely', (value, preferred, written) => {
  expect(Attribute.format('a', value, preferred)).toBe(written);
  expect(html5(`<b ${written}>`).getFirstStartTag()!.getAttributeValue('a')).toBe(value);
});
