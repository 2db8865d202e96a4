import { expect, test } from 'vitest';
import { problemsOf } from './testing/underline.ts';

test.each([
  ['html', '<input onclick={ a } b={ c }>'],
  ['html', '<a href=${a("b")} {...c}>d</a>'],
  ['html', '<head><title>a</title>%sveltekit.head%</head><body><table>${rows}</table></body>'],
  ['nunjucks', '{% raw %}<li{% if a == b %} c="d"{% endif %}>x</li>{% endraw %}'],
  ['erb', '<div><%= javascript_tag do %>\nfor (i = 0; i<n; i++) a("<b>");\n<% end %></div>'],
  ['jinja', '<hr>{% block extra_js %}if (a<b) c();{% endblock %}<p>d</p>'],
  ['php', '<div><?php echo "<script>" ?>if (a<b) c();</script></div>'],
  ['php', '<div><script>a(); <?php echo "</script>" ?><p>b</p></div>'],
  ['blade', '<x-mail::message><b>a</b> <https://example.org/b></x-mail::message>'],
  ['jinja', '<VirtualHost *:80>\n  a < {{ b }}\n'],
])('in %s, nothing is said about %s', (language, text) => expect(problemsOf(text, { language })).toEqual([]));

test.each([
  ['html', '<p>{a < b}</p>'],
  ['html', '<p>[#if a < 3]</p>'],
  ['html', '<p>@(a < 3)</p>'],
  ['html', '<div markdown="1">`a < b`</div>'],
  ['html', '<p>[% IF a < b %]</p>'],
  ['html', '<p>\n#if ($a < 1)\n</p>'],
  ['jinja', '<p>{% raw %}{{ a < b }}{% endraw %}</p>'],
])('in %s, no fix changes %s', (language, text) =>
  expect(problemsOf(text, { language })).toMatchObject([{ fix: null }]),
);

test('braces that are closed do not take a fix away', () => {
  expect(problemsOf('<p>{a} < b</p>', { language: 'html' })).toMatchObject([{ fix: { title: 'Write the < as &lt;' } }]);
});

test.each([
  ['handlebars', '<Card><Title>{{a}}</Card>'],
  ['jinja', '<g><path d="{{ a }}"></g>'],
])('in %s, %s is markup although it has no element of HTML', (language, text) => {
  expect(problemsOf(text, { language })).toMatchObject([{ code: 'missing-end-tag', severity: 'error' }]);
});
