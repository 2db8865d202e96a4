import { expect, test } from 'vitest';
import { diagnose, Source } from '../index.ts';
import { applyEdits } from '../text/range.ts';

const problemsOf = (text, language = 'html') => diagnose(new Source(text, { dialect: 'html5', language }));

test.each([
  ['<a herf="/">a</a>', 'misspelt-attribute', '<a href="/">a</a>'],
  ['<IMG SCR="a.png">', 'misspelt-attribute', '<IMG src="a.png">'],
  ['<p clas="a">a</p>', 'misspelt-attribute', '<p class="a">a</p>'],
  ['<p classs="a">a</p>', 'misspelt-attribute', '<p class="a">a</p>'],
  ['<p><spna>a</spna></p>', 'misspelt-tag', '<p><span>a</span></p>'],
  ['<buton>a</buton>', 'misspelt-tag', '<button>a</button>'],
])('%s has a typo', (text, code, fixed) => {
  const problems = problemsOf(text);
  expect(problems).toMatchObject([{ code, severity: 'warning', certainty: 'likely' }]);
  expect(applyEdits(text, problems[0].fix.edits)).toBe(fixed);
});

test.each([
  ['<a href="/" herf="/">a</a>', 'html'],
  ['<p herf="/" ref="a" styles="b" data-calss="c">a</p>', 'html'],
  ['<my-card clas="a"></my-card><svg><a calss="a"></a></svg>', 'html'],
  ['<input vaLeu="a"><titles>a</titles>', 'html'],
  ['<template><tile :calss="a">a</tile></template>', 'vue'],
  ['<spna herf="a">a</spna>', 'xml'],
])('%s has none, in %s', (text, language) => expect(problemsOf(text, language)).toEqual([]));
