import { expect, test } from 'vitest';
import { KNOWN_NAMES } from '../dialects/names.ts';
import { Source } from '../index.ts';
import { texts } from '../testing/helpers.ts';

test.each([
  ['a ">" in quotes ends nothing', '<a b=">">', ['<a b=">">']],
  ['a "<" outside quotes rejects a tag', '<a b <i>', ['<i>']],
  ['the end of the text rejects a tag', '<i><a b="c>', ['<i>']],
  ['a tag survives two errors', '<a b*c*d>', ['<a b*c*d>']],
  ['a third error rejects a tag', '<a b*c*d*e>', []],
  ['missing white space is no error by itself', '<a b="1"c="2"d="3"e="4"f>', ['<a b="1"c="2"d="3"e="4"f>']],
  ['bare names after missing white space repeat that error', '<a * b="1"c d e>', []],
  ['an end tag holds only its name', '</a b></i\n>', ['</i\n>']],
  ['names may be Unicode', '<élan><1a>', ['<élan>']],
  ['an unclosed comment is text', '<!-- <b>', ['<b>']],
  ['a script hides all but server tags', '<script><b><%x%></script>', ['<script>', '<%x%>', '</script>']],
  ['a style hides nothing', '<style><b></style>', ['<style>', '<b>', '</style>']],
  ['server tags stand inside tags', '<a b="<%"%>">', ['<a b="<%"%>">', '<%"%>']],
  ['nothing stands inside a server comment', '<%-- <%x%> --%>', ['<%-- <%x%> --%>']],
  [
    'tags stand inside a doctype',
    '<!DOCTYPE a [<!ENTITY b ">">]>',
    ['<!DOCTYPE a [<!ENTITY b ">">]>', '<!ENTITY b ">">'],
  ],
])('%s', (_, text, tags) => {
  expect(texts(new Source(text).getAllTags())).toEqual(tags);
});

test('a slash that closes nothing stays in a bare name or an unquoted value', () => {
  const last = (text: string): string => String(new Source(text).getFirstStartTag()!.attributes!.at(-1));
  expect(['<p a/>', '<p a=b/>', '<br a/>', '<br a=b/>'].map(last)).toEqual(['a/', 'a=b/', 'a', 'a=b']);
});

test('the attributes take in the server tags that follow them', () => {
  expect(String(new Source('<a b <%c%> >').getFirstStartTag()!.attributes)).toBe(' b <%c%>');
});

test('names are told apart in any case, known or not', () => {
  const names = KNOWN_NAMES.flatMap((name) => [name, `x${name}`, `${name}-`, `é${name.slice(1)}`]);
  const source = new Source(names.map((name) => `</${name.replace(/[a-m]/g, (c) => c.toUpperCase())}>`).join(''));
  expect(source.getAllTags().map((tag) => tag.name)).toEqual(names);
});
