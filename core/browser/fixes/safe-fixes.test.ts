import { expect, test } from 'vitest';
import { diagnose } from '../../diagnose/diagnose.ts';
import { Source } from '../../model/source.ts';
import { applyEdits } from '../../text/range.ts';
import { findSafeFixes } from '../index.ts';
import { planSafeFixes } from './safe-fixes.ts';

const page = (body) => `<!doctype html><body>\n${body}\n</body>`;
const read = (text, options = {}) => new Source(text, { dialect: 'html5', ...options });

function fixed(text, options = {}) {
  const source = read(text, options);
  return applyEdits(text, findSafeFixes(source, diagnose(source)).edits);
}

/** As if every diagnostic were sure, so that only the conditions under test decide. */
function fixedIfSure(text, options) {
  const source = read(text, options);
  const diagnostics = diagnose(source).map((problem) => ({ ...problem, certainty: 'sure' }));
  expect(diagnostics.filter(({ fix }) => fix)).not.toEqual([]);
  return applyEdits(text, findSafeFixes(source, diagnostics).edits);
}

test.each([
  ['<p id=a id=b>&copy.</span></p>', '<p id=a>&copy;.</p>'],
  ['<section>\n  <div>\n    <p>a</p>\n</section>', '<section>\n  <div>\n    <p>a</p>\n  </div>\n</section>'],
  ['<div><span><q>a</div>', '<div><span><q>a</q></span></div>'],
  ['<b>one <i>two</b> three</i>', '<b>one <i>two</i></b><i> three</i>'],
  ['<b>a</b></b><p>b</p></p><i>c</i></i>', '<b>a</b><p>b</p></p><i>c</i>'],
])('in a whole page, applies what leaves the tree alone: %s', (text, expected) => {
  expect(fixed(page(text))).toBe(page(expected));
});

test.each([
  ['removes an empty paragraph', '<p>a</p></p>'],
  ['moves content out of an element', '<div/><p>a</p>'],
  ['changes a value', '<p title=“a”>b</p>'],
  ['changes a name', '<p id="a"\u3000lang="b">c</p>'],
  ['adds a line to preformatted text', '<div>\n  <pre>\n  a\n  b\n</div>'],
])('leaves out a fix that %s', (_, text) => expect(fixedIfSure(page(text))).toBe(page(text)));

test('has nothing to do without a fix', () => {
  const source = read('<p id=a><p id=a>');
  expect(findSafeFixes(source, diagnose(source))).toEqual({ diagnostics: [], edits: [] });
});

test('leaves out a fix that is not sure, although it keeps the tree', () => {
  const source = read(page('<p>a</p></span>'));
  const [problem] = diagnose(source);
  expect(findSafeFixes(source, [{ ...problem, certainty: 'sure' }]).edits).toHaveLength(1);
  expect(findSafeFixes(source, [{ ...problem, certainty: 'likely' }]).edits).toEqual([]);
});

test.each([
  ['a fragment', 'html', '<section><div>a</section>'],
  ['a header', 'html', '<html><body><div>'],
  ['a header that ends in a comment', 'html', '<!doctype html><body><!-- a'],
  ['a footer', 'html', '</div></body></html>'],
  ['a page with an include', 'html', page('<!--#include file="a" --></div>')],
  ['a page with a script that writes', 'html', page('<script>document.write("<div>")</script></div>')],
  ['a page with a branch for old browsers', 'html', page('<!--[if IE]><div><![endif]--></div>')],
  ['a page with a placeholder', 'html', page('${header}</div>')],
  ['a page with the tags of an engine', 'html', page('<TMPL_IF a>b<TMPL_ELSE>c</TMPL_IF>')],
  ['a Markdown mail', 'blade', "@component('mail::message')<b>a</b> < b @endcomponent"],
  ['a JSP variable', 'jsp', '<div><c:set var="a"><b>b</b> < c</c:set></div>'],
  ['plain text from PHP', 'php', '<?php header("Content-Type: text/plain") ?><b>a</b> < b'],
  ['the references of Angular', 'html', '<my-a #b #B></my-a>'],
  ['a page with code', 'php', page('<section><div><p><?= $a ?></p></section>')],
  ['a page whose language is only detected', undefined, page('<section><div><p>{{ a }}</p></section>')],
  ['a feed', 'html', '<item><link>a</link></item>'],
  ['XML', 'xml', '<a>&#146;</a>'],
  ['a block that may be a script', 'jinja', '{% block a %}if (b < c) d("<hr>"){% endblock %}'],
  ['the block of a helper', 'erb', '<div><%= a do %>b < c<% end %></div>'],
  ['a buffer', 'php', '<div><?php ob_start() ?>a < b<?php c(ob_get_clean()) ?></div>'],
  ['a translation', 'jinja', '{% blocktrans %}<b>&copy a</b>{% endblocktrans %}'],
  ['a tag with a condition', 'jinja', '<p {% if a %}id=b{% endif %} id=c></p>'],
  ['a component', 'blade', '<div><x-code>a < b</x-code></div>'],
  ['the tag of a component', 'blade', '<div><x-a b="1" b="2" /></div>'],
  ['a framework that takes the last attribute', 'angular', '<p id="a" id="b"></p>'],
])('changes nothing in %s', (_, language, text) => expect(fixedIfSure(text, { language })).toBe(text));

test.each([
  ['html', '&copy a <b><i>b</b></i>', '&copy; a <b><i>b</i></b>'],
  [
    'php',
    '<p><?= $a ?> &copy 2020<img src="<?= $b ?>"alt=""></img></p>',
    '<p><?= $a ?> &copy; 2020<img src="<?= $b ?>" alt=""></p>',
  ],
  [
    'jinja',
    '{% if a %}<hr>{% else %}<p>&copy {{ b }}</p>{% endif %}',
    '{% if a %}<hr>{% else %}<p>&copy; {{ b }}</p>{% endif %}',
  ],
])('still respells what is in a part of a page: %s', (language, text, expected) =>
  expect(fixed(text, { language })).toBe(expected),
);

test('refuses a template of something other than markup, and says why', () => {
  const source = read('<p>&copy a</p>', { language: 'auto', name: 'a.js.erb' });
  expect(planSafeFixes(source, diagnose(source))).toMatchObject({
    edits: [],
    refusal: expect.stringContaining('not a template of markup'),
  });
});

test.each([
  ['<p>a <?php b() ?></p>', { begin: 11, end: 12, text: ' ' }, 'would change the code'],
  ['<p>a &amp; <?php b() ?></p>', { begin: 9, end: 10, text: '' }, 'a new problem (missing-semicolon'],
])('checks the result of a fix that keeps the tree of %s', (text, edit, reason) => {
  const fix = { title: '', edits: [edit] };
  const wrong = { code: 'control-character-reference', certainty: 'sure', begin: 0, end: 1, fix };
  const source = read(text, { language: 'php' });
  expect(planSafeFixes(source, [wrong])).toMatchObject({ edits: [], refusal: expect.stringContaining(reason) });
});

test('counts the fixes that it leaves untried where the tree is far larger than the text', () => {
  const fonts = Array.from({ length: 1500 }, (_, at) => `<p><font color=#${at}>x</p>`).join('');
  const source = read(`<img></img>${fonts}`);
  expect(planSafeFixes(source, diagnose(source))).toMatchObject({ edits: [], untried: 1 });
});
