import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { newWork } from './schema.ts';
import { MAX_UNPACKED_BYTES, packWork, unpackWork } from './share-format.ts';

const FORMAT_1 = readFileSync(new URL('fixtures/share-1.txt', import.meta.url), 'utf8').trim();
const link = (content) => `1.${deflateSync(content).toString('base64url')}`;

test('a link of format 1 opens whole', async () => {
  expect(await unpackWork(FORMAT_1)).toMatchObject({
    name: 'page.html',
    text: '<p>one</p>\r\n<b>two</b>',
    reading: { dialect: 'jericho', tagTypes: ['server', 'php'] },
    selection: { begin: 12, end: 22 },
    edits: [{ target: { kind: 'element', begin: 12 }, action: { type: 'rename', name: 'strong' } }],
    textView: { fields: { maxLineLength: '33' } },
  });
});

test('a link of format 1 gets no language, so its text is read as it was', async () => {
  const { reading, view } = await unpackWork(FORMAT_1);
  expect([reading.language, view]).toEqual([undefined, 'meant']);
});

test('a link of format 1 with its optional fields opens whole', async () => {
  const payload = readFileSync(new URL('fixtures/share-1-with-steps.txt', import.meta.url), 'utf8').trim();
  expect(await unpackWork(payload)).toMatchObject({
    name: 'list.html',
    text: '<ul>{% for a in b %}<li>{{ a }}</li>{% endfor %}</ul>',
    reading: { dialect: 'html5', language: 'auto' },
    edits: [{ target: { kind: 'document' }, action: { type: 'format', indentString: '    ' } }],
    view: 'written',
    stepping: { parser: 'browser', index: 2 },
    presentation: { isOn: true, title: 'Week 3', note: 'Why a list?' },
  });
});

test('a link of format 1 with edits by view and by control opens whole', async () => {
  const payload = readFileSync(new URL('fixtures/share-1-with-views.txt', import.meta.url), 'utf8').trim();
  expect((await unpackWork(payload)).edits).toMatchObject([
    { target: { kind: 'control' }, action: { values: ['a'], repeats: [1] } },
    { target: { kind: 'search', view: 'meant' } },
    { target: { kind: 'element', view: 'browser', tagless: { name: 'tbody', nth: 0 } } },
  ]);
});

test('a link of format 1 to a character’s step opens whole', async () => {
  const payload = readFileSync(new URL('fixtures/share-1-with-characters.txt', import.meta.url), 'utf8').trim();
  expect((await unpackWork(payload)).stepping).toEqual({ parser: 'browser', index: 0, character: 2 });
});

test('a link of format 1 to Markdown opens whole', async () => {
  const payload = readFileSync(new URL('fixtures/share-1-with-markdown.txt', import.meta.url), 'utf8').trim();
  const fields = { select: 'main', baseURL: 'https://example.org/' };
  expect((await unpackWork(payload)).textView).toEqual({ mode: 'markdown', scope: 'document', fields });
});

test('any text comes back as it was', async () => {
  const work = newWork('é.html', '\ufeff\0\r\n\r🎂\ud800');
  expect(await unpackWork(await packWork(work))).toEqual(work);
});

test.each([
  ['nothing', '', 'damaged'],
  ['no base64', '1.%%%', 'damaged'],
  ['no JSON', link('{'), 'damaged'],
  ['another shape', link('{"text":1}'), 'damaged'],
  [
    'a range outside the text',
    link(JSON.stringify({ ...newWork('a', 'b'), selection: { begin: 0, end: 9 } })),
    'damaged',
  ],
  ['a later format', '2.AAAA', 'newer version'],
  ['too much', link(Buffer.alloc(MAX_UNPACKED_BYTES + 1)), 'more than the limit of 10 MB'],
])('a link with %s is refused with the reason', async (_what, payload, reason) => {
  await expect(unpackWork(payload)).rejects.toThrow(reason);
});

test('a link without a step opens at the first, and one with a bad step is refused', async () => {
  const { stepping, presentation, ...released } = newWork('a', 'b');
  expect(await unpackWork(link(JSON.stringify(released)))).toMatchObject({ stepping, presentation });
  const bad = { ...released, stepping: { parser: 'browser', index: -1 } };
  await expect(unpackWork(link(JSON.stringify(bad)))).rejects.toThrow('damaged');
});
