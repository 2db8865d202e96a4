import { expect, test } from 'vitest';
import { Source } from '../../model/source.ts';
import { examine } from '../diagnose.ts';
import { outlineOf } from '../outline.ts';
import { problemsOf, underline } from '../testing/underline.ts';

const severities = (language, text) => problemsOf(text, { language }).map(({ severity }) => severity);

test.each([
  '<?php echo "<form>"; ?><input></form><form></form>',
  '<div><table><tr><th>a</th></tr><?php echo "<tr><td>b</td></tr></table></div>"; ?><p>c</p>',
  '<form><?php if ($a) { echo "</form>"; } else { echo "</form>"; } ?><form></form>',
  "<div><?php print '<div class=\"' . $a . '\">' ?><p>b</p></div></div>",
  '<div><?= "<table>" ?><tr><td>a</td></tr><?= "</table>" ?></div>',
  '<table>\n<?php\necho <<<A\n</table>\nA;\n',
])('a partner that the code prints is no problem: %s', (text) => expect(severities('php', text)).toEqual([]));

test('the tree ends an element at the code that prints its end tag, and marks no repair', () => {
  const text = '<div><div>a<?= "</div>" ?><hr></div>';
  const nodes = outlineOf(examine(new Source(text, { dialect: 'html5', language: 'php' })));
  expect(nodes.map(({ begin, end, repair }) => [text.slice(begin, end), repair])).toEqual([
    [text, null],
    ['<div>a<?= "</div>" ?>', null],
    ['<hr>', null],
  ]);
});

test.each(['<?php // echo "</b>" ?>', '<?= "<b>a</b>" ?>', '<?= "</i>" ?>'])('%s prints no partner for <b>', (code) => {
  expect(severities('php', `<p><b>a${code}</p>`)).toEqual(['error']);
});

/** For each language: code that could write a tag, and code that could not. */
test.each([
  [
    'php',
    ['<?= $a ?>', '<?php a(); ?>', '<?php include $a ?>'],
    ['<?= esc_html($a) ?>', '<?= (int) $a ?>', '<?php $a = b(); ?>', '<?php if (a()): endif ?>'],
  ],
  ['blade', ['{!! $a !!}', "@include('a')", '{{ Form::close() }}', '<x-a />'], ['{{ $a }}', "{{ __('a') }}", '@csrf']],
  [
    'jinja',
    ['{{ a|safe }}', '{{ a() }}', '{% include "a" %}', '{% block a %}{% endblock %}'],
    ['{{ a|b(1) }}', '{% set a = b() %}', '{# a() #}'],
  ],
  ['liquid', ['{{ a }}', '{% render "a" %}'], ['{{ a | escape }}', '{% assign a = 1 %}']],
  ['handlebars', ['{{{a}}}', '{{> a}}', '{{a b}}'], ['{{a.b}}']],
  ['go', ['{{template "a"}}', '{{ .Content }}'], ['{{ .Title }}', '{{ $a := b }}']],
  [
    'erb',
    ['<%= render "a" %>', '<%= a.html_safe %>', '<%= a(b) %>', '<%= form_open %>'],
    ['<%= a.b %>', '<%= t(".a") %>'],
  ],
  ['ejs', ['<%- a %>', '<% include a %>'], ['<%= a() %>']],
  ['jsp', ['${a}', '<jsp:include page="a"/>'], ['<c:out value="${a}"/>']],
  ['razor', ['@Html.Raw(a)', '<partial name="a" />'], ['@Model.A', '@Model.A.ToString("d")']],
  ['freemarker', ['<#include "a">', '<@a/>', '${a}'], ['${a?html}', '<#assign a = 1>']],
  ['smarty', ['{include file="a"}', '{$a}'], ['{$a|escape}']],
  ['html', ['<!--#include virtual="a" -->', '<!--#else -->', '#parse("a")', '{include file="a"}'], ['<!-- a -->']],
  ['vue', [], ['{{ a() }}', '<MyCard />']],
])(
  'in %s, only a call, an include or unescaped output beside a tag makes its error a warning',
  (language, writers, others) => {
    const judged = (code) =>
      [`<section><div> ${code} </section>`, `<section> ${code} </div></section>`].flatMap((text) =>
        severities(language, text),
      );
    for (const code of writers) {
      expect(judged(code), code).toEqual(['warning', 'warning']);
      expect(judged(`<b> ${code} </b>`), `deeper ${code}`).toEqual(['error', 'error']);
    }
    for (const code of others) expect(judged(code), code).toEqual(['error', 'error']);
  },
);

test.each([
  ['jinja', '<!doctype html><body>\n<div id=a>\n<div id=b>\n', ['warning', 'warning']],
  ['jinja', '</div>\n</div>\n</body>', ['warning', 'warning']],
  ['jinja', '{% if a %}<div>{% endif %}', ['warning']],
  ['php', '<body><?php function a() { ?><div><?php } ?></body>', ['warning']],
  ['jinja', '<p><{{ a }} id=b></p>', ['warning']],
  ['go', '<nav><ul>{{range .A}}<ul>{{end}}{{range .B}}</ul>{{end}}</nav>', ['warning']],
  ['jinja', '<div>\n<h1>a</h1>\n<div>\n', ['warning']],
  ['jinja', '{% autoescape off %}<main>{{ a }}</div></main>{% endautoescape %}', ['warning']],
  ['jinja', '<hr><script>a();', ['warning']],
  ['jinja', '<div><script>a();\n</div>', ['error']],
  ['jinja', '<!doctype html><body></div>', ['error']],
  ['jinja', '<div></body>', ['error']],
  ['jinja', '<h1>{{ a|safe }}</h2>', ['error']],
  ['jinja', '<p><div></div></p>', ['error']],
  ['jinja', '  <div>\n    <div>\n      <p>a</p>\n    <p>b</p>\n  </div>', ['error']],
  ['svelte', '<div>', ['error']],
  ['html', '<div>', ['error']],
])('in %s, %j gives %j', (language, text, expected) => expect(severities(language, text)).toEqual(expected));

test('the warning is never sure, and says what may write the partner', () => {
  const text = '<?= open_login() ?>\n<input>\n</form>';
  expect(problemsOf(text, { language: 'php' })).toMatchObject([{ certainty: expect.stringMatching(/likely|guess/) }]);
  expect(underline(text, { language: 'php' })).toMatchInlineSnapshot(`
    "
    </form>
    ^^^^^^^ stray-end-tag
    This </form> has no <form> in this file. That is a mistake unless another file or the template’s code writes the <form>.
    <?= open_login() ?>
    ------------------- This code may write it.
    Remove </form>: <?= open_login() ?>⏎<input>⏎
    "
  `);
});
