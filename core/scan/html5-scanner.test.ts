import { expect, test } from 'vitest';
import { html5, outline, texts } from '../testing/helpers.ts';

test.each([
  ['comments end early or run on', '<!--><b><!-- a --!><i><!-- <u>', '!-- b !-- i !--'],
  ['bogus comments', '<?xml?><![CDATA[a]]></ b>', '? ! /'],
  ['text-only elements', '<title><b></title><xmp><i></xmp><plaintext></plaintext>', 'title xmp plaintext'],
  ['a doubly escaped script', '<script><!--<script></script>--></script><hr>', 'script hr'],
  ['noscript, with scripting off', '<noscript><img></noscript>', 'noscript(img)'],
  ['markup and CDATA in svg', '<svg><title><b></b></title><![CDATA[<i>]]></svg>', 'svg(title(b) ![cdata[)'],
  ['"/>" closes only foreign elements', '<svg><g/><g/></svg><x-y/><hr></x-y>', 'svg(g g) x-y(hr)'],
  ['HTML ends foreign content', '<svg><p><style><b></style>', 'svg p(style)'],
  [
    'HTML in foreignObject',
    '<svg><foreignObject><style><b></style></foreignObject></svg>',
    'svg(foreignobject(style))',
  ],
])('%s', (_, text, expected) => {
  expect(outline(html5(text))).toBe(expected);
});

test('server tags count only when asked for', () => {
  const text = '<a b=<% c > d %>>';
  expect(texts(html5(text).getAllTags())).toEqual(['<a b=<% c >']);
  expect(texts(html5(text, { tagTypes: ['server'] }).getAllTags())).toEqual([text, '<% c > d %>']);
});

test('an XML declaration is never short PHP', () => {
  const tags = html5('<?xml version="1.0"?><? a ?>', { tagTypes: ['php'] }).getAllTags();
  expect(tags.map((tag) => tag.type.id)).toEqual(['bogus-comment', 'php-short']);
});
