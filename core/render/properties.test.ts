import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Source } from '../index.ts';
import { DIALECTS, forAnySource, html5 } from '../testing/helpers.ts';
import { SEEDED } from '../testing/markup.ts';
import { displayWidth } from '../text/display-width.ts';

/* Documents in which each visible word is `w` and its own number, and each word that must not show is `secret`. */

const CONTAINERS = [
  ...'p div section h2 blockquote b i span code'.split(' ').map((name) => `<${name}>$</${name}>`),
  '<ul><li>$</li><li>@</li></ul>',
  '<ol start=98><li>@</li><li>$</li></ol>',
  '<dl><dt>@</dt><dd>$</dd></dl>',
  '<div style="margin:1em 0 0 3em">$</div>',
  '<div style="white-space:pre-wrap">$</div>',
  '<table><tr><td>$</td><td>@</td></tr></table>',
  '<table><tr><th>@</th><th>@</th></tr><tr><td>$</td><td>@ @</td></tr><tr><td colspan=2>@</td></tr></table>',
];
const LEAVES = [
  '@',
  '@ @ @ @ @',
  '@\n@',
  '<br>',
  '<hr>',
  '<!-- secret -->',
  '<script>secret</script>',
  '<a href="https://x.org/">@</a>',
];
const HTML5_LEAVES = ['<span hidden>secret</span>', '<div style="display:none">secret <b>secret</b></div>'];

function documents(leaves: readonly string[]): fc.Arbitrary<{ text: string; words: string[] }> {
  const { content } = fc.letrec<{ content: string; node: string }>((tie) => ({
    content: fc.array(tie('node'), { minLength: 1, maxLength: 4 }).map((nodes) => nodes.join(' ')),
    node: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...leaves),
      fc.tuple(fc.constantFrom(...CONTAINERS), tie('content')).map(([outer, inner]) => outer.replace('$', inner)),
    ),
  }));
  const tails = fc.array(fc.constantFrom('', '', 'é', 'ish', '한글', 'x'.repeat(30)), { minLength: 1 });
  return fc.tuple(content, tails).map(([template, tail]) => {
    const words: string[] = [];
    const text = template.replaceAll('@', () => {
      words.push(`w${words.length}${tail[words.length % tail.length]}`);
      return words.at(-1)!;
    });
    return { text, words };
  });
}

const lineLength = fc.integer({ min: 20, max: 80 });

describe.each(DIALECTS)('in the %s dialect', (dialect) => {
  test('no visible word is lost or doubled, and nothing else shows', () => {
    const leaves = dialect === 'html5' ? [...LEAVES, ...HTML5_LEAVES] : LEAVES;
    const property = fc.property(
      documents(leaves),
      lineLength,
      fc.boolean(),
      ({ text, words }, maxLineLength, decorateFontStyles) => {
        const rendered = new Source(text, { dialect }).getRenderer({ maxLineLength, decorateFontStyles }).toString();
        // Sorted, because the columns of a table wrap side by side.
        expect((rendered.match(/w\d+[^\s*/|<w]*|secret/g) ?? []).sort()).toEqual(words.toSorted());
      },
    );
    fc.assert(property, SEEDED);
  });

  test('the mapped text is the text, and its spans are in order', () => {
    forAnySource(dialect, (source) => {
      for (const output of [
        source.getRenderer({ maxLineLength: 24, decorateFontStyles: true }),
        source.getTextExtractor(),
      ]) {
        const { text, map } = output.toMappedText();
        expect(text).toBe(output.toString());
        const edges = [0, ...[...map].flatMap((span) => [span.output.begin, span.output.end]), text.length];
        expect(edges).toEqual(edges.toSorted((a, b) => a - b));
      }
    });
  });

  test('each word maps to itself in the source', () => {
    const property = fc.property(documents(LEAVES), lineLength, ({ text }, maxLineLength) => {
      const renderer = new Source(text, { dialect }).getRenderer({ maxLineLength });
      const mapped = renderer.toMappedText();
      expect(mapped.text).toBe(renderer.toString());
      for (const { 0: word, index } of mapped.text.matchAll(/w\d+/g)) {
        expect(mapped.map.toSource(index, index + word.length)?.begin).toBe(text.search(new RegExp(`${word}(?!\\d)`)));
      }
    });
    fc.assert(property, SEEDED);
  });
});

describe('with the mail preset', () => {
  const settings = fc.record({
    preset: fc.constant('mail' as const),
    maxLineLength: lineLength,
    flowed: fc.boolean(),
    linkFootnotes: fc.boolean(),
  });

  test('each visible word is written once and maps to itself, and blank lines come in twos at most', () => {
    const property = fc.property(documents([...LEAVES, ...HTML5_LEAVES]), settings, ({ text, words }, options) => {
      const mapped = html5(text).getRenderer(options).toMappedText();
      expect((mapped.text.match(/w\d+[^\s<w]*|secret/g) ?? []).sort()).toEqual(words.toSorted());
      expect(mapped.text).not.toMatch(/(?:\r\n>*){4}/);
      for (const { 0: word, index } of mapped.text.matchAll(/w\d+/g)) {
        expect(mapped.map.toSource(index, index + word.length)?.begin).toBe(text.search(new RegExp(`${word}(?!\\d)`)));
      }
    });
    fc.assert(property, SEEDED);
  });

  test.each(DIALECTS)('spans are in order and never backwards, whatever the markup, in %s', (dialect) => {
    forAnySource(dialect, (source) => {
      const renderer = source.getRenderer({ preset: 'mail', maxLineLength: 24, flowed: true });
      const { text, map } = renderer.toMappedText();
      expect(text).toBe(renderer.toString());
      const edges = [0, ...[...map].flatMap((span) => [span.output.begin, span.output.end]), text.length];
      expect(edges).toEqual(edges.toSorted((a, b) => a - b));
      expect([...map].filter(({ source: { begin, end } }) => end <= begin)).toEqual([]);
    });
  });
});

test('a decorated word in a table that cannot fit maps to a range that runs forwards', () => {
  const page = '<table><tr><th><b>extraordinarily</b><th>incomprehensible</table>';
  const { map } = html5(page).getRenderer({ maxLineLength: 20, decorateFontStyles: true }).toMappedText();
  expect([...map].map(({ source }) => page.slice(source.begin, source.end))).toEqual([
    '<b>extraordinarily',
    'incomprehensible',
  ]);
});

test('in html5 only a single unbreakable word passes the line length', () => {
  const property = fc.property(
    documents(LEAVES),
    lineLength,
    fc.boolean(),
    ({ text }, maxLineLength, decorateFontStyles) => {
      const lines = html5(text).getRenderer({ maxLineLength, decorateFontStyles }).toString().split('\r\n');
      const tooLong = lines.filter((line) => displayWidth(line) > maxLineLength);
      const withoutMarkers = tooLong.map((line) => line.replace(/^(?: *(?:[*o+#]|\d+\.) )*/, '').trim());
      expect(withoutMarkers.filter((line) => /\s/.test(line))).toEqual([]);
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
});
