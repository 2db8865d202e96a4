import { expect, test } from 'vitest';
import { problemsOf } from '../diagnose/testing/underline.ts';
import { Source } from '../model/source.ts';
import { namesOtherKind } from './file-names.ts';

/* What each language's own engine accepts, and what it refuses. */

const found = (name, text) =>
  problemsOf(text, { language: 'auto', name, tagTypes: ['php', 'server'] })
    .filter(({ severity }) => severity !== 'info')
    .map(({ severity, code }) => `${severity} ${code}`);

const ACCEPTED = {
  'a.blade.php': [
    "@unlessdisk('a') <hr> @enddisk",
    '@If($a) x @ElseIf($b) y @ENDIF',
    '@if($a) x @else, y @endif!',
    '@if($a)x @else-y @endif-z',
    '@foreach($a as $b){{ $b }}@endforeach: done',
    '<p>@auth hi @endauth.</p>',
    "@section('a', __('x', ['a'=>1]))\n@section(foo(1,2))\n<p>x</p>@endsection",
    "@section('a')<p>x</p>@Stop",
    "@push($a, '<b>')",
    "@prepend('a', 'x')",
    "@slot($n, 'x')",
    "@pushIf($a, 's')<p>a</p>@elsePushIf($b,'t')<p>b</p>@elsePush('u')<p>c</p>@endPushIf",
    "@prependOnce('s')<p>a</p>@endPrependOnce",
    "@fragment('a')<p>a</p>@endfragment",
    "@session('a')<p>a</p>@endsession @error('x')<p>b</p>@else c @enderror",
    "@lang\nhello\n@endlang @lang('a') @lang(['a'=>1]) x @endlang",
    "@componentFirst(['a'])<p>x</p>@endComponentFirst",
    '<script type="application/ld+json">{"@context": "x", "@@type": "y"}</script>',
    '@forelse($a as $b) x @Empty y @endforelse',
    '@switch($a) @case(1) a @break @default b @endswitch',
    '@admin\n<p>a</p>\n@else\n<p>b</p>\n@endadmin',
    '@admin\n<p>a</p>\n@endif',
    "@role('a')<p>a</p>@elserole('b')<p>b</p>@endrole",
    "@hasrole('a')<p>a</p>@else x @endhasrole",
    '@if ($a)<p>a</p>@elseif ($b)x @endif@if($c)y @endif',
    '@php($a = 1)\n<p>x</p>',
    '@php if ($a): @endphp <p>x</p> @php endif; @endphp',
    '<img @error="a" @show.window="b" @empty="c"> me@if.com a@endif.com',
    '<x-slot name="a">x</x-slot><x-slot:b>y</x-slot:b><livewire:foo /><x-a.b :c="$d->e" />',
    '@if\n($a) x @endif',
    '@verbatim <p>{{ a }} @if</p> @endverbatim',
    "@isset($a) x @endisset @empty($a) y @endempty @env('a') z @endenv @production p @endproduction @once o @endonce",
    "@can('a') x @elsecan('b') y @endcan @cannot('a') x @endcannot @canany([]) x @endcanany",
    "@section('a')x @show @section('b')y @append @section('c')z @overwrite",
    '@while($a) @continue($b) @break($c) @endwhile',
    '@if($a)<p>x</p> @endif()',
    "@island x @placeholder y @endplaceholder @endisland @persist('a') x @endpersist @script\nx\n@endscript",
    '@if ($a)<b>x</b>@php $n++; @endphp@endif',
    "@if($a) @component('b') @endif x @if($a) @endcomponent @endif",
    "@slot('a', null, ['b' => 1]) x @endslot @hasStack('a') x @endif",
  ],
  'a.php': [
    '<p><?while ($a) {?>b<?}?><?if ($c):?><b id=d><?elseif ($e):?><b><?else:?><b><?endif ?></b></p>',
    "<div><?php $a = <<<'eot'\n ?> </p> it's\n  eot . \"x\"; ?></div>",
    '<div><?php f(<<<A\nAB\nB;\nA, 1); ?></div>',
    '<?php foreach ($a as $b) $c = $d ? f($e) : 1; while ($x) $y = $z ? (1) : 2; ?>',
    '<?php if ($a) { } else $b = $c ? f() : g(); ?>',
    '<?php if ($a) b(); else foreach ($x as $y): ?>x<?php endforeach ?>',
    '<?php if ($a): ?>a<?php else: if ($b): ?>b<?php endif; endif ?>',
    '<?php switch ($a): case A::B: ?>a<?php break; default: ?>b<?php endswitch; ?>',
    '<?php switch ($a) { case $b ? 1 : 2: ?>a<?php break; } ?>',
    '<?php declare(ticks=1): ?>a<?php enddeclare; ?>',
    '<?php function a(): void { ?>a<?php } function b(): ?string { return match($a) { default => 1 }; } ?>',
    "<?php enum A: string { case B = 'b'; case C; } a: goto a; ?>",
    "<?php f(default: 1, if: 2); $o->endif(); A::endif(); $a = `ls ?> '`; ?>",
    "<?php #[Attr('?>')] class A { const ENDIF = 1; public function endif() {} function if($a): int {} } ?>",
    '<?php $a = "{$b["c"]} {$d[\'"\']}"; ?><p>x</p>',
    '<?php // it\'s ?><p>x</p><?php # " ?><p>y</p>',
    '<?php do { ?>a<?php } while ($a); try { ?>b<?php } catch (E $e) { ?>c<?php } finally { ?>d<?php } ?>',
    '<?PHP IF ($a): ?>a<?Php ENDIF ?>',
    '<?php if ($a) /* c */ : ?>a<?php endif ?>',
    '<?php if (array_filter($a, function ($b) { return $b; })): ?>a<?php endif ?>',
    '<?php foreach (array_map(function ($b) { return $b; }, $c) as $d) { ?>a<?php } ?>',
    '<code>if (a) ?> b</code>',
    '<table><?php if (!$a): ?></table><?php return; endif ?><tr><td>a</td></tr></table>',
    "<div><?php if (!$a) { ?></div><?php die('x'); ?><?php } ?></div>",
    '<ul><?php foreach ($a as $b) { ?><li><b><?php if ($c) { ?></b></li><?php continue; } ?></b></li><?php } ?></ul>',
    '<?php use A\\{B, C}; ?><pre>&lt;?php <?= $a ?> ?></pre>',
  ],
  'a.component.html': [
    '@if (a) {x} @else if (b; as c) {y} @else {z} @for (a of b; track a) {x} @empty {y}',
    '@defer (on viewport) {a} @placeholder (minimum 1s) {b} @loading {c} @error {d}',
    '@switch (a) { @case (1) @case (2) {x} @default {y} } @switch (b) { @default never; }',
    '@if (a) {x} <!-- c --> @else {y}',
    "<p>{{ `a ${b} }}` }} {{ '{' }} {{ {a: {b: 1} } | json }} {{a<b}}</p>",
    '<p>{n, plural, =0 {<b>none</b>} other {{{n}} <i>x</i>}}</p><textarea>{ a</textarea>',
    '<svg><style>a { b: c }</style></svg><div ngNonBindable><div>{</div>{{</div>',
    '<p>write to a@if.com, or @if you like</p>',
    '<a [class.w-1/2]="a" [class.bg-[url(\'b\')]]="c"></a><markdown [src]=d/>',
    '<p i18n>{a, select, b {c} other {{d, plural, other {{{d}} e}}}}</p>',
  ],
  'a.cshtml': [
    '<script>@foreach (var a in b) { <text>{ a: @a },</text> } @if (x) { @:if (a<b) {\n }\n</script><p>x</p>',
    '<option @if (a) { <text>selected</text> }>x</option><a class="@if(a){<text>b</text>}">c</a>',
    '<style>@@media print { a { b: @c } } @if (a) { <text>a > b { c: d }</text> }</style>',
    '@{ var a = b is <C and >D; var e = f switch { <G => 1, >= H or\n<I => 2 }; List<int> x = new(); }<p>a</p>',
    '@{ if (a\n <b) { } var s = $@"a""{b}"; var c = \'"\'; var d = \'}\'; }<p>a</p>',
    '@if (a) { <text><div></text> } else { @:<div>\n } </div>',
    '@do { <p>a</p> } while (b); @try { <p>a</p> } catch (E e) { <p>b</p> } finally { }',
    '@switch (a) { case 1: <p>a</p> break; default: <p>b</p> break; }',
    '@using (Html.BeginForm()) { <input> } @await Html.PartialAsync("a") @(a < b ? "<" : "")',
    "@{\n#region it's\n var a = 1;\n#endregion\n}<p>a</p>",
    '@{ Func<dynamic, object> f = @<b>@item</b>; }<p>@f(1)</p>',
    '@if (a) { <input @if (b) { <text>c="d"</text> } /> @e <text>f</text> @G()<br /> }',
    '<div><avatar user="@A" /></div>',
  ],
  'a.razor': [
    '<A B=@c/><A B=1/><A T="List<int>" @bind-V:after="() => F("a")" />',
    '@code { RenderFragment f = @<p>a</p>; void G<T>(T a) where T : class { } }',
  ],
  'a.html.j2': [
    '{#a\n<b>#}{#-a\n<b>-#}{#\n<b>#}<script>{#a\n</script>#}</script>',
    '{% trans count=1 %}<b id=a>a</b>{% pluralize %}<b id=a>b</b>{% endtrans %}{% with %}{% endwith %}',
    '{% set a %}x{% endset %}{% set b | upper %}x{% endset %}{% set c, d = 1, 2 %}{% filter upper %}x{% endfilter %}',
    '{% set a | replace(b="c") %}x{% endset %}{% block a scoped %}{% endblock a %}{% call(u) f() %}{% endcall %}',
    '{% raw %}{% endverbatim %}{{{% endraw %}{%+ if a +%}x{%+ endif %}',
  ],
  'a.html': [
    '{% load i18n %}{% trans "a" %}{% trans b %}{% translate "a" as c %}{% trans with_x %}{% trans "a" as b %}{% trans x|y noop %}{% trans from_date %}',
    "{% load a %}{% cache 5 a %}x{% endcache %}{% language 'a' %}x{% endlanguage %}{% ifchanged %}a{% else %}b{% endifchanged %}",
    '{% if a %}{% match b %}{% when Some with (c) %}<p>a</p>{% when None %}{% endmatch %}{% else if d %}{% endif %}{% call foo(1) %}',
    '{% load a %}{% comment %}{% if %}<b>{% endcomment %}<style>@media a {#b{c:d}}\n</style>{# x #}',
    '{% load a %}<p title="{% trans \'it\\\'s\' %}">{{ a|default:"}}" }}</p>{% blocktrans with a=b %}x{% endblocktrans %}',
    '<p>Write {{#name}} here</p>',
    '<p>Write {% if a %} here</p>',
    '<p>Write {{! here</p><p>b</p>',
    "<head><title>a</title>%sveltekit.head% ${x} @@include('a.html')</head><body></body>",
    '<input onclick={ a } b={ c }><a href={`a ${b}`} onClick={() => a("b")}>x</a>',
    '{% verbatim a %}{% endverbatim %}{{ {% endverbatim a %}',
  ],
  'a.html.twig': [
    '{% embed \'a\' %}{% endembed %}{% apply upper %}a{% endapply %}{% with {a:1} %}{% endwith %}{% guard function a %}{% else %}{% endguard %}{% cache "a" %}{% endcache %}{% sandbox %}{% endsandbox %}',
    "{% trans %}a{% endtrans %}{% trans with {'a': 1} from 'b' %}a{% endtrans %}{% trans 'a' %}{% trans a %}{% types {a: 'b'} %}",
    "{% js 'a.js' %}{% js url %}{% css %} a>b<c {} {% endcss %}{% js at endBody %}a<b{% endjs %}<p>a</p>",
    '{% script %}for (i<a.length;;){}{% endscript %}<p>a</p>',
    '{% set a = {\n # it\'s\n b: 1 } %}<p>it\'s</p>{{ "a #{b ? "c" : "}}"}" }}',
    "{% block a 'b' %}{% block c d|e %}{% block f -%}x{% endblock %}{% set x %}<div>{% endset %}",
    '{% nav a in b %}<li>{% ifchildren %}<ul>{% children %}</ul>{% endifchildren %}</li>{% endnav %}{% paginate a as b %}{% switch a %}{% case 1 %}{% default %}{% endswitch %}',
  ],
  'a.liquid': [
    "{{ a | replace: '\\', '/' }}<p>it's</p>{{ 'b' }}{% liquid\n if a\n # it's\n echo '<b>'\n endif\n%}",
    "{% paginate a by 5 %}{% form 'a' %}{% endform %}{% endpaginate %}{% tablerow a in b %}{% endtablerow %}{% unless a %}{% elsif b %}{% endunless %}",
    "{% section 'a' %}{% sections 'b' %}{% layout none %}{% content_for 'blocks' %}{% block a %}{% endblock %}{% style %}a<b{% endstyle %}",
    "{% include a.html b=it's %}<div>{% include c.html d='x' %}</div>",
    '{% comment %}<b>{% comment %}a{% endcomment %}</b>{% endcomment %}<hr>',
    '{% capture a %}<ul>{% endcapture %}<hr>',
  ],
  'a.html.erb': [
    '<%= f(%i[if do end], %q(it\'s {), %(a "b), %r{\\{}, %w(a(b) end)) %><%= a % (b) %>',
    '<% a = [if b then 1 else 2 end] %><% f(a, unless b then 1 end) %><% x = y || begin 1 end %><% z = a ? if b then 1 end : 2 %>',
    '<%= a if b %><%= c.empty? if d %><%= f(a: 1) unless b %><% next if a %><%= :a if b %><%= a[1] if b %><% x.each do |y| next if y %><% end %>',
    '<% case a when 1 %>a<% when 2 then %>b<% else %>c<% end %><% case a %><% in [b] %>x<% end %>',
    "<%= <<~TEXT\n it's the end\n if x\nTEXT\n%><p>a</p><%= a <<b %>",
    '<% begin %>a<% rescue => e %>b<% ensure %>c<% end %><% while a do %>x<% end %><% a.each { |b| %>x<% } %>',
    '<%= f(class: "a", if: b, end: c, for: d) %><%= a.end %><%= "#{a ? "it\'s" : \'end\'}" %><% # it\'s the end %>',
    "<%= a.split(/'/).each do |b| %>x<% end %><%= c.gsub /'/, '' %><% if d =~ /end/ %>x<% end %><%= e ? ?' : ?\" %>",
    '<% class A; def b; end; end %><% def c = 1 %><% for a in b do %>x<% end %><% -> do %>x<% end.call %>',
    '<%= content_tag :a,\n b do %>x<% end if c %><%% if a %><%= a&.end %><% a = b if c; d = e %>',
    '<% if a\n .b %>x<% end # done %><%- if a -%>x<%- end -%><%= { if: 1 }.to_json %><%= a rescue b %>',
    '<%\n=begin %><b><%\n=end %><%= f a: if b then 1 else 2 end %>',
  ],
  'a.html.eex': [
    '<%= if a do %>x<% else %>y<% end %><%= case a do %><% 1 -> %>x<% _ -> %>y<% end %><%= f a, fn g -> %>x<% end %><%= if a, do: b %>',
  ],
  'a.svelte': [
    "{`a${`b${`c${d}`}`}}`}<p>{a.replace(/}/g, '')}</p>{/a/.test(b)}",
    '<a /* > it\'s */ b="c" // "\n href=//x>d</a>',
    '{#await a then b}x{/await}{#each a as {b, c}}x{:else}y{/each}{#snippet a()}x{/snippet}{@render a()}{#key a}x{/key}<svelte:element this={a}/>',
    '<script lang="ts" generics="T extends { a: Array<B> }">let a = `</p>`</script><textarea>{a}<b></textarea>',
    '<template lang="pug">\na(if="b<c")\n</template>',
  ],
  'a.astro': [
    "---\nconst a = '---';\n---\n{a.map((b) => <li>{`${b}<i>${`}`}`}</li>)}<A b=c/>{a < b ? <p>a</p> : <p>b</p>}",
    '\n\n---\nlet a: B<C>\n---\n<math><mi>{</mi><math></math>}{</math>',
    '{a.map(<T,>(b: T) => b)}{c as Array<D>}<!-- { --><script>{</script>',
    '<!-- a -->\n---\nlet b: C<D>;\n---\n<Code is:raw>{ <b> </Code>',
  ],
  'a.ftl': [
    '<#if (a > 1) <#-- > -->>x</#if><#assign a = r"\\"><p>"</p>${a <#-- } -->}',
    '[#ftl][#if a]<script>a<@b</script>[/#if][@a/]',
    '<p>${a}</p><script>$("a[@href]"); x[#a]</script>',
    '<#list a><#items as b>x<#sep>,</#items><#else>y</#list><#list a as b><#sep>,</#sep></#list><#switch a><#on 1>x<#default>y</#switch>',
    '<#attempt>a<#recover>b</#attempt><#noAutoEsc>a</#noAutoEsc><#macro a b=1>x<#nested></#macro><@a; b>x</@><#assign a in b>x</#assign><#assign x++>',
    '<#list a?filter(b -> b.c) as d>x</#list><#list a as b>x</#list><#foreach a in b>x</#foreach><#if a gt 1>x<#elseIf b>y</#if>',
  ],
  'note.html': [
    '{{- /* {% a %} {{< b >}} */ -}}<p>{{ .A }}</p>',
    '{{ $a := printf "{%s}" .B }}{{ with .A }}x{{ else with .B }}y{{ end }}{{ range .A }}{{ break }}{{ end }}',
    '{{ `\n}}\n` }}{{ block "a" . }}x{{ end }}{{ if .A -}}x{{- else if .B }}y{{ end -}}',
    '{{ partial "a.html" . }}<p>{{ i18n "a" }}</p>{{ with site.A }}x{{ end }}',
  ],
  'a.hbs': [
    '{{#if a}}x{{else if b}}y{{/if}}{{#> a}}x{{/a}}{{#*inline "a"}}x{{/inline}}{{^a}}x{{/a}}{{#[a b]}}x{{/[a b]}}',
  ],
  'a.mustache': ['{{=<% %>=}}<p>{{ a</p>'],
  'a.vue': [
    '<template><A v-slot:[`a.${b}`]="c" :[\'a\'+b]="c" @[\'x\']="d"/></template>',
    '<template><div v-pre><div></div>{{</div></template>\n<docs>\n# <a>\n</docs>',
    '<template lang="pug">\na(v-if="b<c")\n</template>',
  ],
  'a.njk': [
    '---json\n{"a":"<b>"}\n---\n{% raw %}<li{% if a %} b{% endif %}>x</li>{% endraw %}{% asyncAll a in b %}{% endall %}',
    '{% raw %}{% raw %}a{% endraw %}{% endraw %}',
  ],
  'app.html': ['<h1>{{ a() }}</h1><router-outlet />'],
  'a.gohtml': ['{{ if .A }}<a {{ else }}<span {{ end }}id=b>c{{ if .A }}</a>{{ else }}</span>{{ end }}'],
};

test.each(Object.entries(ACCEPTED).flatMap(([name, texts]) => texts.map((text) => [name, text])))(
  '%s has no problem in %j',
  (name, text) => expect(found(name, text)).toEqual([]),
);

test.each([
  ['a.blade.php', "@fragment('a')<p>a</p>"],
  ['a.blade.php', "@session('a')<p>a</p>"],
  ['a.blade.php', "@pushIf($a,'b')<p>a</p>"],
  ['a.blade.php', '@once\n<p>a</p>'],
  ['a.component.html', '@empty {y}'],
  ['a.component.html', '@if (a) {x}<p>a</p>@else {y}'],
  ['a.html.j2', '{% call f() %}<p>x</p>{{ a }}'],
  ['a.html.j2', '{% autoescape true %}<p>x</p>'],
  ['a.html', '{% load a %}{% localize on %}<p>x</p>'],
  ['a.html', '{% load a %}{% language "de" %}<p>x</p>'],
  ['a.html', '{% load a %}{% timezone "de" %}<p>x</p>'],
  ['a.html', '{% load a %}{% partialdef a %}<p>x</p>'],
  ['a.html.twig', '{% with %}<p>x</p>'],
  ['a.html.twig', "{% cache 'a' %}<p>x</p>"],
  ['a.html.twig', '{% guard function a %}<p>x</p>'],
  ['a.liquid', '{% paginate a by 5 %}<p>a</p>'],
  ['a.liquid', '{% tablerow a in b %}<p>a</p>'],
  ['a.svelte', '<p>a</p>{:else}'],
  ['a.ftl', '<#outputFormat "HTML"><p>a</p>'],
  ['a.component.html', '@else {a}'],
  ['a.liquid', "{% form 'a' %}<hr>"],
  ['a.html.twig', "{% embed 'a' %}<hr>"],
  ['a.html.j2', '{% trans %}a'],
  ['a.blade.php', "@context('a')<hr>"],
  ['a.hbs', '<p>{{</p>'],
])('%s has one mistake in its code in %j', (name, text) => {
  expect(found(name, text)).toEqual([
    expect.stringMatching(/^error (?:unclosed-block|stray-block-end|unclosed-server-tag)$/),
  ]);
});

test('a language that rests on one broken sign gives no error', () => {
  expect(found('a.html', '<p>{{#name}} opens a section</p>')).toEqual(['warning unclosed-block']);
  expect(found('a.html', '<p>{{#name}} opens {{name}}</p>')).toEqual(['error unclosed-block']);
  expect(found('a.hbs', '<p>Write {{#name}} here</p>')).toEqual(['error unclosed-block']);
  expect(found('a.html', '<p><?php f(); </p>')).toEqual(['error unclosed-server-tag']);
});

test.each([
  ['<h1>{{ a }}</h1> @if(b){ <app-c /> }', 'angular'],
  ['{{/* {{% note %}} */}}<p>{{ .Inner }}</p>', 'go'],
])('%s is %s', (text, language) =>
  expect(new Source(text, { language: 'auto', name: 'a.html' }).language).toBe(language),
);

test.each([
  ...['a.js.erb', 'a.scss.erb', 'a.yml.j2', 'A.TXT.twig', 'a.ts.hbs', 'a.js.blade.php', 'b/Dockerfile.j2'].map(
    (name) => [name, true],
  ),
  ...['a.html.erb', 'a.cs.erb', 'js.php', 'a.js/b.erb', 'chart.js.html', 'a.tpl.php', 'a.js.vue'].map((name) => [
    name,
    false,
  ]),
])('%s is a template of something other than markup: %s', (name, isOther) =>
  expect(namesOtherKind(name)).toBe(isOther),
);
