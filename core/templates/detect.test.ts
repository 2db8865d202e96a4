import { expect, test } from 'vitest';
import { diagnose } from '../diagnose/diagnose.ts';
import { Source } from '../model/source.ts';
import { Parser } from '../parser.ts';

const detected = (name: string | undefined, text: string): string =>
  new Source(text, { language: 'auto', name }).language;

test.each([
  ['a.blade.php', 'blade'],
  ['C:\\site\\A.PHP', 'php'],
  ['a.phtml', 'php'],
  ['a.rhtml', 'erb'],
  ['a.volt', 'twig'],
  ['a.asp', 'jsp'],
  ['a.html.twig', 'twig'],
  ['a.component.html', 'angular'],
  ['a.tpl', 'smarty'],
  ['a.tmpl', 'go'],
  ['a.svg', 'xml'],
  ['https://example.com/a.php?b=c.vue', 'html'],
  ['a.html', 'html'],
])('%s is %s', (name, language) => expect(detected(name, '<p>a</p>')).toBe(language));

test.each([
  ['<p>{{ a }}</p>', 'jinja'],
  ['<p {% if a %}hidden{% endif %}>', 'jinja'],
  ['{% assign a = 1 %}', 'liquid'],
  ['---\ntitle: A\n---\n<p>a</p>', 'liquid'],
  ['{{#if a}}{{/if}}', 'handlebars'],
  ['{{ if .A }}{{ end }}', 'go'],
  ['<p v-if="a">{{ a }}</p>', 'vue'],
  ['{% if a %}<p v-if="a">{{ a }}</p>{% endif %}', 'jinja'],
  ['<p *ngIf="a">', 'angular'],
  ['<p th:text="${a}">', 'thymeleaf'],
  ['<?php a() ?>', 'php'],
  ['<% if a %><% end %>', 'erb'],
  ['<% if (a) { %><% } %>', 'ejs'],
  ['<%@ page %>', 'jsp'],
  ['<#if a></#if>', 'freemarker'],
  ['<?xml version="1.0"?><feed/>', 'xml'],
  ['<?xml version="1.0"?><html><br></html>', 'html'],
  ['<p>{a: 1} @if desk@example.org ${a}</p>', 'html'],
  ['<script>{{ a }}</script><style>{% a %}</style><pre>{{ a }}</pre><code><b>{{ a }}</b></code>', 'html'],
])('%s is %s', (text, language) => expect(detected(undefined, text)).toBe(language));

test('an extension that several languages use gives way to the content', () => {
  expect(detected('a.tpl', '{{ range .A }}{{ end }}')).toBe('go');
});

test('without the option the source is plain HTML, and only the diagnosis looks for a language', () => {
  const text = '<p>{# <div> #}{{ a }}</p>';
  expect(new Source(text).getAllStartTags().map(({ name }) => name)).toEqual(['p', 'div']);
  expect(new Source(text).language).toBe('html');
  expect(diagnose(new Source(text))).toEqual([]);
  expect(diagnose(new Source(text, { language: 'html' }))).not.toEqual([]);
});

test('the option works through a Parser and from bytes', async () => {
  const bytes = new TextEncoder().encode('<p>{a}</p>');
  expect(Source.fromBytes(bytes, { language: 'auto', name: 'A.svelte' }).language).toBe('svelte');
  expect((await new Parser({ language: 'auto' }).parse(new File([bytes], 'A.astro'))).language).toBe('astro');
});

test('an unknown language is refused, with the known ones', () => {
  const options = { language: 'pug' as never };
  expect(() => new Source('', options)).toThrow(/Unknown language "pug". Use one of: auto, html, angular, .* xml\./);
  expect(() => new Parser(options)).toThrow('Unknown language');
});
