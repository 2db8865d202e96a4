import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markup, SEEDED } from '../../../core/testing/markup.ts';
import { ALL, workerFor } from '../testing/helpers.ts';
import { allSteps } from '../testing/steps.ts';

test.each(['html5', 'jericho'])('in %s, the tree that the steps build is the tree as written', (dialect) =>
  fc.assert(
    fc.asyncProperty(markup, async (text) => {
      const call = workerFor(text, { reading: { dialect, tagTypes: ['server', 'php'] } });
      const built = [];
      let open = [];
      let read = 0;
      for (const { begin, end, started, closed, stack, parts, sentence } of await allSteps(call)) {
        open = open.filter((pos) => !closed.some((entry) => entry.begin === pos));
        if (started) built.push({ name: started.name, begin: started.begin, parent: open.at(-1) });
        if (started && stack.at(-1)?.begin === started.begin) open.push(started.begin);
        expect(stack.map((entry) => entry.begin)).toEqual(open);
        expect(text.slice(read, Math.max(begin, read)).trim()).toBe('');
        expect(sentence).toMatch(/^[A-Z](?!.*undefined).*\.$/s);
        if (parts.length > 0)
          expect(parts.map((part) => text.slice(part.begin, part.end)).join('')).toBe(text.slice(begin, end));
        read = Math.max(read, end);
      }
      expect(open).toEqual([]);

      const outline = await call('outline', 'written', false, []);
      const tree = Array.from({ length: outline.count }, (_, node) => ({
        name: outline.names[outline.name[node]].slice(0, 39),
        begin: outline.begin[node],
        parent: outline.begin[outline.parent[node]],
      }));
      expect(built.map((node) => ({ ...node, name: node.name.slice(0, 39) }))).toEqual(tree);
    }),
    SEEDED,
  ),
);

test.each([
  ['<a b="c"d"e"f"g>', 'Rejected: a third error in its attributes'],
  ['<a <b>', 'Rejected: another < comes before its >'],
  ['1 < 2', 'This < is text: no tag name follows it.'],
  ['</p>', 'This </p> ends nothing'],
  ['<b><i></b></i>', 'so the two overlap'],
  ['<div>', 'needs a </div> and none is left'],
  ['&amp;', 'stands for "&"'],
])('a step of %s says why', async (text, sentence) => {
  const steps = await allSteps(workerFor(text, { reading: { dialect: 'jericho', tagTypes: [] } }));
  expect(steps.map((step) => step.sentence).join('\n')).toContain(sentence);
});

test.each([
  ['<br/>', 'a br never has content or an end tag, with or without the slash'],
  ['<svg><link/></svg>', 'because here /> ends it'],
])('the slash of %s is given its true part', async (text, sentence) => {
  expect((await allSteps(workerFor(text))).map((step) => step.sentence).join('\n')).toContain(sentence);
});

test('the dialects differ on an element that only one of them lets a slash end', async () => {
  const messagesOf = async (text) =>
    (await workerFor(text)('dialectDifferences', ALL)).rows.map(({ message }) => message);
  expect(await messagesOf('<my-icon/>')).toEqual([
    '<my-icon> needs an end tag and has none in html5, but is ended by its /> in jericho.',
  ]);
  expect(await messagesOf('<br/><img>')).toEqual([]);
});
