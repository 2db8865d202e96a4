import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markup, SEEDED } from '../../../core/testing/markup.ts';
import { ALL, edit, rowsOf, search, workerFor } from '../../worker/testing/helpers.ts';
import { allSteps } from '../../worker/testing/steps.ts';

const inLanguage = (text, language = 'auto', more = {}) =>
  workerFor(text, { reading: { dialect: 'html5', tagTypes: ['server', 'php'], language }, ...more });
const drawn = async (text, view, withAllNodes = false) =>
  rowsOf(await inLanguage(text)('outline', view, withAllNodes, []));

test.each(['meant', 'written'])('as %s, all nodes stand in their element or branch', async (view) => {
  expect(await drawn('<p>a{% if b %}{{ c }}{% else %}<!-- d -->{% endif %}</p>e', view, true)).toEqual([
    'p',
    '  #text',
    '  block',
    '    branch',
    '      #template-output',
    '    branch',
    '      #comment',
    '#text',
  ]);
});

test('an overlap is marked as one, and not as a missing and a surplus end tag', async () => {
  expect(await drawn('<b><i>a</b></i>', 'meant')).toEqual(['b', '  i end-tag-moved', 'i late-end-tag']);
});

test('a block that cuts across elements is no part of the tree as written', async () => {
  const text = '{% if a %}<b>{% endif %}c{% if a %}</b>{% endif %}';
  expect(await drawn(text, 'written')).toEqual(['b']);
  expect(await drawn(text, 'meant')).toContain('block');
});

test('a row as meant has its id, even where an open quote swallows the tag', async () => {
  const text = '<a href="/>a</a>\n<b id="x">b</b>';
  const { idBegin, idEnd } = await inLanguage(text)('outline', 'meant', false, []);
  expect(text.slice(idBegin[1], idEnd[1])).toBe('x');
});

test('a language that this version lacks is detected instead', async () => {
  expect((await inLanguage('{% if a %}{% endif %}', 'later')('analyse')).language).toBe('jinja');
});

test('Steps, Find and Edits take code for code', async () => {
  const text = '<a {{ more }} href="{{ url }}">{# b #}</a>';
  const edits = [edit({ kind: 'element', begin: 0, end: 31 }, { type: 'set-attribute', name: 'id', value: 'c' })];
  const call = inLanguage(text, 'auto', { edits });
  expect((await allSteps(call))[1].sentence).toMatch(/^A comment of the template/);
  expect((await call('find', search('server-tags'), ALL, 'written', [])).total).toBe(3);
  expect((await call('output')).replace(' id="c"', '')).toBe(text);
});

test('on any template, each view stays in the text and Details can describe each position', async () => {
  const code = fc.constantFrom('{% if a %}', '{% else %}', '{% endif %}', '{{ a }}', '{{', '{# a #}');
  const holds = async (parts, withAllNodes) => {
    const text = parts.join('');
    const call = inLanguage(text, 'jinja');
    const outlines = ['meant', 'written'].map((view) => call('outline', view, withAllNodes, []));
    for (const outline of await Promise.all([...outlines, call('browserOutline')])) {
      const { view, count, kind, name, names, badges, depth, sortedBegin } = outline;
      expect(count).toBeLessThan(kind.length);
      expect(sortedBegin.slice(0, count)).toEqual(sortedBegin.slice(0, count).sort());
      for (let at = 0; at < count; at++) {
        const positions = ['begin', 'contentBegin', 'contentEnd', 'end'].map((column) => outline[column][at]);
        expect([0, ...positions, text.length]).toEqual([0, ...positions, text.length].sort((a, b) => a - b));
        const [begin, contentBegin, contentEnd, end] = positions;
        const node = {
          kind: kind[at],
          name: names[name[at]],
          badges: badges[at],
          depth: depth[at],
          tagBegin: outline.tagBegin[at],
        };
        const { subjects } = await call('details', { begin, end }, view, [
          { ...node, begin, contentBegin, contentEnd, end },
        ]);
        if (text) expect(subjects.at(-1).range).toEqual({ begin, end });
      }
    }
  };
  const templates = fc.array(fc.oneof(markup, code), { maxLength: 6 });
  await fc.assert(fc.asyncProperty(templates, fc.boolean(), holds), { ...SEEDED, numRuns: 80 });
});
