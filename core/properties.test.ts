import fc from 'fast-check';
import { Tokenizer, TokenizerMode, type Token } from 'parse5';
import { describe, expect, test } from 'vitest';
import { examine } from './diagnose/diagnose.ts';
import { OutputDocument, Source, StartTag, type Element } from './index.ts';
import { DIALECTS, forAnySource, html5, texts } from './testing/helpers.ts';
import { markup, SEEDED } from './testing/markup.ts';

describe.each(DIALECTS)('any markup in the %s dialect', (dialect) => {
  test('gives ranges inside the source from every call, and throws from none', () => {
    forAnySource(dialect, (source, text) => {
      const tags = source.getAllTags();
      const attributes = source.getAllStartTags().flatMap((tag) => [...(tag.parseAttributes() ?? [])]);
      const ranges = [
        ...tags.flatMap((tag) => [tag.nameSegment, tag.element]),
        ...source.getAllElements().flatMap((element) => [element.content, element.endTag, element.startTag.tagContent]),
        ...attributes.flatMap((one) => [one.valueSegmentIncludingQuotes, one.assignmentSegment, one.leadingWhiteSpace]),
        ...source.getURIAttributes(),
        ...source.getStyleURISegments(),
        ...source.getFormControls(),
        ...[source.getRenderer({ decorateFontStyles: true }), source.getTextExtractor({ includeAttributes: true })]
          .flatMap((output) => [...output.toMappedText().map])
          .map((span) => span.source),
        ...examine(source).diagnostics,
      ];
      const outside = ranges.filter((r) => r && !(0 <= r.begin && r.begin <= r.end && r.end <= text.length));
      expect(outside).toEqual([]);
      expect(tags.filter((tag) => !tag.tidy().startsWith('<') || tag.getDebugInfo() === '')).toEqual([]);
    });
  });

  test('is tiled by its nodes', () => {
    forAnySource(dialect, (source, text) => {
      const nodes = [...source];
      expect(nodes.map((node) => node.begin)).toEqual([0, ...nodes.map((node) => node.end)].slice(0, -1));
      expect(texts(nodes).join('')).toBe(text);
    });
  });

  test('has rows and columns that agree with its offsets', () => {
    forAnySource(dialect, (source, text) => {
      for (const tag of source.getAllTags()) {
        const rows = text.slice(0, tag.begin).split(/\r\n|\r|\n/);
        const { row, column } = tag.getRowColumnVector();
        expect([row, column, source.getPosition(row, column)]).toEqual([
          rows.length,
          rows.at(-1)!.length + 1,
          tag.begin,
        ]);
      }
    });
  });

  test('comes out of an output document unchanged', () => {
    forAnySource(dialect, (source, text) => {
      const output = new OutputDocument(source);
      output.replace(source.getFormFields());
      expect(output.toString()).toBe(text);
    });
  });

  test('has each child begin in the content of its parent', () => {
    forAnySource(dialect, (source) => {
      const path: Element[] = [];
      source.visit({
        enter(element) {
          expect(element.parent).toBe(path.at(-1) ?? null);
          expect([element.depth, (element.parent?.content ?? source).encloses(element.begin)]).toEqual([
            path.length,
            true,
          ]);
          path.push(element);
        },
        leave: () => void path.pop(),
      });
    });
  });
});

const TEXT_MODES: Readonly<Record<string, Tokenizer['state']>> = {
  script: TokenizerMode.SCRIPT_DATA,
  style: TokenizerMode.RAWTEXT,
  title: TokenizerMode.RCDATA,
  textarea: TokenizerMode.RCDATA,
};

function tagsByParse5(text: string): unknown[] {
  const tags: unknown[] = [];
  const add = ({ tagName, location, attrs }: Token.TagToken, isStart: boolean): void => {
    const attributes = isStart ? attrs.map(({ name, value }) => [name, value]) : null;
    tags.push([tagName, location!.startOffset, location!.endOffset, attributes]);
    if (isStart) tokenizer.state = TEXT_MODES[tagName] ?? tokenizer.state;
  };
  const ignore = (): void => {};
  const tokenizer: Tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag: (token) => add(token, true),
      onEndTag: (token) => add(token, false),
      onComment: ignore,
      onDoctype: ignore,
      onEof: ignore,
      onCharacter: ignore,
      onNullCharacter: ignore,
      onWhitespaceCharacter: ignore,
    },
  );
  tokenizer.write(text, true);
  return tags;
}

test("html5 tags and attributes are those of parse5's tokenizer", () => {
  // A tokenizer alone cannot know that it is inside svg or math; scan/html5-scanner.test.ts covers those.
  const plainHtml = markup.map((text) => text.replace(/svg|math/g, 'em'));
  const property = fc.property(plainHtml, (text) => {
    const ours = html5(text)
      .getAllTags()
      .filter((tag) => tag.type.id.endsWith('normal'))
      .map((tag) => {
        const values = tag instanceof StartTag ? [...tag.attributes!.populateMap(new Map(), true)] : null;
        const name = tag.name.replace(/\r\n?/g, '\n');
        return [name, tag.begin, tag.end, values && values.map(([key, value]) => [key, value ?? ''])];
      });
    expect(ours).toEqual(tagsByParse5(text));
  });
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});

test('on demand, elements end where the full parse ends them, if both find the same tags', () => {
  let compared = 0;
  const property = fc.property(markup, (text) => {
    const [full, lazy] = [new Source(text), new Source(text)];
    const tags = full.getAllTags();
    const found = [];
    for (let tag = lazy.getNextTag(0); tag; tag = tag.getNextTag()) found.push(tag);
    if (String(found.map((tag) => tag.begin)) !== String(tags.map((tag) => tag.begin))) return;
    compared++;
    const ends = found.filter((tag) => tag instanceof StartTag).map((tag) => tag.element.end);
    expect(ends).toEqual(full.getAllElements().map((element) => element.end));
  });
  fc.assert(property, SEEDED);
  expect(compared).toBeGreaterThan(100);
});

test.each(DIALECTS)('100,000 nested elements need no stack, and no more than linear output (%s)', (dialect) => {
  const source = new Source(`${'<ul><li>x'.repeat(50_000)}${'</li></ul>'.repeat(50_000)}`, { dialect });
  let deepest: Element | undefined;
  source.visit({ enter: (element) => void (deepest = element) });
  expect([deepest!.depth, source.getMaxDepthIndicator()]).toEqual([99_999, 100_000]);
  expect(source.getRenderer().toString().length).toBeLessThan(50_000 * 200);
  expect(source.getTextExtractor().toString()).toHaveLength(99_999);
});
