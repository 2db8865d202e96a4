import { Readable } from 'node:stream';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CharacterReference, Parser, Source, StreamedSource, Tag } from '../index.ts';
import { DIALECTS } from '../testing/helpers.ts';
import { markup, SEEDED, tagSoup } from '../testing/markup.ts';

async function nodesOf(chunks, options = {}) {
  const nodes = [];
  for await (const node of new StreamedSource(chunks, options)) nodes.push(node);
  return nodes;
}
function cut(whole, size) {
  return Array.from({ length: Math.ceil(whole.length / size) }, (_, at) => whole.slice(at * size, (at + 1) * size));
}
const kindOf = (node) =>
  node instanceof CharacterReference ? 'reference' : (node.kind ?? (node instanceof Tag ? 'tag' : 'text'));
const describeNode = (node) => [
  kindOf(node),
  node.begin,
  node.end,
  String(node),
  node.type?.id ?? node.char,
  node.type && node.name,
  [...(node.attributes ?? [])].map(({ key, value, begin, end }) => [key, value, begin, end]),
];
async function expectAsWhole(text, size, options) {
  const whole = new Source(text, options);
  whole.fullSequentialParse();
  expect((await nodesOf(cut(text, size), options)).map(describeNode)).toEqual([...whole].map(describeNode));
}

test.each(DIALECTS)('in %s, gives the nodes of a whole parse wherever the chunks are cut', async (dialect) => {
  const tagTypes = fc.subarray(['server', 'php', 'microsoft']);
  const property = fc.asyncProperty(
    fc.oneof(markup, tagSoup),
    fc.integer({ min: 1, max: 40 }),
    tagTypes,
    (text, size, types) => expectAsWhole(text, size, { dialect, tagTypes: types }),
  );
  await fc.assert(property, { ...SEEDED, numRuns: 300 });
});

test.each([
  '<script><!--<script></script>a<b>--></script><i>&amp;',
  '<div><svg><my-a><style><b></style></my-a></div><title><b>&lt;</title>',
  '<a title="<% "> %>">&notin;&#x1F600;😀<%-- %> --%>',
])('carries its state through %s', async (text) => {
  for (const dialect of DIALECTS) await expectAsWhole(text, 1, { dialect, tagTypes: ['server'] });
});

test.each([
  ['<?xml version="1.0" encoding="<?php a ?>"?><p>', 'jericho', 'php'],
  ['<?xml a="b>c"?><p>', 'jericho', 'server'],
  ['</<%>', 'html5', 'server'],
  ['<!ELEMENT <?>', 'html5', 'php'],
  ['<!a <? >&not?>', 'html5', 'php'],
  ['<!<!--[if a]>', 'html5', 'microsoft'],
])('waits for the end of %s in %s', (text, dialect, set) => expectAsWhole(text, 1, { dialect, tagTypes: [set] }));

test('decodes bytes from a web stream and from a Node stream', async () => {
  const text = `<p>${'é😀'.repeat(12_000)}</p>`;
  const bytes = new TextEncoder().encode(`\ufeff${text}`);
  expect((await nodesOf(new Blob([bytes]).stream())).join('')).toBe(text);
  expect((await nodesOf(Readable.from(cut(bytes.subarray(3), 1001)))).join('')).toBe(text);
  expect((await nodesOf([Buffer.from('<meta charset=koi8-r>\xc1', 'latin1')])).at(-1).toString()).toBe('а');
  expect(String(await new Parser().parse(Readable.from(cut(bytes, 1001))))).toBe(text);
});

test('gives nodes before the stream ends, and cancels a stream that is left', async () => {
  let isCancelled = false;
  const endless = new ReadableStream({ pull: (to) => to.enqueue('<hr>'), cancel: () => void (isCancelled = true) });
  for await (const node of new StreamedSource(endless)) if (node.begin === 8) break;
  expect(isCancelled).toBe(true);
});

test('refuses a tag that is too long, but not a long text or script', async () => {
  const options = { dialect: 'html5', maxTagLength: 100 };
  const long = 'a'.repeat(2_500_000);
  for (const text of [`<hr><a b="${long}`, `<hr><a b="${long.slice(0, 200)}">`])
    await expect(nodesOf([text], options)).rejects.toThrow('The tag at position 4 has not ended after 100 characters.');
  const nodes = await nodesOf([`<script>${long}</script>`], options);
  expect(nodes.map(({ begin, end }) => end - begin)).toEqual([8, 1_000_000, 1_000_000, 500_000, 9]);
});

test('says what it cannot read', async () => {
  expect(() => new StreamedSource(5)).toThrow('takes a web stream');
  expect(() => new StreamedSource([], { language: 'vue' })).toThrow('needs the whole text');
  expect(() => new StreamedSource([], { tagTypes: ['mason'] })).toThrow('"mason-block" needs the whole text');
  await expect(nodesOf([5])).rejects.toThrow('must be a string or a Uint8Array');
});
