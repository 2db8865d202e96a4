import { expect, test } from 'vitest';
import { diagnose } from '../../diagnose/diagnose.ts';
import { Source } from '../../model/source.ts';
import { applyEdits } from '../../text/range.ts';
import { findSafeFixes } from '../index.ts';

function fixSafely(text: string): { codes: string[]; text: string } {
  const source = new Source(text, { dialect: 'html5' });
  const { diagnostics, edits } = findSafeFixes(source, diagnose(source));
  return { codes: diagnostics.map(({ code }) => code), text: applyEdits(text, edits) };
}

test.each([
  ['<p id=a id=b>&copy x</span></p>', '<p id=a>&copy; x</p>'],
  ['<section>\n  <div>\n    <p>a</p>\n</section>', '<section>\n  <div>\n    <p>a</p>\n  </div>\n</section>'],
  ['<div><span><b>a</div>', '<div><span><b>a</b></span></div>'],
  ['<b>one <i>two</b> three</i>', '<b>one <i>two</i></b><i> three</i>'],
])('applies what leaves the tree alone: %s', (text, fixed) => {
  expect(fixSafely(text).text).toBe(fixed);
});

test.each([
  ['removes an empty paragraph', '<p>a</p></p>'],
  ['moves content out of an element', '<div/><p>a</p>'],
  ['changes a value', '<p title=“a”>b</p>'],
  ['adds a line to preformatted text', '<div>\n  <pre>\n  a\n  b\n</div>'],
])('leaves out a fix that %s', (_, text) => {
  expect(diagnose(new Source(text, { dialect: 'html5' })).some(({ fix }) => fix)).toBe(true);
  expect(fixSafely(text)).toEqual({ codes: [], text });
});

test('parts the safe fixes from the unsafe ones of the same code', () => {
  expect(fixSafely('<b>a</b></b><p>b</p></p><i>c</i></i>')).toEqual({
    codes: ['stray-end-tag', 'stray-end-tag'],
    text: '<b>a</b><p>b</p></p><i>c</i>',
  });
});

test('has nothing to do without a fix', () => {
  expect(fixSafely('<p id=a><p id=a>')).toEqual({ codes: [], text: '<p id=a><p id=a>' });
});

test('leaves out a fix that is not sure, although it keeps the tree', () => {
  const source = new Source('<p>a</p></span>', { dialect: 'html5' });
  const [problem] = diagnose(source);
  expect(findSafeFixes(source, [{ ...problem, certainty: 'sure' }]).edits).toHaveLength(1);
  expect(findSafeFixes(source, [{ ...problem, certainty: 'likely' }]).edits).toEqual([]);
});

test('tries a fix in a template with its own branch taken', () => {
  const fixed = (branch: string): string => {
    const text = `{% if a %}<p>a</p>{% else %}${branch}{% endif %}`;
    const source = new Source(text, { dialect: 'html5', language: 'jinja' });
    return applyEdits(text, findSafeFixes(source, diagnose(source)).edits).slice(28, -11);
  };
  expect(fixed('<b>{{ b }}</b></b>')).toBe('<b>{{ b }}</b>');
  expect(fixed('<p>{{ b }}</p></p>')).toBe('<p>{{ b }}</p></p>');
});

test.each([
  ['a header', '<!doctype html><body <?php a() ?>>\n<div id=page>\n  <p>b</p>\n', 0],
  ['a footer', '  <p><?php a() ?></p>\n</div>\n</body>', 0],
  ['a whole page', '<!doctype html><body <?php a() ?>>\n<div id=page>\n  <p>b</p>\n</body>', 1],
])('in %s, %j has %i safe fixes', (_, text, count) => {
  const source = new Source(text, { dialect: 'html5', language: 'php' });
  const diagnostics = diagnose(source).map((problem) => ({ ...problem, certainty: 'sure' }));
  expect(diagnostics).toMatchObject([{ fix: { edits: expect.any(Array) } }]);
  expect(findSafeFixes(source, diagnostics).diagnostics).toHaveLength(count);
});
