import { expect, test } from 'vitest';
import { applyEdits } from '../../text/range.ts';
import { outcomeOf, problemsOf } from '../testing/underline.ts';

/** «written|meant» marks the slip. */
const sidesOf = (marked: string): string[] => ['$1', '$2'].map((side) => marked.replace(/«([^|»]*)\|([^»]*)»/g, side));

test.each([
  ['suspected-slip', '<ul>\n  <li>Oats</li>\n  <li>Rye<«|/»li>\n</ul>'],
  ['suspected-slip', '<table><tr>\n  <td>1<«|/»td>\n  <td>2</td>\n</tr></table>'],
  ['suspected-slip', '<ol>\n  <li>Sow</li>\n«  <li>\n|»  <li>Reap</li>\n</ol>'],
  ['misspelt-tag', '<p><b>Note<«|/»b> the time.</p>'],
  ['misspelt-tag', '<div class="a">\n  <p>b</p>\n<«div/|/div»>'],
  ['missing-end-tag', '<main>\n«  <div class="card">\n|»  <div class="card">\n    <p>Soup</p>\n  </div>\n</main>'],
  ['stray-end-tag', '<table>\n  <tr>\n    <td>a</td>\n«|    <td>\n»      <p>b</p>\n    </td>\n  </tr>\n</table>'],
  ['stray-end-tag', '<nav>\n  <div class="a">«</div>|»\n    <a href="/">b</a>\n  </div>\n</nav>'],
  ['mismatched-end-tag', '<table><tr><th>a</«td|th»><th>b</th></tr></table>'],
  ['missing-end-tag', '<p>Set <kbd>Tab«|</kbd>» first and then <kbd>Esc</kbd> to leave.</p>'],
  ['text-read-as-tag', '<p>Wrap it in a «<|&lt;»div> element.</p>'],
  ['text-read-as-tag', '<p>Each «<|&lt;»style> element counts.</p>'],
  ['tag-read-as-text', '<p>a</p>«|<»div class="b">c</div>'],
  ['tag-read-as-text', '<a href="/"«>|» class="b">c</a>'],
  ['doubled-bracket', '<p><b>a</b>«>|» b</p>'],
  ['invalid-first-character-of-tag-name', '<p>«<|»<b>a</b></p>'],
  ['invalid-first-character-of-tag-name', '<b>a«</|»</b>'],
  ['unclosed-tag', '<pre id="a"«|>»\n&lt;b id="b"&gt;\n</pre>'],
  ['unclosed-tag', '<p><x-y>a</x-y«|>».</p>'],
  ['missing-whitespace-between-attributes', '<p id="a"«"|»>b</p>'],
  ['duplicate-attribute', '<p style="top: 0«" style="|; »left: 0">a</p>'],
  ['overlapping-elements', '<b><p>a«|</p>»</b> c'],
  ['overlapping-elements', '<div>\n  <ul>\n    <li>a</li>\n«</div>\n</ul>|</ul>\n</div>»'],
])('%s: %s', (code, marked) => {
  const [written, meant] = sidesOf(marked);
  const { codes, fixed } = outcomeOf(written);
  expect(codes).toHaveLength(1);
  expect([codes[0], fixed]).toEqual([code, meant]);
});

test('a missing and a surplus end tag that cancel out get a warning each, and one fix', () => {
  const [written, meant] = sidesOf(
    '<main>\n  <div id="a">\n    <div id="b">\n      <p>c</p>«|\n    </div>»\n  </div>\n  <div id="d">\n    <p>e</p>\n«    </div>\n|»  </div>\n</main>',
  );
  expect(outcomeOf(written)).toEqual({ codes: ['suspected-slip', 'suspected-slip'], fixed: meant });
});

test('without evidence it guesses, says so, and offers the others', () => {
  const text = '<main><div id="a"><div id="b"><div id="c"><p>x</p><p>y</p></div></div></main>';
  const [problem] = problemsOf(text);
  expect(problem.certainty).toBe('guess');
  expect(problem.message).toMatch(/^One possible cause is that this <div id="/);
  const explanations = [problem, ...problem.alternatives];
  expect(explanations.map(({ begin }) => begin).sort((a, b) => a - b)).toEqual([6, 18, 30]);
  for (const { fix } of explanations) expect(problemsOf(applyEdits(text, fix!.edits))).toEqual([]);
});

test.each([
  ['<table><tr>Sum<td>1</td></tr></table>', 'content-in-table'],
  ['<table><my-row></my-row></table>', 'content-in-table'],
  ['<section><tr><td>a</td></tr></section>', 'table-part-outside-table'],
  ['<template><td></td><tbody></tbody></template>', 'misplaced-element'],
  ['<head></head><link><body>', 'misplaced-element'],
  ['<body><frame>', 'misplaced-element'],
  ['<head>a</head><body>', 'content-in-head'],
  ['<!DOCTYPE html><html><html lang=en>', 'repeated-document-part'],
  ['<body><p>a</p><head></head>', 'repeated-document-part'],
  ['<h1>a<h2>b</h2></h1>', 'forbidden-nesting'],
  ['<p>a</p><!DOCTYPE html>', 'misplaced-doctype'],
])('a browser rearranges %s', (text, code) => expect(outcomeOf(text).codes).toEqual([code]));
