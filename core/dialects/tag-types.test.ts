import { describe, expect, test } from 'vitest';
import { defineTagType, EndTagType, Source, StartTagType, type TagTypeSet } from '../index.ts';
import { DIALECTS, texts } from '../testing/helpers.ts';

const EXAMPLES: readonly [set: TagTypeSet, text: string, ...types: string[]][] = [
  ['server', '<a></a><!--a--><![CDATA[a]]>', 'normal', '/normal', 'comment', 'cdata'],
  [
    'server',
    '<!DOCTYPE a><!ELEMENT a><?xml a="b"?><?a b?>',
    'doctype',
    'markup-declaration',
    'xml-declaration',
    'processing-instruction',
  ],
  ['server', '<%a%><%--a--%><\\%a<%b%>%>', 'server', 'server-comment', 'server-escaped', 'server'],
  ['php', '<?php a ?><?= a ?><script language=php></script>', 'php', 'php-short', 'php-script', '/normal'],
  ['mason', '<& a &><&| a &></&>', 'mason-call', 'mason-call-with-content', '/mason-call-with-content'],
  ['mason', '<%init></%init>', 'mason-block', '/mason-block'],
  [
    'microsoft',
    '<!--[if IE]><![endif]--><![if a]><![endif]>',
    'ms-hidden-if',
    'ms-hidden-endif',
    'ms-revealed-if',
    'ms-revealed-endif',
  ],
  [
    'microsoft',
    '<!--[if a]><!--><!--[if a]>--><!--<![endif]-->',
    'ms-validating-if',
    'ms-validating-simplified-if',
    'ms-validating-endif',
  ],
];

test.each(EXAMPLES)('with the set %s, %s has its built-in types', (set, text, ...types) => {
  expect(new Source(text, { tagTypes: [set] }).getAllTags().map((tag) => tag.type.id)).toEqual(types);
});

test('those examples cover the built-in types', () => {
  const covered = EXAMPLES.flatMap((example) => example.slice(2));
  const ids = [...Object.values(StartTagType), ...Object.values(EndTagType)].map((type) => type.id);
  expect(ids.filter((id) => !covered.includes(id))).toEqual([
    'unregistered',
    'bogus-comment',
    'template-output',
    'template-statement',
    'template-comment',
    '/unregistered',
  ]);
});

describe.each(DIALECTS)('custom types in the %s dialect', (dialect) => {
  test('are defined by delimiters, and pair by name', () => {
    const endTag = { opener: '</#', closer: '>' };
    const type = defineTagType({ id: 'ftl', opener: '<#', closer: '>', nameFollows: true, isServerTag: true, endTag });
    const source = new Source('<#list a as b><p <#if b>hidden</#if>></#list>', { dialect, tagTypes: [type] });
    expect(texts(source.getAllElements(type))).toEqual([String(source), '<#if b>hidden</#if>']);
    expect(source.getFirstStartTag('p')!.attributes!.count).toBe(1);
    expect(new Source(String(source), { dialect }).getAllTags(type)).toEqual([]);
  });

  test('are defined by a function, which may decline', () => {
    const type = defineTagType({
      id: 'macro',
      opener: '<@',
      hasAttributes: true,
      match: (text, pos) => (text.containsAt('<@row', pos) ? { end: text.indexOf('/>', pos) + 2, name: '@row' } : null),
    });
    const tags = new Source('<@no/><@ROW n="1"/>', { dialect, tagTypes: [type] }).getAllStartTags();
    expect(tags.map((tag) => [tag.name, tag.getAttributeValue('n')])).toEqual([['@row', '1']]);
  });
});

test('a bad definition is explained', () => {
  expect(() => defineTagType({ id: 'a', opener: '{{', closer: '}}' })).toThrow('must be "<" and');
  expect(() => defineTagType({ id: 'a', opener: '<#' })).toThrow('needs a closer or a match function');
  expect(() => new Source('', { tagTypes: [{ id: 'a' } as never] })).toThrow('defineTagType()');
  const stuck = defineTagType({ id: 'stuck', opener: '<#', match: (_, pos) => ({ end: pos }) });
  expect(() => new Source('<#', { tagTypes: [stuck] }).getAllTags()).toThrow('impossible end 0');
});
