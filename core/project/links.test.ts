import { describe, expect, test } from 'vitest';
import { languagesOfProject } from '../templates/project-signs.ts';
import { END, problemsIn, TOP } from './testing/problems.ts';

const ID = '<p id="main">a</p>';

/** A repeated id shows that the include was followed, and no other problem that the two halves were paired. */
test.each([
  ['a/b.php', "<?php include 'top.php'; ?>", 'a/top.php', "<?php include('./end.php') ?>", 'a/end.php'],
  [
    'a/b.php',
    "<?php require_once __DIR__ . '/../top.php'; ?>",
    'top.php',
    "<?php require dirname(__FILE__) . '/end.php';",
    'a/end.php',
  ],
  [
    'a/b/c.php',
    "<?php require dirname(__DIR__, 2) . '/top.php' ?>",
    'top.php',
    "<?php require(dirname(dirname(__FILE__)) . DIRECTORY_SEPARATOR . 'end.php') ?>",
    'a/end.php',
  ],
  [
    'a/b.php',
    "<?php $t = 'x'; // include 'no.php';\nrequire ROOT . '/inc/top.php'; ?>",
    'inc/top.php',
    "<?php include get_template_directory() . '/inc/end.php'; ?>",
    'inc/end.php',
  ],
  [
    't/parts/a.php',
    "<?php get_header( 'shop' ); ?>",
    't/header-shop.php',
    "<?php get_footer('none'); ?>",
    't/footer.php',
  ],
  [
    't/a.php',
    '<?php get_sidebar(); ?>',
    't/sidebar.php',
    "<?php get_template_part('p/end', null, ['a' => 1]); ?>",
    't/p/end.php',
  ],
  [
    'app/views/a.php',
    "<?php $this->load->view('p/top', $data); ?>",
    'app/views/p/top.php',
    "<?php echo view('p/end') ?>",
    'app/views/p/end.php',
  ],
  [
    'web/a/b.jsp',
    '<jsp:include page="/top.jsp" />',
    'web/top.jsp',
    '<%@ include file="../end.jspf" %>',
    'web/end.jspf',
  ],
  [
    'web/a.jsp',
    '<jsp:include page="top.jsp"><jsp:param name="a"/></jsp:include>',
    'web/top.jsp',
    '<c:import url="end.jsp"/>',
    'web/end.jsp',
  ],
  [
    'a.php',
    '<?php include "$root/inc/top.php"; ?>',
    'inc/top.php',
    "<?php include realpath(__DIR__ . '/end.php') ?>",
    'end.php',
  ],
  ['views/a/b.ejs', '<% include ../top %>', 'views/top.ejs', "<%- include('end.ejs', { a }) %>", 'views/a/end.ejs'],
  [
    'layouts/a.html',
    '{{- partial "top" . -}}',
    'layouts/_partials/top.html',
    '{{ partialCached "x/end.html" . }}',
    'layouts/partials/x/end.html',
  ],
  [
    'templates/a/b.tmpl',
    '{{template "base/top" .}}',
    'templates/base/top.tmpl',
    '{{template "end.html"}}',
    'templates/end.html',
  ],
  [
    '_layouts/a.html',
    '{% include top.html a=1 %}',
    '_includes/top.html',
    '{% include_relative end.html %}',
    '_layouts/end.html',
  ],
  [
    'sections/a.liquid',
    "{% render 'top', a: 1 %}",
    'snippets/top.liquid',
    "{% section 'end' %}",
    'sections/end.liquid',
  ],
  [
    'templates/a.tpl',
    "{include 'top.tpl'}",
    'templates/top.tpl',
    '{include file="file:end.tpl" a=1}',
    'templates/end.tpl',
  ],
  ['t/a/b.ftl', '<#include "/top.ftl">', 't/top.ftl', '<#include "end.ftl"/>', 't/a/end.ftl'],
  ['views/a.hbs', '{{> x/top a=1}}', 'views/partials/x/top.hbs', '{{> "end"}}', 'views/end.hbs'],
  [
    'app/views/a/b.html.erb',
    '<%= render "x/top", a: 1 %>',
    'app/views/x/_top.html.erb',
    "<%= render partial: 'end' %>",
    'app/views/a/_end.html.erb',
  ],
  [
    'resources/views/a/b.blade.php',
    "@include('x.top', ['a' => 1])",
    'resources/views/x/top.blade.php',
    "@includeIf('end')",
    'resources/views/end.blade.php',
  ],
  [
    'Views/A/B.cshtml',
    '<partial name="_Top" />',
    'Views/Shared/_Top.cshtml',
    '@await Html.PartialAsync("_End", Model)',
    'Views/A/_End.cshtml',
  ],
  [
    'a/templates/a/b.html',
    '{% include "top.html" with a=1 %}',
    'b/templates/top.html',
    "{% include 'a/end.html' %}",
    'a/templates/a/end.html',
  ],
  [
    'templates/a.html.twig',
    "{{ include('top.html.twig') }}",
    'templates/top.html.twig',
    "{% include 'end.html.twig' only %}",
    'templates/end.html.twig',
  ],
  ['src/a.njk', '{% include "top.njk" %}', 'src/_includes/top.njk', '{% include "./end.njk" %}', 'src/end.njk'],
  ['a/b.shtml', '<!--#include virtual="/top.html" -->', 'top.html', '<!--#include file="end.html" -->', 'a/end.html'],
])('%s follows %s', (page, first, top, last, end) => {
  const files = { [page]: `${first}\n${ID}\n${last}\n`, [top]: TOP, [end]: END };
  expect(problemsIn(files)).toEqual([`${page}:${first.split('\n').length + 1} warning duplicate-id`]);
});

const FORM = '<form></form>';
test.each([
  [
    'templates/a.html',
    `{% extends "b.html" %}{% block c %}${FORM}{% endblock %}`,
    'templates/b.html',
    '{% block c %}{% endblock %}',
  ],
  ['a.tpl', `{extends file="b.tpl"}{block name="c"}${FORM}{/block}`, 'b.tpl', '{block c}{/block}'],
  ['views/a.blade.php', `@extends('l.b') @section('c')${FORM}@endsection`, 'views/l/b.blade.php', "@yield('c')"],
  ['views/a.blade.php', `@extends('b') @section('c')${FORM}@stop`, 'views/b.blade.php', "@section('c') a @show"],
  ['app/views/a/b.html.erb', FORM, 'app/views/layouts/application.html.erb', '<%= yield %>'],
  [
    'app/views/a/b.html.erb',
    `<% content_for :c do %>${FORM}<% end %>`,
    'app/views/layouts/a.html.erb',
    '<%= yield :c %>',
  ],
  ['Views/A/B.cshtml', `@{ Layout = "_L"; }${FORM}`, 'Views/Shared/_L.cshtml', '@RenderBody()'],
  [
    'Views/A/B.cshtml',
    `@{ Layout = "_L"; }@section C {${FORM}}`,
    'Views/Shared/_L.cshtml',
    '@RenderSection("C", false)',
  ],
  [
    'layouts/a/list.html',
    `{{ define "main" }}${FORM}{{ end }}`,
    'layouts/_default/baseof.html',
    '{{ block "main" . }}{{ end }}',
  ],
  ['a.hbs', `{{!< default}}${FORM}`, 'default.hbs', '{{{body}}}'],
  ['views/a.handlebars', FORM, 'views/layouts/main.handlebars', '{{{body}}}'],
  ['views/a.ejs', `<% layout('l') %>${FORM}`, 'views/l.ejs', '<%- body %>'],
  ['templates/a.liquid', FORM, 'layout/theme.liquid', '{{ content_for_layout }}'],
])('%s stands in its layout: %s', (page, text, layout, slot) => {
  // A page that names no layout may be shown without one.
  const severity = /extends|layout|define|!</i.test(text) ? 'error' : 'warning';
  expect(problemsIn({ [page]: text, [layout]: `<form>${slot}</form>` })).toEqual([
    `${page}:1 ${severity} forbidden-nesting`,
  ]);
  expect(problemsIn({ [page]: text, [layout]: `<form></form>${slot}` })).toEqual([]);
});

test('front matter names a layout, and so does _ViewStart', () => {
  const jekyll = {
    'a.html': `---\nlayout: post\n---\n${FORM}`,
    '_layouts/post.html': '---\nlayout: base\n---\n<b>{{ content }}</b>',
    '_layouts/base.html': '<form>{{ content }}</form>',
  };
  expect(problemsIn(jekyll)).toEqual(['a.html:4 error forbidden-nesting']);
  const razor = {
    'Views/_ViewStart.cshtml': '@{ Layout = "_L"; }',
    'Views/Shared/_L.cshtml': '<form>@RenderBody()</form>',
  };
  expect(problemsIn({ ...razor, 'Views/A/B.cshtml': FORM })).toEqual(['Views/A/B.cshtml:1 warning forbidden-nesting']);
  expect(problemsIn({ ...razor, 'Views/A/B.cshtml': `@{ Layout = null; }${FORM}` })).toEqual([]);
});

test('each Go page fills the template that its base calls', () => {
  const page = (content) => `{{template "base" .}}{{define "content"}}${content}{{end}}`;
  const files = {
    'base.gohtml': '{{define "base"}}<form>{{template "content" .}}</form>{{end}}',
    'a.gohtml': page(FORM),
    'b.gohtml': page('<p>b</p>'),
  };
  expect(problemsIn(files)).toEqual(['a.gohtml:1 error forbidden-nesting']);
});

describe('nothing is said', () => {
  test.each([
    [
      'of a computed name',
      'a.php',
      "<?php include $dir . 'b.php'; include \"$x.php\"; include 'b' . $x . '.php'; ?>",
      'b.php',
    ],
    [
      'of an include in a comment or a string',
      'a.php',
      "<?php /* include 'b.php'; */ $a = \"include 'b.php';\"; ?><!-- <?php include 'b.php'; ?> -->",
      'b.php',
    ],
    ['of output that is caught', 'a.php', "<?php ob_start(); include 'b.php'; $a = ob_get_clean(); ?>", 'b.php'],
    ['of a result that is kept', 'a.php', "<?php $a = view('b'); ?>", 'Views/b.php'],
    ['of an include in a script', 'a.twig', "<script>{% include 'b.twig' %}</script>", 'b.twig'],
    ['of an include in a template element', 'a.twig', "<template>{% include 'b.twig' %}</template>", 'b.twig'],
    ['of an include in a macro', 'a.twig', "{% macro m() %}{% include 'b.twig' %}{% endmacro %}", 'b.twig'],
    ['of a name that is added to', 'a.twig', "{% include 'b.twig' ~ c %}", 'b.twig'],
    ['of a package’s template', 'views/a.blade.php', "@include('mail::b')", 'views/b.blade.php'],
    ['of an include in a filter', 'a.twig', "{% apply escape %}{% include 'b.twig' %}{% endapply %}", 'b.twig'],
    ['of an include in a tag of the project’s own', 'a.jsp', '<l:put><jsp:include page="b.jsp"/></l:put>', 'b.jsp'],
    [
      'of an include that a view catches',
      'a.php',
      "<?php $this->start('x'); include 'b.php'; $this->stop(); ?>",
      'b.php',
    ],
    ['of a file that an inline partial replaces', 'a.hbs', '{{#*inline "b"}}x{{/inline}}{{> b}}', 'partials/b.hbs'],
    ['of a path that leads out of the project', 'a.php', "<?php include '../b.php'; ?>", 'b.php'],
  ])('%s', (_, page, include, partial) => {
    expect(problemsIn({ [page]: `<form>${include}</form>`, [partial]: FORM })).toEqual([]);
  });

  test.each([
    [
      'a project’s templates may override an app’s',
      'a/templates/a.html',
      '{% include "b.html" %}',
      'a/templates/b.html',
      'templates/b.html',
    ],
    [
      'a constant may stand for either folder',
      'x/a.php',
      "<?php include X . '/inc/b.php' ?>",
      'inc/b.php',
      'x/inc/b.php',
    ],
  ])('where %s', (_, page, include, one, other) => {
    expect(problemsIn({ [page]: `<form>${include}</form>`, [one]: FORM })).toHaveLength(1);
    expect(problemsIn({ [page]: `<form>${include}</form>`, [one]: FORM, [other]: '' })).toEqual([]);
  });

  test('of a block in a component, which is not the layout’s', () => {
    const page = `{% extends 'b.twig' %}{% block a %}<twig:Card>{% block b %}${FORM}{% endblock %}</twig:Card>{% endblock %}`;
    expect(
      problemsIn({ 'a.twig': page, 'b.twig': '{% block a %}{% endblock %}<form>{% block b %}{% endblock %}</form>' }),
    ).toEqual([]);
  });

  test('of a name that fits several files equally, unless includeRoots says which', () => {
    const files = { 'a.twig': "<form>{% include 'b.twig' %}</form>", 'x/b.twig': FORM, 'y/b.twig': '' };
    expect(problemsIn(files)).toEqual([]);
    expect(problemsIn(files, { includeRoots: ['./x/'] })).toEqual(['a.twig:1 error forbidden-nesting']);
  });
});

test('a root of templates comes before a folder further in, and the nearest of several before the others', () => {
  const page = "<form>{% include 'b.html' %}</form>";
  expect(problemsIn({ 'templates/x/a.html': page, 'templates/x/b.html': FORM, 'templates/b.html': '' })).toEqual([]);
  const themes = { 'one/pages/a.html': page, 'one/templates/b.html': FORM, 'two/templates/b.html': '' };
  expect(problemsIn(themes)).toEqual(['one/pages/a.html:1 error forbidden-nesting']);
});

test.each([
  [{ 'app/a.ts': "@Component({ templateUrl: './x/b.html' })" }, 'app/x/b.html', 'angular'],
  [{ 'app/a.ts': "module.component({ templateUrl: './b.html' })" }, 'app/b.html', undefined],
  [{ 'web/angular.json': '' }, 'web/src/app/a.html', 'angular'],
  [{ 'web/angular.json': '' }, 'web/src/index.html', undefined],
  [{ 'site/hugo.toml': '' }, 'site/layouts/partials/a.html', 'go'],
  [{ 'manage.py': '' }, 'layouts/partials/a.html', undefined],
  [{}, '_includes/a.html', 'liquid'],
  [{ 'eleventy.config.js': '' }, '_includes/a.html', undefined],
])('beside %j, the project says that %s is %s', (others, path, language) => {
  expect(languagesOfProject([...Object.keys(others), path], new Map(Object.entries(others))).get(path)).toBe(language);
});

test('a file is read in the language that its project tells', () => {
  expect(problemsIn({ 'src/app/a.html': '<app-a />' })).toHaveLength(1);
  expect(problemsIn({ 'src/app/a.html': '<app-a />', 'angular.json': '' })).toEqual([]);
  expect(problemsIn({ 'a.inc': '<app-a /><b>' }, { languageOf: () => 'angular' })).toEqual([
    'a.inc:1 error missing-end-tag',
  ]);
});
