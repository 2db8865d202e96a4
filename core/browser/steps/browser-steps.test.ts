import fc from 'fast-check';
import { expect, test } from 'vitest';
import { html5 } from '../../testing/helpers.ts';
import { markup, SEEDED, tagSoup } from '../../testing/markup.ts';
import { compareWithBrowser } from '../index.ts';
import { BrowserSteps } from './browser-steps.ts';
import type { BrowserStep } from './step.ts';

const BODY = '<!doctype html><body>';

function stepAt(text: string, token: string): BrowserStep {
  const steps = new BrowserSteps(html5(BODY + text));
  return steps.step(steps.indexAt(BODY.length + text.lastIndexOf(token)));
}

const names = (rows: BrowserStep['stack']['rows']): string => rows.map(({ name }) => name).join(' ');

test.each([
  ['<table><tr>', '<tr>', 'implied start tag', 'tbody implied, tr added'],
  ['<p>a<div>', '<div>', 'implied end tag', 'p closed, div added'],
  ['<table>a b<tr>', 'a b', 'foster parenting', '#text moved'],
  ['<p><b></p>x', 'x', 'reconstruct the active formatting elements', 'b copied, #text added'],
  ['<b><p>x</b>', '</b>', 'adoption agency algorithm', 'b closed, p moved, b copied, #text moved'],
  ['<form><form>', '<form>', 'ignored token', ''],
  ['</div>', '</div>', 'ignored token', ''],
  ['<textarea>', '<textarea>', 'tokenizer’s RCDATA state', 'textarea added'],
  ['<svg><p>', '<p>', 'foreign content', 'svg closed, p added'],
])('in %s, the step of %s names "%s" and marks what it changed', (text, token, term, changes) => {
  const { terms, tree } = stepAt(text, token);
  expect(terms[0].name).toBe(term);
  expect(tree.rows.flatMap(({ name, change }) => (change ? `${name} ${change}` : [])).join(', ')).toBe(changes);
});

test('a step has the parser’s state after its token', () => {
  const { modeBefore, mode, stack, formatting } = stepAt('<p><b></p><table><td><i>', '<td>');
  expect([modeBefore, mode]).toEqual(['in table', 'in cell']);
  expect([names(stack.rows), names(formatting.rows)]).toEqual(['html body table tbody tr td', 'b #marker']);
});

test('of a long stack and tree, a step has the part where it happened', () => {
  const { stack, tree } = stepAt(`${'<div>'.repeat(5000)}<hr>`, '<hr>');
  expect([stack.total, stack.rows.length, tree.total, tree.rows.at(-1)?.name]).toEqual([5002, 40, 5005, 'hr']);
});

test.each([
  ['<p>a<table><tr>', 'implied', '<tr>'],
  ['<table>x</table>', 'moved', 'x'],
  ['<b><i>a</b>b</i>', 'cloned', 'b'],
  ['<section><div></section>a</div>', 'closed-earlier', '</section>'],
  ['<div><span>a</div>', 'closed-later', '</div>'],
  ['<form><form id=a>', 'dropped', '<form id=a>'],
])('in %s, what is %s is caused by %s', (body, kind, token) => {
  const source = html5(`<!doctype html><html><head></head><body>${body}`);
  const steps = new BrowserSteps(source);
  const difference = compareWithBrowser(source).differences.find((other) => other.kind === kind)!;
  const { begin, end } = steps.step(steps.causeOf(difference));
  expect(source.toString().slice(begin, end)).toBe(token);
});

test('on any markup, the steps are in order and in the text, each has a sentence, and the last has the whole tree', () => {
  fc.assert(
    fc.property(fc.oneof(markup, tagSoup), (text) => {
      const source = html5(text);
      const steps = new BrowserSteps(source);
      const all = Array.from({ length: steps.count }, (_, index) => steps.step(index));
      const bounds = [0, ...all.flatMap(({ begin, end }) => [begin, end]), text.length];
      expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
      for (const { sentence, terms } of all) {
        expect(sentence).toMatch(/^[A-Z<](?!.*undefined).*\.$/s);
        expect(terms).not.toEqual([]);
      }
      const shape = (nodes: readonly { name: string; depth: number }[]): string[] =>
        nodes.map(({ name, depth }) => `${depth} ${name}`);
      expect(shape(all.at(-1)!.tree.rows)).toEqual(shape(compareWithBrowser(source, { allNodes: true }).nodes));
    }),
    { ...SEEDED, numRuns: 200 },
  );
});
