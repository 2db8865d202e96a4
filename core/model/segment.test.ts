import { describe, expect, test } from 'vitest';
import { CharacterReference, Segment, Source, StartTagType, Tag } from '../index.ts';
import { DIALECTS, texts } from '../testing/helpers.ts';

const PAGE = `<!-- menu --><div id=a class="card  wide"><A HREF="https://x.org/" Hidden>One</A><o:p>&amp;</o:p></div><a href=/b class=cards>Two</a><o:tag/>`;

describe.each(DIALECTS)('searches in the %s dialect', (dialect) => {
  const page = (): Source => new Source(PAGE, { dialect });
  const names = (found: { name: string }[]): string => found.map(({ name }) => name).join(' ');

  test('for everything, and by type', () => {
    expect(names(page().getAllTags())).toBe('!-- div a a o:p o:p div a a o:tag');
    expect(names(page().getAllStartTags(null))).toBe('!-- div a o:p a o:tag');
    expect(names(page().getAllTags('/normal'))).toBe('a o:p div a');
    expect(texts(page().getAllElements(StartTagType.COMMENT))).toEqual(['<!-- menu -->']);
    expect(page().getFirstStartTag(StartTagType.NORMAL)?.name).toBe('div');
  });

  test('by name in any case, and by prefix', () => {
    expect(
      page()
        .getAllElements('A')
        .map((a) => a.contentText),
    ).toEqual(['One', 'Two']);
    expect(names(page().getAllStartTags('o:'))).toBe('o:p o:tag');
    expect(page().getAllStartTags('o')).toEqual([]);
    expect(page().getFirstElement('table')).toBeNull();
  });

  test('by the value of an attribute', () => {
    expect(names(page().getAllStartTags('ID', 'a', true))).toBe('div');
    expect(page().getFirstStartTag('id', 'A', true)).toBeNull();
    expect(page().getFirstElement('id', 'A', false)?.name).toBe('div');
  });

  test('by a pattern, which keeps no state, or by presence', () => {
    expect(page().getAllElements('href', /\//g)).toHaveLength(2);
    expect(page().getFirstElement('href', /^\//)?.contentText).toBe('Two');
    expect(names(page().getAllStartTags('hidden', null))).toBe('a');
    expect(page().getAllStartTags('hidden', /^/)).toEqual([]);
  });

  test('by one whole class', () => {
    expect(names(page().getAllElementsByClass('card'))).toBe('div');
    expect(names(page().getAllStartTagsByClass('wide'))).toBe('div');
    expect(page().getFirstElementByClass('cards')?.name).toBe('a');
    expect(page().getFirstStartTagByClass('')).toBeNull();
  });

  test('find only what the segment encloses, itself included', () => {
    const div = page().getFirstElement('div')!;
    expect(div.getFirstElement()).toBe(div);
    expect(names(div.content.getAllElements())).toBe('a o:p');
    const cut = new Segment(div.source, div.begin, div.end - 1);
    expect([cut.getAllStartTags('div').length, cut.getAllElements('div').length]).toEqual([1, 0]);
    expect(names(cut.getChildElements())).toBe('div');
  });

  test('nodes are tags, references and text', () => {
    const kinds = Array.from(new Source('a&lt;<b title="&amp;">c', { dialect }), (node) =>
      node instanceof Tag ? 'tag' : node instanceof CharacterReference ? node.char : `"${node}"`,
    );
    expect(kinds).toEqual(['"a"', '<', 'tag', '"c"']);
  });

  test('a visitor can skip children, and still leaves', () => {
    const steps: string[] = [];
    new Source('<ul><li><b>x</b></li></ul><hr>', { dialect }).visit({
      enter: ({ name }) => (steps.push(name) && name === 'li' ? 'skip' : undefined),
      leave: ({ name }) => void steps.push(`/${name}`),
    });
    expect(steps).toEqual(['ul', 'li', '/li', '/ul', 'hr', '/hr']);
  });
});

describe('a segment', () => {
  const source = new Source('one \t\u200b\ntwo');
  const at = (begin: number, end: number): Segment => new Segment(source, begin, end);

  test('reads its text from its own begin', () => {
    expect([at(7, 10).length, at(7, 10).charAt(1), at(7, 10).subSequence(1, 3)]).toEqual([3, 'w', 'wo']);
    expect(texts(source.getWords())).toEqual(['one', 'two']);
    expect(at(7, 10).getDebugInfo()).toBe('((r2,c1,p7)-(r2,c4,p10))');
  });

  test('encloses itself and its begin, but not its end', () => {
    expect([at(1, 3), at(1, 4), 1, 3].map((other) => at(1, 3).encloses(other))).toEqual([true, false, true, false]);
  });

  test('is ordered by begin and end, and equal only within one source', () => {
    const foreign = new Segment(new Source('other'), 1, 3);
    expect([at(0, 9), at(1, 2), foreign, at(1, 4)].map((other) => at(1, 3).compareTo(other))).toEqual([1, 1, 0, -1]);
    expect([at(1, 3), foreign, 'ne'].map((other) => at(1, 3).equals(other))).toEqual([true, false, false]);
    expect(at(1, 3).hashCode()).toBe(at(1, 3).hashCode());
    expect(() => at(1, 3).compareTo('ne' as never)).toThrow(TypeError);
  });

  test('knows the white space of HTML 4', () => {
    expect([at(3, 7).isWhiteSpace, at(2, 7).isWhiteSpace]).toEqual([true, false]);
    expect(['\f', '\u200b', '\u00a0'].map((character) => Segment.isWhiteSpace(character))).toEqual([true, true, false]);
  });

  test('must lie in its source', () => {
    expect(() => at(4, 11)).toThrow('The range 4 to 11 is outside the source, which runs from 0 to 10.');
    expect(() => at(4, 3)).toThrow('ends before it begins');
  });
});

test('attributes are parsed outside a tag, unless they have too many errors', () => {
  const attributes = new Source('[a=1 b="2 3" c]').parseAttributes(1, 14)!;
  expect([...attributes.populateMap(new Map())].flat()).toEqual(['a', '1', 'b', '2 3', 'c', null]);
  expect(attributes.at(0)!.startTag).toBeNull();
  expect(new Source('a*b*c*d').parseAttributes()).toBeNull();
  expect(new Source('<% lang="java" %>').getFirstStartTag()!.parseAttributes()!.getValue('lang')).toBe('java');
  expect(new Source('<%@ page lang="java" %>').getFirstStartTag()!.parseAttributes()!.getValue('lang')).toBe('java');
});

test('URIs are found in attributes and in CSS', () => {
  const source = new Source(
    `<style>a{background:URL( "a.png" )}</style><object data=b title=c><p data=d cite=e style="x:url(f.png )">url(g)`,
  );
  expect(texts(source.getURIAttributes())).toEqual(['data=b', 'cite=e']);
  expect(texts(source.getStyleURISegments())).toEqual(['a.png', 'f.png']);
  expect(texts(new Source("@import url('h.css')").getStyleURISegments())).toEqual(['h.css']);
});
