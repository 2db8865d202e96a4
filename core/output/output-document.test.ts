import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { OutputDocument, Segment, Source, type StartTag } from '../index.ts';
import { DIALECTS, html5 } from '../testing/helpers.ts';
import { markup, SEEDED } from '../testing/markup.ts';

function edited(text: string, edit: (output: OutputDocument, tag: StartTag, source: Source) => unknown): string {
  const source = new Source(text);
  const output = new OutputDocument(source);
  edit(output, source.getFirstStartTag()!, source);
  return output.toString();
}

describe('edits', () => {
  const digits = (): OutputDocument => new OutputDocument(new Source('0123456789'));

  test('insert, replace, remove and blank, in any order', () => {
    const text = edited('<p>a<b>b</b><i>c</i><u>d</u>', (output, tag, source) => {
      output.replaceWithSpaces(source.getFirstElement('i')!);
      output.remove(source.getAllElements('b'));
      output.replace(source.getFirstElement('u')!, source.getFirstElement('u')!.content);
      output.insert(tag.end, '!');
      output.replace(tag, null);
    });
    expect(text).toBe('!a        d');
  });

  test('at one position go insertions first, then the longer, then as registered', () => {
    const output = digits();
    output.replace(2, 3, 'short');
    output.replace(2, 5, 'L');
    output.insert(2, 'a');
    output.insert(2, 'b');
    expect(output.toString()).toBe('01abL56789');
  });

  test('that overlap are resolved and listed', () => {
    const output = digits();
    output.replace(1, 5, 'A');
    output.replace(2, 4, 'B');
    output.replaceWithSpaces(3, 7);
    expect([output.toString(), output.estimatedMaximumOutputLength]).toEqual(['0A  789', 7]);
    const overlaps = output
      .getOverlaps()
      .map(({ segment, earlier, isSkipped }) => [segment.begin, earlier.begin, isSkipped]);
    expect(overlaps).toEqual([
      [2, 1, true],
      [3, 1, false],
    ]);
    expect(output.getDebugInfo().split('\n')[1]).toBe('((r1,c3,p2)-(r1,c5,p4)) "B" (skipped)');
  });

  test('of your own are read at output time, and the registered list is live', () => {
    const output = digits();
    let text = 'early';
    output.remove(5, 10);
    output.register({ begin: 0, end: 1, toString: () => text });
    text = 'late';
    output.getRegisteredOutputSegments().pop();
    expect([output.toString(), output.sourceText]).toEqual(['late123456789', '0123456789']);
  });

  test('are written in pieces', () => {
    const output = digits();
    output.replace(3, 4, 'x');
    const pieces: string[] = [];
    output.writeTo({ write: (piece) => pieces.push(piece) });
    expect(pieces).toEqual(['012', 'x', '456789']);
  });

  test('outside the source are refused by name', () => {
    expect(() => digits().replace(8, 11, '')).toThrow(
      new RangeError('The range 8 to 11 is outside the source, which runs from 0 to 10.'),
    );
    expect(() => digits().insert(-1, '')).toThrow(RangeError);
    expect(() => digits().remove(new Source('a'))).toThrow('belongs to another source');
    expect(() => digits().remove(null as never)).toThrow('Expected a segment');
  });
});

test('an output may cover one segment, or the parse text', () => {
  const source = new Source('<P>One</P>');
  const output = new OutputDocument(new Segment(source, 3, 6));
  output.insert(6, '!');
  expect(output.toString()).toBe('One!');
  expect(() => output.insert(7, '')).toThrow("outside the output's segment, 3 to 6");
  expect(new OutputDocument(source.parseText).toString()).toBe('<p>one</p>');
});

test('a map of attributes is live, decoded and encoded', () => {
  const text = "<a HREF='a&amp;b' Hidden >";
  const lowered = edited(text, (output, tag) => output.replace(tag.attributes!, true).set('rel', '"'));
  expect(lowered).toBe('<a href="a&amp;b" hidden rel="&quot;" >');
  expect(edited(text, (output, tag) => output.replaceAttributes(tag.attributes!).delete('HREF'))).toBe('<a Hidden >');
  expect(edited(text, (output, tag) => output.replace(tag.attributes!, new Map([['b', null]])))).toBe('<a b >');
});

describe('one attribute', () => {
  test.each([
    ["<a B = 'x'  c>", "it's", "<a B = 'it&#39;s'  c>"],
    ['<a b=x>', 'y', '<a b=y>'],
    ['<a b=x>', 'y z', '<a b="y z">'],
    ['<a b>', 'y', '<a b="y">'],
    ['<a b="x"c>', null, '<a b c>'],
    ['<br c />', 'y', '<br c b="y" />'],
    ['<a c=>', 'y', '<a b="y" c=>'],
    ['<a b="&#120;">', 'x', '<a b="&#120;">'],
  ])('in %s is set to %j', (text, value, expected) => {
    expect(edited(text, (output, tag) => output.setAttribute(tag, 'b', value))).toBe(expected);
  });

  test.each([
    ['<a b=1 c B=2>', '<a c>'],
    ['<a b="1"c>', '<a c>'],
    ['<br c=d b="1"/>', '<br c=d />'],
    ['<a c>', '<a c>'],
  ])('in %s is removed', (text, expected) => {
    expect(edited(text, (output, tag) => output.removeAttribute(tag, 'b'))).toBe(expected);
  });

  test('takes its last change', () => {
    const text = edited('<a b=1>', (output, tag) => {
      output.removeAttribute(tag, 'b');
      output.setAttribute(tag, 'B', '2');
    });
    expect(text).toBe('<a b=2>');
  });

  test('needs a name, and a tag that has attributes', () => {
    expect(() => edited('<a>', (output, tag) => output.setAttribute(tag, 'b c', ''))).toThrow(
      "cannot be an attribute's name",
    );
    expect(() => edited('<!---->', (output, tag) => output.setAttribute(tag, 'b', ''))).toThrow('has no attributes');
  });

  test.each(DIALECTS)('reads back as it was set, in any tag that is written without errors (%s)', (dialect) => {
    const value = fc.string({ unit: fc.constantFrom(...`a "'<>&=/`) });
    const property = fc.property(
      fc.constantFrom('', 'b', 'b=1', "b='1'", 'b="1" c', 'c=2'),
      value,
      (written, wanted) => {
        const source = new Source(`<img ${written}>`, { dialect });
        const output = new OutputDocument(source);
        output.setAttribute(source.getFirstStartTag()!, 'b', wanted);
        expect(new Source(output.toString(), { dialect }).getFirstStartTag()!.getAttributeValue('b')).toBe(wanted);
      },
    );
    fc.assert(property, SEEDED);
  });

  test('is set or removed in any html5 markup without changing another', () => {
    const values = (source: Source): Map<string, string | null>[] =>
      source.getAllStartTags().map((tag) => tag.attributes?.populateMap(new Map(), true) ?? new Map());
    const property = fc.property(markup, fc.constantFrom('a b', 'c', undefined), (text, value) => {
      const source = html5(text);
      const output = new OutputDocument(source);
      const expected = values(source);
      source.getAllStartTags().forEach((tag, at) => {
        if (!tag.attributes) return;
        if (value === undefined) output.removeAttribute(tag, 'id');
        else output.setAttribute(tag, 'id', value);
        if (value === undefined) expected[at].delete('id');
        else expected[at].set('id', value);
      });
      expect(values(html5(output.toString()))).toEqual(expected);
    });
    fc.assert(property, SEEDED);
  });
});

test('a filled-in control and setAttribute write its value once', () => {
  const filled = edited('<input name=a>', (output, tag) => {
    tag.formControl.setValue('x');
    output.replace(tag.formControl);
    output.setAttribute(tag, 'value', 'y');
  });
  expect(filled).toBe('<input name=a value="y">');
});

test('a value is text, unless it is said to keep its code', () => {
  const source = new Source('<a href="x"><a href="x">', { dialect: 'html5', language: 'jinja' });
  const output = new OutputDocument(source);
  source
    .getAllStartTags()
    .forEach((tag, at) => output.setAttribute(tag, 'href', '{{ f("a") }}', { keepsCode: at > 0 }));
  expect(output.toString()).toBe('<a href="{{ f(&quot;a&quot;) }}"><a href="{{ f("a") }}">');
});

test('only the options of a select can be selected in it', () => {
  const [select, other] = html5('<select><option>a</select><select><option>b</select>').getFormControls();
  expect(() => select.selectOptions(other.optionElements)).toThrow(RangeError);
  expect(select.values).toEqual(['a']);
});
