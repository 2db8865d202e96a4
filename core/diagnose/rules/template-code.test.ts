import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Source } from '../../model/source.ts';
import type { LanguageName } from '../../templates/languages.ts';
import { SEEDED } from '../../testing/markup.ts';
import { applyEdits } from '../../text/range.ts';
import { diagnose } from '../diagnose.ts';
import { legalPage, slip } from '../testing/pages.ts';
import { outcomeOf } from '../testing/underline.ts';

test.each<[LanguageName, string, string]>([
  ['jinja', '<p>{{ a «|}} »</p>{{ b }}', 'unclosed-server-tag'],
  ['jinja', '<p>{{ a }«|}»</p>', 'unclosed-server-tag'],
  ['jinja', '<a href="{{ a«| }}»" id="b">c</a>', 'unclosed-server-tag'],
  ['erb', '<p><%= a %«|>»</p>', 'unclosed-server-tag'],
  ['php', '<p><?php a(); «|?> »</p>', 'unclosed-server-tag'],
  ['svelte', '<p>{a«|}»</p>', 'unclosed-server-tag'],
  ['jinja', '<ul>\n  {% for a in b %}\n    <li>a</li>«|\n  {% endfor %}»\n</ul>', 'unclosed-block'],
  ['go', '{{if .A}}\n  {{if .B}}\n    b«|\n  {{end}}»\n  c\n{{end}}', 'unclosed-block'],
  ['erb', '<% if a %>\n  b\n«  <% end %>\n|»<% end %>', 'stray-block-end'],
  ['jsp', '<c:if test="a">\n  b«|\n</c:if>»\n<p>c</p>', 'missing-end-tag'],
  ['jinja', '{% if a %}\n  <b>c</b>\n{% else %}\n  <b>d«|</b>»\n{% endif %}', 'missing-end-tag'],
  ['jinja', '<div>\n  {% if a %}\n    <div>\n      <p>b</p>«|\n    </div>»\n  {% endif %}\n</div>', 'missing-end-tag'],
  ['razor', '@if (a) {\n  <div>\n    <p>b</p>«|\n  </div>»\n}\n<p>c</p>', 'missing-end-tag'],
  ['vue', '<template>\n  <MyCard>\n    <p>a</p>\n  </«MyCrad|MyCard»>\n</template>', 'misspelt-tag'],
  ['jinja', '<a class="a {{ b }}«" class="| »c">d</a>', 'duplicate-attribute'],
])('%s: %s', (language, marked, code) => {
  const [written, meant] = ['$1', '$2'].map((side) => marked.replace(/«([^|»]*)\|([^»]*)»/g, side));
  expect(outcomeOf(written, { language })).toEqual({ codes: [code], fixed: meant });
});

test.each([
  ['{% if a %}<div id=a>{% elif b %}<div id=a>{% else %}<div id=a>{% endif %}</div>', []],
  ['{% if a %}<a>{% else %}<span>{% endif %}b{% if a %}</a>{% else %}</span>{% endif %}', []],
  ['{% if a %}<div class=a>{% endif %}{% if not a %}<div class=b>{% endif %}</div>', []],
  ['<table><tr>{% for a in b %}<td>a</td>{% if c %}</tr><tr>{% endif %}{% endfor %}</tr></table>', []],
  ['{% for a in b %}{% if a.first %}<ul>{% endif %}<li>a</li>{% if a.last %}</ul>{% endif %}{% endfor %}', []],
  ['{% block a %}<div>{% endblock %}</div>', []],
  ['{% block form-open %}<form>{% endblock %}{% block a_end %}</div>{% endblock %}', []],
  ['{% with a=b %}\n  <p>c</p>\n  {% endwith %}', []],
  ['{% macro card_start(a) %}<div>{% endmacro %}', []],
  ['{% block form-open %}<p>a</p></form>{% endblock %}', ['stray-end-tag']],
  ['{% block start_page %}<div>a{% endblock %}', ['missing-end-tag']],
  ['{% load a %}<!DOCTYPE html><table>{{ rows }}</table>', []],
  ['<p {% if a %}class=a{% else %}class=b{% endif %} id="{{ a }}"></p><p id="{{ a }}"></p>', []],
  ['<p id=a></p>{% if a %}<p id=a></p>{% endif %}', ['duplicate-id']],
  ['{% if a %}<div>{% endif %}</div>', ['unbalanced-branch']],
  ['{% if a %}<div>{% else %}</div>{% endif %}', ['missing-end-tag', 'stray-end-tag']],
  ['<p>a{% else %}b %}</p>', ['stray-block-end', 'stray-block-end']],
])('%s', (text, codes) => expect(outcomeOf(text, { language: 'jinja' }).codes).toEqual(codes));

/** Output, and the statements of a choice. */
const CODE: [LanguageName, string, string, string, string][] = [
  ['jinja', '{{ a<"b" }}', '{% if a %}', '{% else %}', '{% endif %}'],
  ['handlebars', '{{a "</b>"}}', '{{#if a}}', '{{else}}', '{{/if}}'],
  ['erb', '<%= a("<b>") %>', '<% if a < 1 %>', '<% else %>', '<% end %>'],
  ['php', '<?= $a->b("&c") ?>', '<?php if ($a): ?>', '<?php else: ?>', '<?php endif; ?>'],
  ['blade', '{{ $a->b }}', ' @if ($a > 1) ', ' @else ', ' @endif '],
  ['freemarker', '${a!"<b>"}', '<#if a>', '<#else>', '</#if>'],
  ['svelte', '{a < 1}', '{#if a}', '{:else}', '{/if}'],
];

test('applying all fixes to a template leaves its code unchanged', () => {
  let applied = 0;
  fc.assert(
    fc.property(
      legalPage,
      fc.array(slip, { maxLength: 3 }),
      fc.constantFrom(...CODE),
      (page, slips, [language, output, open, otherwise, close]) => {
        const broken = slips.reduce((text, makeSlip) => applyEdits(text, [makeSlip(text) ?? []].flat()), page);
        const read = (text: string): Source => new Source(text, { dialect: 'html5', language });
        const codeIn = (text: string): number[] =>
          [output, open, otherwise, close].map((code) => text.split(code.trim()).length);
        const body = broken.replace(/Tea|More/g, () => output).replaceAll(' hidden', `${open} hidden${close}`);
        let text = `${open}${body}${otherwise}${body}${close}`;
        const code = codeIn(text);
        for (let round = 0; round < 4; round++) {
          const edits = diagnose(read(text)).findLast(({ fix, code }) => fix && !/block|server/.test(code))?.fix!.edits;
          if (!edits) break;
          text = applyEdits(text, edits);
          applied++;
          expect(codeIn(text)).toEqual(code);
        }
      },
    ),
    { ...SEEDED, numRuns: 150 },
  );
  expect(applied).toBeGreaterThan(150);
});

test.each([
  ['<?php\n/* A note */\n$a = "{";\n«if ($a) {»\n?>\n<p>a</p>\n', 'unclosed-block'],
  ['<?php\n$a = 1;\n«foreach ($a as $b):» ?>\n<p>a</p>\n', 'unclosed-block'],
  ['<p>a</p>\n<?php\n$a = 1;\n«}»\n?>', 'stray-block-end'],
])('in a long piece of code, the statement is blamed: %j', (marked, code) => {
  const text = marked.replace(/[«»]/g, '');
  const problems = diagnose(new Source(text, { dialect: 'html5', language: 'php' }));
  expect(problems.map((each) => [each.code, text.slice(each.begin, each.end)])).toEqual([
    [code, /«(.*)»/.exec(marked)![1]],
  ]);
});
