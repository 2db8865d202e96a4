import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isElement, parseAsBrowser, walkTree } from '../browser/browser-tree.ts';
import { Source } from '../model/source.ts';
import { NONE } from '../scan/tables.ts';
import { SEEDED } from '../testing/markup.ts';
import type { TreeNode } from './node.ts';
import { Tree } from './tree.ts';

const read = (text: string, name?: string) =>
  new Source(text, { dialect: 'html5', name, language: name ? 'auto' : 'html' });

/** For each start tag that makes an element: its position, and the names of the elements around it. */
function ourPaths(source: Source): string[] {
  const parsed = source.state.parse();
  const parentOf = (node: TreeNode): TreeNode | null => {
    let outer = node.parent;
    if (!node.isFostered) return outer;
    while (parsed.tables.names[outer!.name] !== 'table') outer = outer!.parent;
    return outer!.parent;
  };
  return new Tree(parsed).nodes
    .filter(({ row, isDropped, depth }) => row !== NONE && !isDropped && depth > 2)
    .map((node) => {
      const names = [];
      for (let at: TreeNode | null = node; at?.parent; at = parentOf(at)) names.unshift(parsed.tables.names[at.name]);
      return `${parsed.tables.tags.begin[node.row]} ${names.join(' ')}`;
    })
    .sort();
}

function theirPaths(text: string): string[] {
  const [names, paths]: string[][] = [[], []];
  walkTree(parseAsBrowser(text, true), (node, depth) => {
    names.splice(depth, Infinity, node.nodeName);
    const begin = isElement(node) ? node.sourceCodeLocation?.startTag?.startOffset : undefined;
    if (begin !== undefined && depth > 1) paths.push(`${begin} ${names.join(' ')}`);
  });
  return paths.sort();
}

/** No formatting elements, which a browser copies, and one row group, as parse5 lets any group's end tag end a row. */
const NAMES = `html head body meta noscript div p span section h1 h2 ul ol li dl dd dt form button input select option
  optgroup hr br table caption colgroup col tbody tr td th ruby rt rb rtc object my-tag legend`.split(/\s+/);
const piece = fc.oneof(
  fc.constantFrom(...NAMES.map((name) => `<${name}>`)),
  fc.constantFrom(...NAMES.map((name) => `<${name}>`)),
  fc.constantFrom(...NAMES.map((name) => `</${name}>`)),
  fc.constantFrom('x', ' ', '<table>', '<input type=hidden>', '<b>x</b>', '<svg><g></g></svg>', '<title>x</title>'),
);
const soup = fc
  .tuple(fc.constantFrom('', '<!DOCTYPE html>', '<body>'), fc.array(piece, { maxLength: 25, size: 'max' }))
  .map(([start, pieces]) => start + pieces.join(''));

test('each element has the ancestors that parse5 gives it', () => {
  fc.assert(
    fc.property(soup, (text) => {
      fc.pre(!/<noscript>.*<noscript>/.test(text));
      expect(ourPaths(read(text))).toEqual(theirPaths(text));
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test.each([
  ['<div>«<p>a»</div>b'],
  ['«<span><div>a</span>b</div>c»'],
  ['<p>«<a href=x><div>a</div></a>»</p>b'],
  ['«<b><p>a</b>»b</p>'],
  ['«<a href=x>a»<a href=y>b</a>'],
  ['<table><tr><td>«<font>a»<td>b</font></table>'],
  ['«<form><div></form>»a</div>'],
  ['<svg>«<g>»<p>a'],
])('where an element ends: %s', (marked) => {
  const [begin, end] = [marked.indexOf('«'), marked.indexOf('»') - 1];
  const parsed = read(marked.replace(/[«»]/g, '')).state.parse();
  const node = new Tree(parsed).nodes.find(({ row }) => parsed.tables.tags.begin[row] === begin);
  expect(node!.end).toBe(end);
});

test.each([
  ['<ul><li>a</li>', 'a.html', 'ul'],
  ['<html><head></head><body></body>', 'a.html', 'html'],
  ['<table><tr><td>a</td></tr>', 'a.html', 'table'],
  ['<tr><td>a<td>b</td>', 'a.php', 'tr'],
  ['<template><table><template v-for="a in b"><tr></tr>', 'a.vue', 'template'],
  ['<p></p>', 'a.html', undefined],
])('what is open at the end of %s', (text, name, expected) => {
  const parsed = read(text, name).state.parse();
  expect(parsed.tables.names[new Tree(parsed).openAt(text.length)?.name ?? NONE]).toBe(expected);
});
