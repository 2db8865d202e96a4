import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Source } from '../model/source.ts';
import { markup, SEEDED } from '../testing/markup.ts';
import type { TextEdit } from '../text/range.ts';
import { examine } from './diagnose.ts';
import { outlineOf } from './outline.ts';

const nodesOf = (text: string, assumed: TextEdit[] = []) =>
  outlineOf(examine(new Source(text, { dialect: 'html5', language: 'auto' }), assumed));

function drawn(text: string, assumed?: TextEdit[]): string[] {
  const nodes = nodesOf(text, assumed);
  const depthOf = (index: number): number => (nodes[index].parent < 0 ? 0 : depthOf(nodes[index].parent) + 1);
  return nodes.map(({ name, repair }, index) => `${'  '.repeat(depthOf(index))}${name}${repair ? ` (${repair})` : ''}`);
}

test('marks each repair', () => {
  const text = '<main>\n  <div id=a>\n    <b>a<b>\n  <div id=b>\n    <a href="/>b</a>\n  </div>\n</main></a>';
  expect(drawn(text)).toEqual([
    'main',
    '  div (end-tag-added)',
    '    b (tag-mended)',
    '  div',
    '    a (tag-mended)',
    'a (tag-removed)',
  ]);
});

test('has blocks, and the branches of those with several', () => {
  const text = '{% for a in b %}{% if a %}<b>c</b>{% else %}<br>{% endif %}{% endfor %}';
  expect(drawn(text)).toEqual([
    '{% for a in b %}',
    '  {% if a %}',
    '    {% if a %}',
    '      b',
    '    {% else %}',
    '      br',
  ]);
});

test('shows the tree that other edits would give', () => {
  const text = '<div><div>a</div>';
  expect(drawn(text, [{ begin: 5, end: 5, text: '</div>' }])).toEqual(['div (end-tag-added)', 'div']);
  expect(drawn(text, [{ begin: 17, end: 17, text: '</div>' }])).toEqual(['div (end-tag-added)', '  div']);
});

test('on any markup, each node is in order and inside its parent and the text', () => {
  const pieces = fc.oneof(markup, fc.constantFrom('{% if a %}', '{% else %}', '{% endif %}', '{{ a }}', '{{'));
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 8 }), (parts) => {
      const text = parts.join('');
      const nodes = nodesOf(text);
      for (const { begin, contentBegin, contentEnd, end, parent } of nodes) {
        const outer = nodes[parent] ?? { begin: 0, end: text.length };
        const positions = [outer.begin, begin, contentBegin, contentEnd, end, outer.end];
        expect(positions).toEqual(positions.toSorted((a, b) => a - b));
      }
    }),
    { ...SEEDED, numRuns: 300 },
  );
});
