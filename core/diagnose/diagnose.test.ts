import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Source, type SourceOptions } from '../model/source.ts';
import { markup, SEEDED } from '../testing/markup.ts';
import { applyEdits, type TextEdit } from '../text/range.ts';
import { examine } from './diagnose.ts';
import type { Diagnostic } from './diagnostic.ts';
import { indentedPage, legalPage, slip, tagSoup } from './testing/pages.ts';
import { JERICHO, problemsOf, SERVER } from './testing/underline.ts';

const readings = fc.constantFrom<SourceOptions>({}, JERICHO, SERVER);
const serious = (text: string, options?: SourceOptions): string[] =>
  problemsOf(text, options)
    .filter(({ severity }) => severity !== 'info')
    .map(({ code }) => code);

describe('legal HTML has no error or warning', () => {
  test.each([
    '',
    'Only text, AT&T and a&b',
    '<!DOCTYPE html><title>Kit</title><ul><li>Map<li>Torch</ul><dl><dt>Tent<dd>Small</dl><p>One<p>Two',
    '<table><caption>Sizes<colgroup><col><thead><tr><th>A<tbody><tr><td>1<td><table><tr><td>2</table></table>',
    '<table><tr><td>A</td></tr></tbody></table>',
    '<title>A</title></head><p>Text</body></html>',
    '<select><optgroup label=a><option>1<option>2<optgroup label=b><option>3</select><ruby>漢<rp>(<rt>kan<rp>)</ruby>',
    '<ul><li><p>One<ul><li>Inner</ul><li><div><p>Two</div></ul>',
    '<a href="?a=1&copy=2&b">Link</a><br/><img src=a.png alt />',
    '<svg viewBox="0 0 1 1"><title>Logo</title><path d="M0 0"/><a/><foreignObject><p>Hi</p></foreignObject></svg>',
    '<script>if (a<b) document.write("<div><script src=x><\\/script>");</script><style>a<b{}</style>',
    '<script>\nconst page = `\n<script src="a.js"><\\/script>\n`;\n</script>',
    '<title>Using <em> well</title><textarea>Try <b>this</textarea>',
    '<template><p id=a>1</p></template><p id=a>2</p>',
    '<!--[if mso]><table><tr><td><![endif]--><!--[if !mso]><!--><div><!--<![endif]-->x</div>',
    '<button @click="a<b" :class="{ a: b > 1 }">Go</button>',
    '<p>{{ a<b }}</p>{# <div> #}',
    '<p>{{ a<b }}</p>{{!-- </div> --}}',
    '<p><object data=a.svg><p>No picture</object></p><ruby>a<rtc>b<rb>c</ruby>',
    '<ul>\n  <li>Plums\n  <li>Pears\n  <li>\n</ul>',
    '<tr><td>A row of a partial</td></tr>',
    '<g><path d="M0 0"/></g>',
    '{% if a %}<div class="a">{% else %}<div class="b">{% endif %}x</div>',
    '<a href="<?php echo url("home"); ?>" class="nav">Home</a>',
    '<a href="<%= url("home") %>" <%= more %>>Home</a>',
    '<a href="<c:url value="/x"/>"><c:out value="${x}"/></a>',
    '<c:choose><c:when test="a"><div id=a></c:when><c:otherwise><div id=a></c:otherwise></c:choose></div>',
  ])('%s', (text) => {
    expect([serious(text), serious(text, JERICHO)]).toEqual([[], []]);
  });

  test.each([
    '<div *ngIf="a" [(ngModel)]="b" #ref>@if (a < b) { <app-card [x]="y" /> }</div>',
    '<template><MyCard v-bind="x" /><my-card/></template>',
    '<div {{#if a}}class="x"{{else}}class="y"{{/if}}>{{> part}}</div>',
    '<a href="{{ url_for("a", b="c") }}">x</a>',
    '<?php if ($a): ?><div id="a"><?php else: ?><div id="a"><?php endif; ?>x</div>',
    '<% if (a) { %><a href="x"><% } %>Text<% if (a) { %></a><% } %>',
    '<?php\nfunction f() { return 1 < 2; }\necho "<b>";\n',
  ])('with server tags on: %s', (text) => {
    expect(serious(text, SERVER)).toEqual([]);
  });

  test('generated pages', () => {
    fc.assert(
      fc.property(legalPage, readings, (text, options) => void expect(problemsOf(text, options)).toEqual([])),
      SEEDED,
    );
  });
});

/** Where a position is after some edits. One inside an edit goes to its start. */
function movedBy(edits: readonly TextEdit[], pos: number): number {
  let growth = 0;
  for (const { begin, end, text } of edits) {
    if (pos < end || (pos === begin && begin < end)) return Math.min(pos, begin) + growth;
    growth += text.length - (end - begin);
  }
  return pos + growth;
}

/** Applies each fix by itself. It works if its problem is gone, and there is no new error. */
function triedFixes(text: string, options: SourceOptions): { code: string; works: boolean }[] {
  const errorsIn = (problems: Diagnostic[]): number => problems.filter(({ severity }) => severity === 'error').length;
  const before = problemsOf(text, options);
  return before
    .filter(({ fix }) => fix)
    .map((problem) => {
      const { edits } = problem.fix!;
      const after = examine(new Source(applyEdits(text, edits), { dialect: 'html5', ...options })).diagnostics;
      const others = before.filter((other) => other !== problem);
      const isSame = (a: Diagnostic, b: Diagnostic): boolean =>
        a.code === b.code && movedBy(edits, a.begin) === b.begin;
      // Of two open elements of one name, the inner may take the end tag that is added for the outer.
      const fresh =
        after.length < before.length ? [] : after.filter((left) => !others.some((other) => isSame(other, left)));
      // Blame may move among the other problems, but there are no more of them.
      const works = !fresh.some((left) => isSame(problem, left)) && errorsIn(after) <= errorsIn(others);
      return { code: problem.code, works };
    });
}

describe('a fix removes its diagnostic and adds no error', () => {
  test('always, in a page with one slip', () => {
    const fixedCodes = new Set<string>();
    fc.assert(
      fc.property(legalPage, slip, readings, (page, makeSlip, options) => {
        const edit = makeSlip(page);
        for (const { code, works } of triedFixes(edit ? applyEdits(page, [edit]) : page, options)) {
          expect(works, code).toBe(true);
          fixedCodes.add(code);
        }
      }),
      SEEDED,
    );
    expect(fixedCodes.size).toBeGreaterThanOrEqual(14);
  });

  // A fix is tried only on its surroundings, and here a mistake further away may be read anew.
  test('nearly always in tag soup, where most problems still have one', () => {
    const soups = fc.sample(fc.tuple(fc.oneof(markup, tagSoup), readings), { ...SEEDED, numRuns: 50 });
    const fixes = soups.flatMap(([text, options]) => triedFixes(text, options));
    expect(fixes.length).toBeGreaterThan(0.7 * soups.flatMap(([text, options]) => problemsOf(text, options)).length);
    expect(fixes.filter(({ works }) => works).length / fixes.length).toBeGreaterThan(0.99);
  });
});

test('a block that loses its end tag is the only one blamed', () => {
  fc.assert(
    fc.property(indentedPage, fc.nat(), (page, choice) => {
      const blocks = new Source(page).getAllElements().filter(({ name }) => /^(?:main|div|section|ul|h2)$/.test(name));
      const { begin, endTag } = blocks[choice % blocks.length];
      const problems = problemsOf(page.slice(0, endTag!.begin) + page.slice(endTag!.end));
      expect(problems.map((problem) => [problem.code, problem.begin])).toEqual([['missing-end-tag', begin]]);
    }),
    SEEDED,
  );
});

test('on any markup, diagnostics are in order and every range and edit lies in the text', () => {
  fc.assert(
    fc.property(markup, readings, (text, options) => {
      const problems = examine(new Source(text, { dialect: 'html5', ...options })).diagnostics;
      const isSorted = (positions: number[]): boolean => positions.every((pos, i) => pos >= (positions[i - 1] ?? 0));
      expect(isSorted(problems.map(({ begin }) => begin))).toBe(true);
      for (const problem of problems.flatMap((each) => [each, ...each.alternatives])) {
        expect(problem.message).not.toMatch(/undefined|NaN/);
        for (const { begin, end } of [problem, ...problem.related])
          expect(isSorted([begin, end, text.length])).toBe(true);
        const edits = problem.fix?.edits ?? [];
        expect(isSorted([...edits.flatMap(({ begin, end }) => [begin, end]), text.length])).toBe(true);
      }
    }),
    SEEDED,
  );
});

test('depth does not exhaust the stack', () => {
  const depth = 30_000;
  expect(problemsOf('<div>'.repeat(depth) + '</div>'.repeat(depth))).toEqual([]);
  const codes = problemsOf('<div class=a>x'.repeat(depth)).map(({ code }) => code);
  expect(codes.filter((code) => code === 'missing-end-tag')).toHaveLength(depth);
  expect(codes.filter((code) => code !== 'missing-end-tag')).toEqual(['search-stopped']);
});

test('problems that are found out of order are all listed, in order', () => {
  const codes = problemsOf('<hr id=a><hr id=a><div>').map(({ code }) => code);
  expect(codes).toEqual(['duplicate-id', 'missing-end-tag']);
});
