import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { expect, test } from 'vitest';
import { escapeText } from '../../inspect.ts';
import { html5 } from '../../testing/helpers.ts';
import { SEEDED } from '../../testing/markup.ts';
import { markdownOf, readBack } from '../testing/markdown.ts';

const SYNTAX = [
  ...'*_`~[]()<>&!#|\\-+=:."',
  '**',
  '```',
  '1.',
  '&amp;',
  '<b>',
  '---',
  '[x]',
  '](',
  'a',
  'b',
  '中',
  '。',
];
const text = fc
  .array(fc.constantFrom(...SYNTAX, ' ', ' ', 'a'), { minLength: 1, maxLength: 6 })
  .map((parts) => escapeText(parts.join('')));

const sequenceOf = (part) => fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
const inside = (outers, inner) =>
  fc.tuple(fc.constantFrom(...outers), inner).map(([outer, content]) => outer.split('$').join(content));

const INLINES = [...'b em i strong s code sup'.split(' ').map((name) => `<${name}>$</${name}>`), '<a href="/a(">$</a>'];
const LEAVES = [
  '<p>$</p>',
  '<div>$</div>',
  '<h2>$</h2>',
  '<pre>$</pre>',
  '<table><tr><th>$<th>a<tr><td>b<td>$</table>',
];
const CONTAINERS = ['<blockquote>$</blockquote>', '<ul><li>$</li><li>$</li></ul>', '<ol start=9><li>$</li></ol>'];

const { blocks } = fc.letrec((tie) => ({
  inlines: sequenceOf(fc.oneof({ maxDepth: 3 }, text, text, fc.constant('<br>'), inside(INLINES, tie('inlines')))),
  blocks: sequenceOf(
    fc.oneof({ maxDepth: 3 }, inside(LEAVES, tie('inlines')), tie('inlines'), inside(CONTAINERS, tie('blocks'))),
  ),
}));

const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join('');
const charactersOf = (html) => textOf(parseFragment(html)).replace(/\s/g, '');

test('micromark reads the text of a document back from its Markdown', () => {
  const property = fc.property(blocks, (html) => {
    expect(charactersOf(readBack(markdownOf(html)))).toBe(charactersOf(html));
  });
  fc.assert(property, { ...SEEDED, numRuns: 300 });
});

test('the mapped Markdown is the Markdown, and its spans are in order', () => {
  const property = fc.property(blocks, (html) => {
    const { text: markdown, map } = html5(html).getRenderer({ format: 'markdown' }).toMappedText();
    expect(markdown).toBe(markdownOf(html));
    const edges = [...map].flatMap(({ output }) => [output.begin, output.end]);
    expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  });
  fc.assert(property, SEEDED);
});
