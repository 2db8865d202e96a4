import fc from 'fast-check';
import { serialize } from 'parse5';
import { expect, test } from 'vitest';
import { markup, SEEDED, tagSoup } from '../../testing/markup.ts';
import { parseAsBrowser } from '../browser-tree.ts';
import { BuiltPage } from './built-page.ts';

const awkward = fc.string({
  unit: fc.constantFrom(...'a \n\r\0&"🎂<', '&amp;', '<p a="', '">', '<pre>', '<table>', '<title>', '<script>'),
});

test('the quick parser builds a browser’s tree, and knows where each start tag is', () => {
  fc.assert(
    fc.property(fc.oneof(markup, tagSoup, awkward), (text) => {
      // A frameset keeps the white space of its text, and that is never drawn.
      fc.pre(!/<frameset|<template>.*<col/is.test(text));
      const { nodes } = new BuiltPage(text);
      expect(serialize(nodes[0].node.parentNode)).toBe(serialize(parseAsBrowser(text, false)));
      const tags = nodes.filter(({ node, isImplied }) => 'tagName' in node && !isImplied);
      expect(tags.filter(({ begin, end }) => text[begin] + text[end - 1] !== '<>')).toEqual([]);
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

test('positions are those of the text before the edits', () => {
  const { nodes } = new BuiltPage('a<dvi>b</p><i>', [
    { begin: 2, end: 5, text: 'span' },
    { begin: 6, end: 6, text: '<p>' },
  ]);
  expect(nodes.slice(3).map(({ node, begin, end }) => `${node.nodeName} ${begin}-${end}`)).toEqual([
    '#text 0-1',
    'span 1-6',
    'p 6-6',
    '#text 6-7',
    'i 11-14',
  ]);
});
