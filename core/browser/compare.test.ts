import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { legalPage } from '../diagnose/testing/pages.ts';
import { Source, type SourceOptions } from '../model/source.ts';
import { markup, SEEDED, tagSoup } from '../testing/markup.ts';
import { compareWithBrowser } from './index.ts';

const HEAD = '<!doctype html><html><head></head><body>';

function differencesIn(text: string, options: SourceOptions = {}): string[] {
  const { differences } = compareWithBrowser(new Source(text, { dialect: 'html5', ...options }));
  return differences.map(({ kind, begin, end, message }) => `${kind} ${text.slice(begin, end)}: ${message}`);
}

describe('implied', () => {
  test('the parts of a document, in one difference', () => {
    expect(differencesIn('<p>a')).toMatchInlineSnapshot(`
      [
        "implied : A browser adds the <html>, <head> and <body> that the page leaves out.",
      ]
    `);
  });
  test('a body that starts early, which is not also dropped', () => {
    expect(differencesIn('<html><head><img src=a></head><body>b')).toMatchInlineSnapshot(`
      [
        "implied <img src=a>: A browser starts the <body> here, ahead of its start tag, and makes no element of that tag.",
      ]
    `);
  });
  test('table parts, once for each kind', () => {
    const tables = '<table><tr><td>a</table>'.repeat(3) + '<table><th>b</table>';
    expect(differencesIn(HEAD + tables)).toMatchInlineSnapshot(`
      [
        "implied <tr>: A browser adds the missing <tbody> here, and in 2 more places.",
        "implied <th>: A browser adds the missing <tbody> and <tr> here.",
      ]
    `);
  });
  test('an element made of an end tag', () => {
    expect(differencesIn(`${HEAD}<p>a</p></P>b</br>`)).toMatchInlineSnapshot(`
      [
        "implied </P>: A browser makes an empty <p> out of this end tag.",
        "implied </br>: A browser makes an empty <br> out of this end tag.",
      ]
    `);
  });
  test('a tag that the jericho dialect rejects', () => {
    expect(differencesIn(`${HEAD}<p a"b"c"d>x`, { dialect: 'jericho' })).toMatchInlineSnapshot(`
      [
        "implied <p a"b"c"d>: A browser reads <p> here, where this dialect sees no tag.",
      ]
    `);
  });
});

describe('moved', () => {
  test('out of a table, a run of content counting once', () => {
    const table = '<table><b>a</b><i>b</i><tbody><tr>loose<td>c</table>';
    expect(differencesIn(HEAD + table)).toMatchInlineSnapshot(`
      [
        "moved <b>: This <b> is in a table but in no cell, so a browser moves it to before the table.",
        "moved loose: The text "loose" is in a table but in no cell, so a browser moves it to before the table.",
      ]
    `);
  });
  test('back into the body', () => {
    expect([differencesIn(`${HEAD}</body><p>a<p>b`), differencesIn(`${HEAD}</body> late`)]).toMatchInlineSnapshot(`
      [
        [
          "moved <p>: This <p> comes after </body>, so a browser moves it back inside, with whatever else follows.",
        ],
        [
          "moved late: This text comes after </body>, so a browser moves it back inside.",
        ],
      ]
    `);
  });
});

test('cloned', () => {
  expect(differencesIn(`${HEAD}<b>a<i>b</b>c</i>`)).toMatchInlineSnapshot(`
    [
      "cloned <i>: This <i> is not closed inside the element it starts in, or crosses another, so a browser splits it and makes a copy.",
    ]
  `);
});

test('closed earlier', () => {
  const text = `${HEAD}<section><div>a</section>b</div><table><form><tbody><tr><td>c</tbody></form></table>`;
  expect(differencesIn(text)).toMatchInlineSnapshot(`
    [
      "closed-earlier <div>: A browser ends this <div> early, at the next </section>, so the rest of its content falls outside it.",
      "closed-earlier <form>: This <form> is in a table but in no cell, so a browser leaves it empty. Its controls still belong to it.",
    ]
  `);
});

test('closed later', () => {
  expect(differencesIn(`${HEAD}<div><span>a</div><div/>b`)).toMatchInlineSnapshot(`
    [
      "closed-later <span>: With no end tag for it, a browser keeps this <span> open and ends it only at the next </div>, so it holds more than is written.",
      "closed-later <div/>: With no end tag for it, a browser keeps this <div> open and ends it only at the end of the page, so it holds more than is written.",
    ]
  `);
});

test('dropped', () => {
  expect(differencesIn(`${HEAD}<td>a</td><form><form></form>`)).toMatchInlineSnapshot(`
    [
      "dropped <td>: A browser makes no element of this <td>, because it is not in a table.",
      "dropped <form>: A browser makes no element of this <form>, because another form is still open.",
    ]
  `);
});

test('the nodes are in tree order, with their ranges and marks', () => {
  const text = '<table id=t class="a b">x<tr><td>y</table>';
  const { nodes } = compareWithBrowser(new Source(text, { dialect: 'html5' }));
  const lines = nodes.map(({ name, label, depth, range, difference }) =>
    [' '.repeat(depth) + name, label, range && text.slice(range.begin, range.end), difference]
      .filter(Boolean)
      .join(' '),
  );
  expect(lines).toMatchInlineSnapshot(`
    [
      "html implied",
      " head implied",
      " body implied",
      "  #text x x moved",
      "  table #t.a.b <table id=t class="a b">x<tr><td>y</table>",
      "   tbody implied",
      "    tr <tr><td>y",
      "     td <td>y",
    ]
  `);
});

test('text, comments and the doctype are listed if asked for, and the mode always', () => {
  const source = new Source('<!doctype html><!-- a --><p>b</p>\n', { dialect: 'html5' });
  const { nodes, mode } = compareWithBrowser(source, { allNodes: true });
  expect(nodes.map(({ name, label }) => name + label).join(' ')).toBe('#doctypehtml #commenta html head body p #textb');
  expect([mode, compareWithBrowser(new Source('a')).mode]).toEqual(['no-quirks', 'quirks']);
});

test.each([
  ['<p>a</body><img src=x>', ['closed-later <p>', 'moved <img src=x>']],
  ['<p><object><p>', ['closed-later <object>']],
  ['<p><object><p></p></object>', []],
  ['<ruby>a<rtc>b<rb>c</ruby>', []],
  ['<select><div><option><img></option></div></select>', []],
])('%s has only the differences %j', (body, expected) => {
  expect(differencesIn(HEAD + body).map((line) => line.split(':')[0])).toEqual(expected);
});

test('a browser never sees server tags or a byte order mark', () => {
  const text = `\ufeff${HEAD}<table><?php foreach ($a->b as $c): ?><tbody><tr><td id=<?= $c ?> lang=en>a</table>`;
  expect(differencesIn(text, { tagTypes: ['php'] })).toEqual([]);
});

test('a well-formed page has no differences', () => {
  fc.assert(
    fc.property(legalPage, (page) => void expect(differencesIn(`${HEAD}${page}</body></html>\n`)).toEqual([])),
    SEEDED,
  );
});

test('on any markup, every range is ordered and lies in the text', () => {
  fc.assert(
    fc.property(fc.oneof(markup, tagSoup), fc.constantFrom('html5', 'jericho'), (text, dialect) => {
      const { nodes, differences } = compareWithBrowser(new Source(text, { dialect }), { allNodes: true });
      const ranges = [...differences, ...nodes.flatMap(({ range }) => range ?? [])];
      expect(ranges.filter(({ begin, end }) => !(begin >= 0 && begin <= end && end <= text.length))).toEqual([]);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test('depth does not exhaust the stack', () => {
  const depth = 20_000;
  const { nodes } = compareWithBrowser(new Source(HEAD + '<span>'.repeat(depth) + '</span>'.repeat(depth)));
  expect(nodes.at(-1)?.depth).toBe(depth + 1);
});

const messagesOf = (text) => differencesIn(text);

test('text from several places in a table is reported at each', () => {
  const moved = messagesOf('x<table>a<tr><td>b</td></tr>c').filter((message) => message.startsWith('moved'));
  expect(moved.map((message) => message.split('"')[1])).toEqual(['a', 'c']);
});

test.each(['script', 'textarea', 'template'])('an unclosed %s goes on to the end of the page', (name) => {
  expect(messagesOf(`<p>a</p><${name}>b<i>c`).find((message) => message.includes(`<${name}>`))).toContain(
    'at the end of the page',
  );
});
