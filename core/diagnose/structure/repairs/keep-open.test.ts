import { expect, test } from 'vitest';
import { applyEdits } from '../../../text/range.ts';
import { outcomeOf, problemsOf } from '../../testing/underline.ts';

const offered = (text, options = {}) =>
  problemsOf(text, options).flatMap((problem) =>
    [problem, ...problem.alternatives].map(({ fix }) => applyEdits(text, fix!.edits)),
  );

test('a block in a paragraph is blamed, and either element can be changed', () => {
  const text = '<p>a<div>b</div></p>';
  expect(problemsOf(text).map(({ code, severity, begin }) => [code, severity, begin])).toEqual([
    ['invalid-nesting', 'error', 4],
  ]);
  expect(offered(text)).toEqual(['<div>a<div>b</div></div>', '<p>a<span>b</span></p>', '<p>a</p><div>b</div>']);
});

test.each(['<p><ul><li>a</li></ul></p>', '<p><p>a</p></p>', '<ul><li>a<li>b</li></li></ul>', '<p><hr></p>'])(
  'in Vue, no fix for %s leaves an element without its end tag',
  (markup) => {
    const options = { language: 'vue' as const };
    const text = `<template>${markup}</template>`;
    expect(outcomeOf(text, options).codes).toEqual(['invalid-nesting']);
    for (const fixed of offered(text, options)) {
      expect(fixed.match(/<(?!hr)\w/g)!.length).toBe(fixed.match(/<\//g)!.length);
      expect(problemsOf(fixed, options)).toEqual([]);
    }
  },
);

test('what ends a long head is blamed, with the number of elements that it pushes out', () => {
  const text = `<!DOCTYPE html><html><head><iframe></iframe>${'<meta name=a>'.repeat(200)}</head><body></body></html>`;
  const problems = problemsOf(text);
  expect(problems.map(({ code, begin }) => [code, begin])).toEqual([['content-in-head', text.indexOf('<iframe')]]);
  expect(problems[0].message).toContain('The 200 elements after it end up in the body');
});

test('a stray </p> makes an empty paragraph, whichever explanation is given', () => {
  const [problem] = problemsOf('<div>\n  Some words.</p>\n</div>');
  for (const { message } of [problem, ...problem.alternatives].filter(({ code }) => code === 'stray-end-tag'))
    expect(message).toContain('empty paragraph');
  expect(problem.code).toBe('stray-end-tag');
});
