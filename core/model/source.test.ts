import { describe, expect, test } from 'vitest';
import { ParseText, Source, StartTagType } from '../index.ts';
import { DIALECTS, html5, texts } from '../testing/helpers.ts';

const PAGE = '<div id=a><b class=x>one &lt; two</b><!-- c --><i>&amp;</i></div>';
const at = (part: string): number => PAGE.indexOf(part);

describe.each([
  ['on demand', (): Source => new Source(PAGE)],
  ['after a full parse', (): Source => new Source(PAGE).fullSequentialParse()[0].source],
  ['in the html5 dialect', (): Source => html5(PAGE)],
])('searches from a position, %s', (_, page) => {
  test('for tags', () => {
    expect([page().getTagAt(at('<b'))?.name, page().getTagAt(at('<b') + 1)]).toEqual(['b', null]);
    expect(page().getNextTag(at('one'))?.toString()).toBe('</b>');
    expect(page().getNextTag(0, StartTagType.COMMENT)?.begin).toBe(at('<!--'));
    expect(page().getPreviousTag(at('<i>'))?.name).toBe('i');
    expect([page().getEnclosingTag(at('class'))?.name, page().getEnclosingTag(at('one'))]).toEqual(['b', null]);
    expect([page().getNextTag(PAGE.length), page().getPreviousTag(-1)]).toEqual([null, null]);
  });

  test('for start and end tags', () => {
    expect(page().getNextStartTag(1)?.name).toBe('b');
    expect(page().getNextStartTagByClass(0, 'x')?.name).toBe('b');
    expect(page().getPreviousStartTag(PAGE.length, 'id', 'a')?.name).toBe('div');
    expect(page().getEnclosingStartTag(at('</b>'))).toBeNull();
    expect(page().getNextEndTag(0, 'i')?.begin).toBe(at('</i>'));
    expect(page().getPreviousEndTag(at('<i>'))?.name).toBe('b');
    expect(page().getEnclosingEndTag(at('</b>') + 3)?.name).toBe('b');
  });

  test('for elements', () => {
    expect(page().getNextElement(1, 'i')?.toString()).toBe('<i>&amp;</i>');
    expect(page().getNextElementByClass(0, 'x')?.name).toBe('b');
    expect(page().getPreviousElement(at('two'))?.name).toBe('b');
    expect(page().getEnclosingElement(at('</div>'))?.name).toBe('div');
    expect(page().getEnclosingElement(at('two'), 'i')).toBeNull();
    expect([page().getElementById('a')?.name, page().getElementById('A')]).toEqual(['div', null]);
  });

  test('for references', () => {
    expect(page().getNextCharacterReference(at('two'))?.char).toBe('&');
    expect(page().getPreviousCharacterReference(at('two'))?.char).toBe('<');
    expect(page().getEnclosingCharacterReference(at('lt;'))?.name).toBe('lt');
    expect(page().getEnclosingCharacterReference(at('two'))).toBeNull();
  });
});

test('rows end at CRLF, LF and CR', () => {
  const source = new Source('a\r\nb\nc\rd');
  expect([2, 3, 5, 7, 8].map((pos) => `${source.getRow(pos)}:${source.getColumn(pos)}`).join(' ')).toBe(
    '1:3 2:1 3:1 4:1 4:2',
  );
  expect([source.newLine, new Source('a').newLine]).toEqual(['\r\n', null]);
  expect(() => source.getRowColumnVector(9)).toThrow('Position 9 is outside');
  expect(() => source.getPosition(5, 1)).toThrow('rows 1 to 4');
  expect(() => source.getPosition(2, 3)).toThrow('columns 1 to 2');
});

test.each(DIALECTS)('isXML looks at the declaration and the doctype (%s)', (dialect) => {
  const documents = [
    '<?xml version="1.0"?><a/>',
    '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN">',
    '<!doctype html>',
  ];
  expect(documents.map((text) => new Source(text, { dialect }).isXML)).toEqual([true, true, false]);
});

test('bad arguments are named', () => {
  expect(() => new Source(new Uint8Array() as never)).toThrow('Source.fromBytes()');
  expect(() => new Source('', { dialect: 'html4' as never })).toThrow('Unknown dialect "html4"');
  expect(() => new Source('', { tagTypes: ['asp' as never] })).toThrow('server, php, mason, microsoft');
  expect(() => new Source('', { compatibility: 'edge' as never })).toThrow('Unknown compatibility mode');
});

describe('the two parse modes', () => {
  const NESTED = '<a title="<b>"><!-- <i> --><u>';

  test('on demand, a tag is only known not to be in a comment', () => {
    const source = new Source(NESTED);
    expect([source.getNextTag(1)?.name, source.getNextTag(16)?.name]).toEqual(['b', 'u']);
    source.fullSequentialParse();
    expect([source.getNextTag(1)?.name, source.getNextTag(16)?.name]).toEqual(['!--', 'u']);
    expect(html5(NESTED).getNextTag(1)?.name).toBe('!--');
  });

  test.each<(source: Source) => unknown>([
    (source) => source.getAllTags(),
    (source) => source.getAllStartTags(),
    (source) => source.getAllElements(),
    (source) => source.getChildElements(),
    (source) => [...source.getNodeIterator()],
    (source) => source.getRenderer().toString(),
    (source) => source.getTextExtractor().toString(),
  ])('the full parse is automatic for %s', (call) => {
    const source = new Source(NESTED);
    source.getAllStartTags('u');
    expect(source.getCacheDebugInfo()).toMatch(/^parse on demand/);
    call(source);
    expect(source.getCacheDebugInfo()).toBe('full sequential parse: 3 tags read');
  });

  test('tags keep their identity and user data until the full parse or clearCache replaces them', () => {
    const source = new Source(NESTED);
    source.getFirstStartTag('u')!.userData = 'early';
    expect(source.getNextTag(16)!.userData).toBe('early');
    const last = source.fullSequentialParse()[2];
    expect(last.userData).toBeNull();
    expect(source.fullSequentialParse()[2]).toBe(last);
    source.clearCache();
    expect(source.getNextTag(16)).not.toBe(last);
    expect(source.getNextTag(1)?.name).toBe('b');
  });

  test('the title of a 10 MB page is found without reading the page', () => {
    const text = `<!doctype html><head><title>Rota</title></head>${'<p class="row">Early shift</p>'.repeat(350_000)}`;
    // The scanner reads text through these two methods, so they show how far it gets.
    const { charCodeAt, indexOf } = String.prototype;
    let furthest = 0;
    const watched = {
      charCodeAt(this: string, pos: number): number {
        furthest = Math.max(furthest, pos);
        return charCodeAt.call(this, pos);
      },
      indexOf(this: string, search: string, from?: number): number {
        const found = indexOf.call(this, search, from);
        furthest = Math.max(furthest, found < 0 ? this.length : found);
        return found;
      },
    };
    const watch = <T>(work: () => T): T => {
      Object.assign(String.prototype, watched);
      try {
        return work();
      } finally {
        Object.assign(String.prototype, { charCodeAt, indexOf });
      }
    };
    expect(watch(() => new Source(text).getFirstElement('title')?.getTextExtractor().toString())).toBe('Rota');
    expect(furthest).toBeLessThan(1000);
    watch(() => new Source(text).getChildElements());
    expect(furthest).toBeGreaterThan(10_000_000);
  });
});

describe('ignoreWhenParsing', () => {
  const LINK = '<a href="<i18n:resource path="/Portal"/>?BACK=TRUE">back</a>';

  test('lets a tag be parsed around an XML-style server tag, which stays in its value', () => {
    const source = new Source(LINK);
    source.ignoreWhenParsing(source.getAllStartTags('i18n:'));
    expect(source.fullSequentialParse().map((tag) => tag.name)).toEqual(['a', 'a']);
    expect(source.getFirstElement('a')!.getAttributeValue('href')).toBe('<i18n:resource path="/Portal"/>?BACK=TRUE');
  });

  test('leaves tags that were found before in the cache', () => {
    const source = new Source('<b><i>');
    const bold = source.getTagAt(0)!;
    source.ignoreWhenParsing(0, 6);
    expect([source.getTagAt(0) === bold, source.getTagAt(3)]).toEqual([true, null]);
    source.clearCache();
    expect(source.getTagAt(0)).toBeNull();
  });

  test.each(DIALECTS)('makes markup text, and throws after a full parse (%s)', (dialect) => {
    const source = new Source('<p>a <b>c', { dialect });
    source.ignoreWhenParsing(5, 8);
    expect(source.getTextExtractor().toString()).toBe('a <b>c');
    expect(() => source.getFirstStartTag()!.ignoreWhenParsing()).toThrow('cannot follow a full sequential parse');
  });
});

test('unregistered tags are found by name only', () => {
  const source = new Source('<#if x>a</#if><!-- <#if y> -->');
  const found = source.getAllStartTags('#if');
  expect([texts(found), found[0].isUnregistered]).toEqual([['<#if x>'], true]);
  expect(source.getNextEndTag(0, '#if')?.toString()).toBe('</#if>');
  expect(source.getAllTags().map((tag) => tag.name)).toEqual(['!--']);
  expect(texts(source.getAllElements('#if'))).toEqual(['<#if x>']);
});

describe('the parse text', () => {
  test('is in ASCII lower case with ignored ranges blank, and keeps its length', () => {
    const source = new Source('İ<B>Tea</B>');
    source.ignoreWhenParsing(4, 7);
    const text = source.getParseText();
    expect([String(text), text.length, text.charAt(2), text.subSequence(1, 4)]).toEqual([
      'İ<b>   </b>',
      11,
      'b',
      '<b>',
    ]);
    expect([text.containsAt('<b', 1), text.containsAt('<B', 1), text.containsAt('<b', -1)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('is searched up to an index that is not included', () => {
    const text = new Source('abABab').parseText;
    expect([ParseText.NO_BREAK, 3, 2].map((limit) => text.indexOf('ab', 1, limit))).toEqual([2, 2, -1]);
    expect([ParseText.NO_BREAK, 1, 2].map((limit) => text.lastIndexOf('ab', 3, limit))).toEqual([2, 2, -1]);
  });
});
