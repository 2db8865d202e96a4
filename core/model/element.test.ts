import { describe, expect, test } from 'vitest';
import { Element, Source, type StartTag } from '../index.ts';
import { html5 } from '../testing/helpers.ts';

const first = (text: string): Element => new Source(text).getFirstElement()!;
const tag = (text: string): StartTag => first(text).startTag;

describe('an element', () => {
  test('has its tags and content', () => {
    const element = first('<P id=a>one</p >');
    expect([element.name, element.contentText, String(element.endTag)]).toEqual(['p', 'one', '</p >']);
    expect([element.attributes!.count, element.getAttributeValue('ID'), element.formControl]).toEqual([1, 'a', null]);
    expect(element.getDebugInfo()).toBe('element p end-tag ((r1,c1,p0)-(r1,c17,p16))');
    expect(element.endTag!.element!.equals(element)).toBe(true);
    expect(new Source('</p>').getTagAt(0)!.element).toBeNull();
  });

  test.each([
    ['<p></p>', true, false],
    ['<br/>', true, true],
    ['<x-y/>a</x-y>', true, true],
    ['<div/>a</div>', false, false],
  ])('%s: empty %s, empty-element tag %s', (text, isEmpty, isEmptyElementTag) => {
    expect(first(text)).toMatchObject({ isEmpty, isEmptyElementTag, contentText: isEmpty ? null : 'a' });
  });

  test('is block, inline or neither, by its dialect', () => {
    expect(['DIV', 'b', 'li', 'main'].map((name) => [Element.isBlock(name), Element.isInline(name)].join())).toEqual([
      'true,false',
      'false,true',
      'false,false',
      'false,false',
    ]);
    expect([
      Element.isBlock('main', 'html5'),
      html5('<x-y>').getFirstElement()!.isInline,
      first('<p>').isBlock,
    ]).toEqual([true, true, true]);
  });

  test('that was found on demand still knows its place in the hierarchy', () => {
    const item = new Source('<div><ul><li><b>a</b></ul></div>').getFirstElement('li')!;
    expect([item.parent?.name, item.depth, item.getChildElements()[0].name]).toEqual(['ul', 2, 'b']);
  });
});

describe('a tag', () => {
  test('has a name, content and neighbours', () => {
    const php = new Source('<b><?PHP echo 1 ?></b>', { tagTypes: ['php'] }).getFirstStartTag('?php')!;
    expect([php.name, String(php.nameSegment), String(php.tagContent), php.attributes]).toEqual([
      '?php',
      '?PHP',
      ' echo 1 ',
      null,
    ]);
    expect([String(php.getPreviousTag()), String(php.getNextTag())]).toEqual(['<b>', '</b>']);
  });

  test('knows whether an end tag is required or forbidden', () => {
    const needs = ['<b>', '<p>', '<br>', '<!-- -->']
      .map(tag)
      .map((one) => [one.isEndTagRequired, one.isEndTagForbidden].join());
    expect(needs).toEqual(['true,false', 'false,false', 'false,true', 'false,true']);
    expect(tag('<div/>')).toMatchObject({ isSyntacticalEmptyElementTag: true, isEmptyElementTag: false });
  });

  test('is tidied without changing server tags', () => {
    expect(tag(`<INPUT Checked  VALUE = 'a"&b'>`).tidy()).toBe('<input checked="checked" value="a&quot;&amp;b">');
    expect(tag('<BR>').tidy(true)).toBe('<br />');
    expect(tag('<A <%= x %>  href="<%= a<b %>">').tidy()).toBe('<a <%= x %> href="<%= a<b %>">');
    expect(new Source('</B >').getTagAt(0)!.tidy()).toBe('</b>');
  });
});
