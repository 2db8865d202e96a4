import { expect, test } from 'vitest';
import { Segment, Source } from '../../../core/index.ts';
import { ALL, search, workerFor } from '../testing/helpers.ts';

const PAGE = `<ul id=m class="a b"><!-- c --><li><a href="/x.y">1</a><li><A HREF="https://b" type=TEXT>2</A><li></ul><link href=/xzy>`;

test.each([
  [search('selector', 'a'), 2],
  [search('selector', 'ul.b'), 1],
  [search('selector', '#m'), 1],
  [search('selector', 'a[href]'), 2],
  [search('selector', '[href$="x.y"]'), 1],
  [search('selector', '[type=text]'), 1],
  [search('selector', 'li:first-child + li > a'), 1],
  [search('selector', 'li:empty'), 1],
  [search('selector', ':root'), 2],
  [search('pattern', '^/', { attribute: 'href' }), 2],
  [search('links', '', { within: { begin: 0, end: 60, isLost: false } }), 1],
])('the call that is shown finds what is listed: %j', async (wanted, count) => {
  const { rows, call } = await workerFor(PAGE)('find', wanted, ALL, 'written', []);
  const found = new Function('source', 'Segment', `return (\n${call}\n)`)(
    new Source(PAGE, { dialect: 'html5' }),
    Segment,
  );
  expect(rows).toHaveLength(count);
  expect(found.map(({ begin }) => begin)).toEqual(rows.map(({ begin }) => begin));
});

test.each([search('selector', 'a >'), search('selector', 'a['), search('selector', ':nope'), search('type', 'nope')])(
  'a bad search gets a sentence: %j',
  async (wanted) => {
    expect(await workerFor(PAGE)('find', wanted, ALL, 'written', [])).toMatchObject({
      total: 0,
      problem: expect.stringMatching(/^[A-Z].*\.$/),
    });
  },
);
