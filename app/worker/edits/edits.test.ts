import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Source } from '../../../core/index.ts';
import { applyEdits } from '../../../core/inspect.ts';
import { markup, SEEDED } from '../../../core/testing/markup.ts';
import { ALL, edit, folderWith, runProgram, search, workerFor } from '../testing/helpers.ts';

const FILE = { name: 'page.html', encoding: 'utf-8' };
const awkward = fc.constantFrom('', 'x', 'a\nb', '<i>', `"'\`\${1}\\`, '</script>', 'é🎂', '\u2028', '*/');

const action = fc.oneof(
  fc.record({ type: fc.constantFrom('replace', 'insert-before', 'insert-after'), text: awkward, isHtml: fc.boolean() }),
  fc.record({ type: fc.constantFrom('remove', 'blank', 'unwrap') }),
  fc.record({ type: fc.constantFrom('rename', 'remove-attribute'), name: fc.constantFrom('id', 'href') }),
  fc.record({ type: fc.constant('set-attribute'), name: fc.constantFrom('id', 'class', 'new'), value: awkward }),
);

const searches = [
  search('selector', 'p'),
  search('selector', 'div > *, [id]'),
  search('links'),
  search('comments'),
  search('references'),
];

/** A document with a few edits of every kind, which often overlap. */
const edited = fc
  .tuple(
    markup,
    fc.constantFrom('html5', 'jericho'),
    fc.array(fc.tuple(fc.nat(2), fc.nat(999), fc.nat(9), action), { minLength: 1, maxLength: 5 }),
  )
  .map(([text, dialect, picks]) => {
    const reading = { dialect, tagTypes: ['server', 'php'] };
    const starts = new Source(text, reading).getAllStartTags();
    const edits = picks.map(([kind, at, length, chosen], id) => {
      const tag = starts[at % starts.length];
      if (kind === 0 && tag) return edit({ kind: 'element', begin: tag.begin, end: tag.end }, chosen, id);
      if (kind === 1) return edit({ kind: 'search', search: searches[at % searches.length] }, chosen, id);
      // Counted in characters, since a user cannot select half of one or half of a line end.
      const characters = text.match(/\r\n|./gsu) ?? [];
      const posOf = (count) => characters.slice(0, count).join('').length;
      const first = at % (characters.length + 1);
      return edit({ kind: 'range', begin: posOf(first), end: posOf(first + length) }, chosen, id);
    });
    return { text, reading, edits };
  });

const holds = (check, numRuns = SEEDED.numRuns) =>
  fc.assert(
    fc.asyncProperty(edited, async (work) => void (await check(workerFor(work.text, work), work))),
    { ...SEEDED, numRuns },
  );

describe('on generated documents and edits', () => {
  test('the copied code gives the same output', () =>
    holds(async (call) => expect(runProgram(await call('editsAsCode', FILE))).toBe(await call('output'))));

  test('no character outside the edits’ targets differs', () =>
    holds(async (call, { text, edits, reading }) => {
      const { changes } = await call('changes');
      expect(applyEdits(text, changes)).toBe(await call('output'));
      const source = new Source(text, reading);
      source.fullSequentialParse();
      const targets = [];
      for (const { target } of edits) {
        if (target.kind === 'search') targets.push(...(await call('find', target.search, ALL, 'written', [])).rows);
        else targets.push(target.kind === 'range' ? target : source.getTagAt(target.begin).element);
      }
      for (const { begin, end } of changes) {
        for (let pos = begin; pos < end; pos++)
          expect(targets.some((at) => at.begin <= pos && pos < at.end)).toBe(true);
        expect(targets.some((at) => at.begin <= end && end <= at.end)).toBe(true);
      }
    }));

  test('git applies the patch, whatever the line ends, and gives the output', () => {
    const folder = folderWith();
    return holds(async (call, { text }) => {
      const name = text.length % 2 ? 'page.html' : 'my "pagé".html';
      const patch = Buffer.from(await (await call('savePatch', name, null, null)).bytes.arrayBuffer());
      writeFileSync(join(folder, name), text);
      if (patch.length > 0)
        execFileSync('git', ['-c', 'core.autocrlf=false', 'apply'], { cwd: folder, input: patch, stdio: 'pipe' });
      expect(readFileSync(join(folder, name), 'utf8')).toBe(await call('output'));
    }, 200);
  });
});

test('git applies the patch to a CRLF file in windows-1252, in several hunks', async () => {
  const bytes = Buffer.from(`<b>\xe9</b>\r\n${'same\r\n'.repeat(20)}<b>z</b>`, 'latin1');
  const folder = folderWith({ 'page.html': bytes });
  const { text, origin } = await workerFor('')('openFile', {
    bytes: new Blob([bytes]),
    name: 'page.html',
    encoding: null,
    transportEncoding: null,
  });
  const call = workerFor(text, {
    edits: [edit({ kind: 'search', search: search('name', 'b') }, { type: 'replace', text: '€\n', isHtml: false })],
  });
  const patch = Buffer.from(await (await call('savePatch', 'page.html', origin, null)).bytes.arrayBuffer());
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply'], { cwd: folder, input: patch, stdio: 'pipe' });
  expect(patch.toString().match(/^@@/gm)).toHaveLength(2);
  expect(readFileSync(join(folder, 'page.html'), 'latin1')).toBe(`\x80\r\n\r\n${'same\r\n'.repeat(20)}\x80\r\n`);
});

test('the code for a long document reads its file, and covers forms and ignored ranges', async () => {
  const text = `<form><input name=a value=1><input type=checkbox name=b></form><b>x</b><b>y</b>${' '.repeat(20_000)}`;
  const call = workerFor(text, {
    ignored: [{ begin: 63, end: 71 }],
    edits: [
      edit({ kind: 'field', name: 'a', begin: 6, end: 28 }, { type: 'fill', values: ['2 <'], style: 'display-value' }),
      edit({ kind: 'field', name: 'b', begin: 28, end: 56 }, { type: 'fill', values: ['on'], style: 'normal' }),
      edit({ kind: 'search', search: search('name', 'b') }, { type: 'unwrap' }),
    ],
  });
  const output = await call('output');
  expect(output).toMatch(/2 &lt;.*checked.*<b>x<\/b>y /);
  expect(runProgram(await call('editsAsCode', FILE), Buffer.from(text))).toBe(output);
});

test.each([
  ['<p>|</p>', '<b>&', '<p>&lt;b&gt;&amp;</p>'],
  ['<a title="|">', '" x="', '<a title="&quot; x=&quot;">'],
  ['<a title=a|b>', ' x=y', '<a title=a&#32;x&#61;yb>'],
  ['<p style="background: url(|)">', 'a b")', '<p style="background: url(a%20b%22%29)">'],
  ['<style>a { b: url("|") }</style>', 'a"&', '<style>a { b: url("a%22&") }</style>'],
  ['<script>|</script>', 'a < b', '<script>a < b</script>'],
  ['<script>|</script>', '</SCRIPT>', '<script></script>'],
])('text put into %s stays text: %s', async (marked, text, expected) => {
  const pos = marked.indexOf('|');
  const edits = [edit({ kind: 'range', begin: pos, end: pos }, { type: 'insert-after', text, isHtml: false })];
  expect(await workerFor(marked.replace('|', ''), { edits })('output')).toBe(expected);
});

test('edits are listed in output order, with what overlaps, is swallowed or is gone', async () => {
  const remove = (id, begin, end, isLost = false) =>
    edit({ kind: 'range', begin, end, isLost }, { type: 'remove' }, id);
  const edits = [remove(1, 0, 0, true), remove(2, 4, 8), remove(3, 2, 3), remove(4, 1, 5)];
  const { rows } = await workerFor('0123456789', { edits })('editList', ALL, null);
  expect(rows.map(({ id, flag }) => [id, flag?.label])).toEqual([
    [4, undefined],
    [3, 'swallowed'],
    [2, 'overlaps'],
    [1, 'target gone'],
  ]);
});

test('of two edits to one attribute, the earlier is flagged', async () => {
  const set = (id, name) =>
    edit({ kind: 'element', begin: 0, end: 3 }, { type: 'set-attribute', name, value: `v${id}` }, id);
  const call = workerFor('<p>', { edits: [set(1, 'id'), set(2, 'ID')] });
  expect((await call('editList', ALL, null)).rows.map(({ flag }) => flag?.label)).toEqual(['overruled', undefined]);
  expect(await call('output')).toMatch(/^<p id="v2">$/i);
});

test('the diff numbers both sides, folds what is unchanged, and marks only the changed characters', async () => {
  const edits = [edit({ kind: 'range', begin: 1, end: 2 }, { type: 'replace', text: 'X\nY', isHtml: true })];
  const { rows } = await workerFor(`abc\n${'same\n'.repeat(9)}`, { edits })('diff', ALL, { context: 1 });
  const side = (line) => line && `${line.number} ${line.parts.join('|')}`;
  expect(rows.map((row) => (row.kind === 'fold' ? row.count : [side(row.old), side(row.new)]))).toEqual([
    ['1 a|b|c', null],
    [null, '1 a|X'],
    [null, '2 |Y|c'],
    ['2 same', '3 same'],
    9,
  ]);
});
