import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { defineTagType } from '../dialects/define-tag-type.ts';
import { resolveGrammar } from '../dialects/grammar.ts';
import { markup, SEEDED, versionsOf } from '../testing/markup.ts';
import { LineIndex } from '../text/line-index.ts';
import { scanTags } from './parse.ts';
import { Rescanner } from './rescanner.ts';
import { TableWriter } from './table-writer.ts';

const columns = ({ count, ...rest }) =>
  Object.fromEntries(Object.entries(rest).map(([name, column]) => [name, column.subarray(0, count).join()]));

function rowsOf({ names, tags, attributes, faults }) {
  const name = Array.from(tags.name.subarray(0, tags.count), (id) => names[id]).join();
  return { tags: { ...columns(tags), name }, attributes: columns(attributes), faults: columns(faults) };
}

/** Pieces are as short as they can be, so that a short text has many. */
function expectFullScans(texts, options) {
  const rescanner = new Rescanner(1);
  for (const text of texts) {
    const grammar = resolveGrammar(options);
    const { tables, lines } = rescanner.scan(text, grammar);
    expect(rowsOf(tables)).toEqual(rowsOf(scanTags(text, grammar)));
    expect(lines.starts.join()).toBe(new LineIndex(text).starts.join());
  }
}

const FILLER = '<p>Some words</p>\n'.repeat(6);
const ALL_SETS = ['server', 'php', 'mason', 'microsoft'];

afterEach(() => vi.restoreAllMocks());

describe.each(['jericho', 'html5'])('a rescan in the %s dialect', (dialect) => {
  it.each([[[]], [ALL_SETS]])('gives the tables and lines of a full scan, with the tag types %j', (tagTypes) => {
    const property = fc.property(versionsOf(markup), (texts) => expectFullScans(texts, { dialect, tagTypes }));
    fc.assert(property, SEEDED);
  });

  it.each([
    ['<% code', '%>'],
    ['<a title="<% code">', '%>'],
    ['<!-- note', '-->'],
    ['<!doctype html [', ']>'],
    ['<a href="', '">'],
    ['<?xml version="', '"?>'],
    ['<%perl>', '</%perl>'],
    ['<\\% <% a %>', '%>'],
    ['<!--[if IE -->', ']><!-->'],
    ['<script>', '</script>'],
    ['<svg><foreignObject>', '</foreignObject><title/></svg><title/>'],
  ])('notices that a far closer for %s comes and goes', (opener, closer) => {
    const [open, closed] = ['', closer].map((end) => FILLER + opener + FILLER + end + FILLER);
    expectFullScans([open, closed, open], { dialect, tagTypes: ALL_SETS });
  });

  it('notices that an earlier start tag lets an end tag leave svg', () => {
    const rest = `${FILLER}<svg><g></section><title><b></title></svg>${FILLER}`;
    expectFullScans([rest, `<section>${rest}`, rest], { dialect });
  });

  it('keeps nothing while a type is on that may look anywhere', () => {
    const match = (text, pos) => (text.toString().endsWith('!') ? { end: pos + 2 } : null);
    const tagTypes = [defineTagType({ id: 'shout', opener: '<#', match })];
    expectFullScans([`<#${FILLER}`, `<#${FILLER}!`], { dialect, tagTypes });
  });

  it('keeps nothing from another grammar', () => {
    const [text, rescanner] = [`<?php "<b>" ?>${FILLER}`, new Rescanner(1)];
    rescanner.scan(text, resolveGrammar({ dialect }));
    const grammar = resolveGrammar({ dialect, tagTypes: ['php'] });
    expect(rowsOf(rescanner.scan(text, grammar).tables)).toEqual(rowsOf(scanTags(text, grammar)));
  });

  it('copies the rows of all but the edited piece and one whose closer is missing', () => {
    const [half, grammar] = [FILLER.repeat(1000), resolveGrammar({ dialect, tagTypes: ['server'] })];
    const rescanner = new Rescanner();
    rescanner.scan(`<% ${half}${half}`, grammar);
    const copyRows = vi.spyOn(TableWriter.prototype, 'copyRows');
    const { tables } = rescanner.scan(`<% ${half}<b>${half}`, grammar);
    const copied = copyRows.mock.calls.reduce((sum, [, first, after]) => sum + after.tags - first.tags, 0);
    expect(copied / tables.tags.count).toBeGreaterThan(0.9);
  });

  it('leaves the last result whole', () => {
    const [rescanner, grammar] = [new Rescanner(1), resolveGrammar({ dialect })];
    const scans = ['a', '<b>', 'c', '<d e>', 'f'].map((start) => rescanner.scan(start + FILLER, grammar));
    expect(rowsOf(scans[3].tables)).toEqual(rowsOf(scanTags(scans[3].text, grammar)));
  });
});
