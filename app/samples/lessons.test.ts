import { expect, test } from 'vitest';
import { diagnose, Source } from '../../core/index.ts';
import { ALL, edit, rowsOf, workerFor } from '../worker/testing/helpers.ts';
import { allSteps } from '../worker/testing/steps.ts';
import { LESSONS, workOfSample } from './samples.ts';
import { WELCOME } from './welcome.ts';

const names = (source) =>
  source
    .getAllElements()
    .filter(({ startTag }) => startTag.type.id === 'normal')
    .map(({ name }) => name)
    .join(' ');
const codes = (source) => diagnose(source).map(({ code }) => code);
const attributes = (source) => [...source.getFirstStartTag().attributes].map(({ name, value }) => [name, value]);
const differences = async (call) => (await call('differences', ALL)).rows;
const built = async (call) =>
  rowsOf(await call('browserOutline'))
    .map((row) => row.trim().split(' ')[0])
    .join(' ');
const sentences = async (call) => (await allSteps(call)).map(({ sentence }) => sentence).join('\n');

/** For each lesson: what its explanation says, and then what its exercise promises. `tried` reads a changed lesson. */
const CLAIMS = {
  'tags-and-elements'({ source }) {
    expect([source.getAllTags().length, names(source)]).toEqual([7, 'article h1 p br']);
    expect(source.getFirstElement('br').toString()).toBe('<br>');
  },
  async 'optional-end-tags'({ source, call, tried }) {
    expect(await sentences(call)).toMatch(/<ul> ends the <p>.*<li> ends the one on row 3/s);
    expect(codes(source)).toEqual([]);
    const problems = diagnose(tried('</ul>', '</ul></p>')).map(({ code, begin }) => [code, begin]);
    expect(problems).toEqual([['invalid-nesting', source.getFirstElement('ul').begin]]);
  },
  'missing-div'({ source }) {
    expect(source.getElementById('page').ending).toBe('missing');
    expect(diagnose(source).map(({ code, begin, fix }) => [code, source.getRow(begin), !!fix])).toEqual([
      ['missing-end-tag', 3, true],
    ]);
  },
  async overlap({ source, call, tried }) {
    const clones = async (asker) => (await differences(asker)).filter(({ kind }) => kind === 'cloned').length;
    expect(source.getFirstElement('i').end).toBeGreaterThan(source.getFirstElement('b').end);
    expect(await clones(call)).toBe(1);
    expect(await clones(workerFor(tried('</b> italic</i>', ' italic</i></b>').toString()))).toBe(0);
  },
  'self-closing'({ source, tried }) {
    expect(source.getFirstElement('span').content.toString()).toBe(' Save');
    expect(source.getAllElements('circle').map(({ ending }) => ending)).toEqual([
      'empty-element-tag',
      'empty-element-tag',
    ]);
    expect(tried('<svg>', '').getFirstElement('circle').ending).toBe('missing');
  },
  'attribute-quoting'({ source, tried }) {
    expect(attributes(source).slice(1, 4)).toEqual([
      ['placeholder', 'Say "hello" > wave'],
      ['title', 'Your'],
      ['name', null],
    ]);
    expect(attributes(tried('Your name', '"Your name"'))).toHaveLength(attributes(source).length - 1);
  },
  references({ source, tried }) {
    expect(source.getRenderer().toString()).toContain('See ?law=7§=3 <https://example.org/?law=7&sect=3>');
    expect(tried('&sect=3<', '&amp;sect=3<').getRenderer().toString()).toContain('See ?law=7&sect=3');
  },
  async 'script-and-comments'({ source, call, tried }) {
    expect(names(source)).toBe('script p');
    expect(await sentences(call)).toContain('This < is text: it is inside a script.');
    expect(tried('</i>', '</script>').getTextExtractor().toString()).toBe("'); Done");
  },
  'server-tags'({ source, tried }) {
    expect(attributes(source)).toEqual([
      ['href', '<?php echo url("home"); ?>'],
      ['class', '<%= style %>'],
    ]);
    expect(source.getAllTags().filter(({ type }) => type.isServerTag)).toHaveLength(2);
    expect(attributes(tried('', '', { tagTypes: ['server'] }))[0]).toEqual(['href', '<?php echo url(']);
  },
  'conditional-comments'({ source, tried }) {
    expect(names(source)).toBe('table tr td div p');
    const plain = tried('', '', { tagTypes: [] });
    expect([names(plain), plain.getAllTags('comment').length]).toEqual(['div p', 2]);
  },
  async 'tables-in-browsers'({ call }) {
    expect((await differences(call)).map(({ kind }) => kind).sort()).toEqual(['implied', 'moved']);
    expect(await built(call)).toContain('body p #text table tbody tr');
  },
  async templates({ source, call }) {
    expect(source.language).toBe('jinja');
    expect(diagnose(source).map(({ code, begin }) => [code, source.getRow(begin)])).toEqual([['missing-end-tag', 9]]);
    expect(await built(call)).toBe('html head body ul li h2 p #text');
  },
  'mail-to-text'({ source }) {
    const text = source.getRenderer().toString();
    expect(text).not.toContain('seeds ship');
    expect(text).toMatch(/parcel\s+<https:\/\/example.org\/track>/);
    expect(
      new Set(
        text
          .split('\r\n')
          .filter((line) => line.includes('£'))
          .map((line) => line.indexOf('£')),
      ).size,
    ).toBe(1);
    expect(source.getRenderer({ includeHidden: true }).toString()).toContain('seeds ship');
  },
  async 'edits-keep-the-rest'({ source, call }) {
    expect(await call('output')).toBe(source.toString().replace('logo.gif', 'logo.svg'));
  },
  async forms({ source, call }) {
    expect((await call('forms', 0, ALL)).urlEncoded).toBe('guest=Table+4&size=small&drink=Cocoa');
    const { begin, end } = source.getFirstStartTag('name', 'size');
    const edits = [
      edit({ kind: 'field', name: 'size', begin, end }, { type: 'fill', values: ['large'], style: 'normal' }),
    ];
    const output = await workerFor(source.toString(), { edits })('output');
    expect(output.replace(/("large") checked(="checked")?/, '$1')).toBe(source.toString().replace(' checked', ''));
    expect(output).toContain('"large" checked');
  },
};

// e2e/lessons.spec.ts holds each lesson to its own screen, and e2e/browser-model.spec.ts those on a browser to Chromium.
test.each(LESSONS.filter(({ parser }) => parser !== 'browser'))('the lesson "$title" holds', async (lesson) => {
  const work = await workOfSample(lesson);
  const tried = (from, to, reading = {}) => new Source(work.text.replace(from, to), { ...work.reading, ...reading });
  expect(work.selection.begin).toBeGreaterThanOrEqual(0);
  await CLAIMS[lesson.id]({ source: tried('', ''), call: workerFor(work.text, work), tried });
});

test('the first sample has the four mistakes of its title, each with a fix', async () => {
  const { text, reading } = await workOfSample(WELCOME);
  expect(diagnose(new Source(text, reading)).map(({ fix }) => fix !== null)).toEqual([true, true, true, true]);
});
