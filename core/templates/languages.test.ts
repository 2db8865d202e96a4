import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diagnose, examine } from '../diagnose/diagnose.ts';
import { Source } from '../model/source.ts';
import type { StartTag } from '../model/tag.ts';
import { OutputDocument } from '../output/output-document.ts';
import { SEEDED } from '../testing/markup.ts';
import { LANGUAGES, type LanguageName } from './languages.ts';

/** « and » mark the code. Each sample is a correct template. */
const SAMPLES: [LanguageName, string][] = [
  ['jinja', '<li«{% if a %}» class="on"«{% endif %}»>«{{ a<b }}» «{# <div> #}»«{{ {"a": {"b": "}}"}} }}»</li>'],
  ['jinja', '«{% comment "x" %}<table>{% endcomment %}»«{% raw %}»{{ a }}«{% endraw %}»«{%- set a = 1 -%}»'],
  ['jinja', '«{% if a %}»<a class="x"«{% else %}»<a class="y"«{% endif %}» href="/">b</a><h«{{ n }}»>c</h«{{ n }}»>'],
  ['jinja', '<style>@media print {#a { top: 0 }\n}</style>«{% trans "a" %}»«{% cache 5 %}»b«{% endcache %}»'],
  ['twig', '<«{{ tag }}»«{{ attributes }}»>«{% block title "a" %}»«{{ "a #{b}" }}»<twig:Alert /></«{{ tag }}»>'],
  ['nunjucks', '«---\ntitle: <a>\n---»\n«{% asyncEach a in b %}»«{{ c({ html: "<p>\n" }) }}»«{% endeach %}»'],
  [
    'liquid',
    '«{% include {{ a }}/b.md %}»«{% # <b> %}»«{% schema %}{"a": "<b>"}{% endschema %}»«{% case a %}»«{% when 1 %}»«{% endcase %}»',
  ],
  ['handlebars', '«{{#each a as |b|}}»«{{{ b }}}»«{{else}}»«{{!-- }} <b> --}}»«{{/each}}»\\{{a «{{> c d="}}"}}»'],
  ['handlebars', '«{{^a}}»<Card @b=«{{c}}» «{{on "click" d}}» />«{{/a}}»«{{{{raw}}}}»{{ «{{{{/raw}}}}»'],
  ['go', '«{{- /* <b> */ -}}»«{{range .A}}»«{{printf "}}" .}}»«{{else}}»«{{template "b" .}}»«{{end}}»'],
  ['erb', '«<% a.each do |b| %>»«<%= c if b %>»«<%# <b> %>»«<% end -%>»<p>&lt;%% «<%= d(1) { %>»e«<% } %>»</p>'],
  ['ejs', '«<% if (a < "{") { %>»<b>«<% } else { %>»<b>«<% } %>»«<%- c %>»</b>'],
  ['php', '«<?php if ($a): // ?>»<a href=«<?= "?>" ?>»>b</a>«<?php endif ?>»«<?php $c = <<<HTML\n</p>\nHTML;\n»'],
  [
    'blade',
    '«@if ($a->b(")"))»<x-card><x-slot:c>«{{ $d }}»</x-slot></x-card>«@else»«{!! $e !!}»«@endif» a@b.c @{{ f }}<i @click="g"></i>',
  ],
  [
    'blade',
    '«@section("a", "b")»«@forelse ($a as $b)»«{{-- <b> --}}»«@empty» «@php $c = "<b>"; @endphp» «@endforelse»',
  ],
  [
    'jsp',
    '«<%@ page a="b" %>»<a href="«<c:url value="/${a}"/>»">«${b < 1 ? "}" : c}»</a>«<%-- <b> --%>»«<c:if test="${a > 1}">»«</c:if>»',
  ],
  ['jsp', '«<% If a Then %>»<b>«<% Else %>»<b>«<% End If %>»</b>'],
  ['razor', '«@model List<A>»\n«@{ var a = B<C>(); }»<p title=«@(a)»>«@a.B("<")[0]». b@c.d @@e«@* <b> *@»</p>'],
  ['razor', '«@if (a < 1) {»\n<p>{ «@b» }</p>\n«} else {\n@C()»\n<D @bind-E=f «@onclick="() => G("h")"» />\n«}»'],
  [
    'vue',
    '<template><Title :a="b < 1" />«{{ a < "}}" }}»<p v-pre>{{ <b>c</b></p><span /></template><script>{{</script>',
  ],
  [
    'angular',
    '«@if (a < 1) {»<app-b [c]="d" />«}» «@else {»«{{ e }}»«}» «@let f = ";";» «{»g, plural, other «{»«{{g}}»«}»«}»',
  ],
  [
    'svelte',
    '«{#if a < 1}»<Input on:click=«{() => b("}")}»/>«{:else}»<p class="«{c}»">«{@html d}»</p>«{/if}»<style>p { top: 0 }</style>',
  ],
  [
    'astro',
    '«---\nconst a: Array<B> = [];\n---»\n«{a.map((b) => (»<p title="{">it\'s «{b}»</p>«))}»<C d=«{<E />}» />«{/* <b> */}»',
  ],
  ['astro', '«{a ?» <b>c</b> «:» «<>»<i>d</i><i>e</i>«</>»«}»'],
  ['thymeleaf', '<p th:text="${a}" /><th:block th:if="${b}" />«[[${c < 1}]]»«<!--/*--><b><!--*/-->»'],
  ['freemarker', '«<#if (a > 1)>»<a href="«<@url>»/«${b}»«</@url>»">c</a>«<#else/>»«<#-- <b> -->»«</#if>»[#d] a[@e]'],
  ['freemarker', '«[#assign d = [1]]»«[@e f=1 /]»«[#-- <b> --]»'],
  ['smarty', '«{if $a > 1}»«{l s="}"}»«{* <b> *}»«{/if}» { b }«{literal}»{c}«{/literal}»'],
  ['xml', '<?xml version="1.0"?><?php a ?><feed><link>a</link><script/><aB><![CDATA[<b>]]></aB><br></br></feed>'],
];

describe.each(['html5', 'jericho'] as const)('in the %s dialect', (dialect) => {
  test.each(SAMPLES)('%s: %s', (language, marked) => {
    const source = new Source(marked.replace(/[«»]/g, ''), { dialect, language, tagTypes: ['php'] });
    const code = source.getAllTags().filter(({ type }) => type.isServerTag);
    expect(code.map(String)).toEqual([...marked.matchAll(/«([^»]*)»/g)].map((match) => match[1]));
    // The jericho dialect rejects the attributes of frameworks.
    const problems = diagnose(source).filter(({ code }) => dialect === 'html5' || code !== 'rejected-tag');
    if (dialect === 'html5' || !/[@[]\w+\]?=/.test(marked)) expect(problems).toEqual([]);
  });
});

test.each(SAMPLES)('every state on the way to typing %s can be read: %s', (language, marked) => {
  const text = marked.replace(/[«»]/g, '');
  const pick = fc.sample(fc.nat(text.length), { ...SEEDED, numRuns: text.length + 1 });
  for (let length = 0; length <= text.length; length++) {
    // An editor holds what is typed so far, and often what stood after the caret already.
    for (const rest of ['', '</p>', text.slice(Math.max(length, pick[length]))]) {
      const typed = text.slice(0, length) + rest;
      const source = new Source(typed, { dialect: 'html5', language });
      const ranges = [...source.getAllTags(), ...examine(source).diagnostics];
      const isOutside = ({ begin, end }) => begin < 0 || end < begin || end > typed.length;
      expect(ranges.filter(isOutside), typed).toEqual([]);
    }
  }
});

test('every language has a sample', () => {
  expect(new Set(SAMPLES.map(([name]) => name))).toEqual(new Set(LANGUAGES.map(({ name }) => name)));
});

test('code has a kind, a name and content, and is no attribute', () => {
  const source = new Source('<a {{ b }} c={{ d }}>{% if e %}{# f #}{% endif %}</a>', { language: 'jinja' });
  expect(
    source
      .getAllStartTags()
      .slice(1, 5)
      .map((tag) => [tag.type.id, tag.name, String(tag.tagContent)]),
  ).toEqual([
    ['template-output', '{{', ' b '],
    ['template-output', '{{', ' d '],
    ['template-statement', '{%', ' if e '],
    ['template-comment', '{#', ' f '],
  ]);
  expect([...source.getFirstStartTag('a')!.attributes!].map(String)).toEqual(['c={{ d }}']);
});

test('a type that the program asks for is kept', () => {
  const source = new Source('<?php a ?><% b %>', { dialect: 'html5', language: 'php', tagTypes: ['php', 'server'] });
  expect(source.getAllTags().map(({ type }) => type.id)).toEqual(['php', 'server']);
});

test('a component keeps its case, and is not the element of that name', () => {
  const source = new Source('<Input>a</Input><input><MyCard />', { dialect: 'html5', language: 'vue' });
  expect(source.getChildElements().map(({ name, ending }) => `${name} ${ending}`)).toEqual([
    'Input end-tag',
    'input no-end-tag',
    'MyCard empty-element-tag',
  ]);
  expect(source.getAllElements('Input').map(String)).toEqual(['<Input>a</Input>']);
});

test('/> closes any element in Blazor, and not in a Razor page', () => {
  const endingIn = (name: string) =>
    new Source('<div />', { dialect: 'html5', language: 'auto', name }).getFirstElement()!.ending;
  expect([endingIn('A.razor'), endingIn('A.cshtml')]).toEqual(['empty-element-tag', 'missing']);
});

test.each([{}, { preset: 'mail' as const }])(
  'the text keeps output, and drops statements and comments: %o',
  (options) => {
    const textOf = (text: string, language: LanguageName): string[] => {
      const source = new Source(text, { dialect: 'html5', language });
      return [String(source.getRenderer(options)), String(source.getTextExtractor())];
    };
    expect(textOf('<p>Dear {% if a %}{{ a<b\n }},{% endif %}{# c #} hi</p>', 'jinja')).toEqual([
      'Dear {{ a<b }}, hi',
      'Dear {{ a<b }}, hi',
    ]);
    expect(textOf('<template><p>{{ a }} <Title>b</Title></p></template><script>c</script>', 'vue')).toEqual([
      '{{ a }} b',
      '{{ a }} b',
    ]);
  },
);

test('an edit leaves the code around it as it is', () => {
  const source = new Source('<a{% if b %} id="c"{% endif %} href={{ d }} title="{{ e("f") }}">', {
    dialect: 'html5',
    language: 'jinja',
  });
  const edited = (edit: (output: OutputDocument, tag: StartTag) => void): string => {
    const output = new OutputDocument(source);
    edit(output, source.getFirstStartTag('a')!);
    return String(output);
  };
  expect(edited((output, tag) => output.setAttribute(tag, 'id', 'g'))).toBe(
    '<a{% if b %} id="g"{% endif %} href={{ d }} title="{{ e("f") }}">',
  );
  expect(edited((output, tag) => output.removeAttribute(tag, 'href'))).toBe(
    '<a{% if b %} id="c"{% endif %} title="{{ e("f") }}">',
  );
});

test('a new attribute goes outside any block', () => {
  const source = new Source('<a {% if b %}id="c"{% endif %}>', { dialect: 'html5', language: 'jinja' });
  const output = new OutputDocument(source);
  output.setAttribute(source.getFirstStartTag('a')!, 'title', 'd');
  expect(String(output)).toBe('<a {% if b %}id="c"{% endif %} title="d">');
});
