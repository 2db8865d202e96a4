import { describe, expect, test } from 'vitest';
import { mailText } from '../render/testing/mail.ts';

const BODY = '<div id=top class="box wide"><p class=one lang=en-GB>a</p><p title="x y">b</p><h4>c</h4><p>d</p></div>';
const seen = (css: string, body = BODY): string =>
  mailText(`<!doctype html><style>${css}</style>${body}`).replace(/\s/g, '');
const NONE = '{display:none}';

describe('selectors', () => {
  test.each([
    ['P', 'c'],
    ['.one', 'bcd'],
    ['.ONE', 'abcd'],
    ['#top h4', 'abd'],
    ['html > body > .box.wide > .one', 'bcd'],
    ['body > p', 'abcd'],
    ['.one + p', 'acd'],
    ['.one ~ p', 'ac'],
    ['[title]', 'acd'],
    ['[title~=y]', 'acd'],
    ['[lang|=en]', 'bcd'],
    ['[title="X Y" i]', 'acd'],
    ['[title^=x][title$=y][title*=" "]', 'acd'],
    ['p:first-child, p:last-child', 'bc'],
    ['p:nth-child(even)', 'ac'],
    ['p:nth-of-type(3)', 'abc'],
    ['h4:only-of-type', 'abd'],
    ['p:not(.one, [title])', 'abc'],
    [':is(h4, .absent)', 'abd'],
    ['.o\\6e e', 'bcd'],
    ['p:hover, p::before, h4', 'abd'],
    ['h4, p:unknown', 'abcd'],
    ['h4, #1st', 'abcd'],
    ['h4, > p', 'abcd'],
  ])('%s leaves %s', (selector, left) => expect(seen(selector + NONE)).toBe(left));

  test('a table has the tbody that a browser implies', () => {
    const table = '<table><tr><td>a</table>b';
    expect([seen(`table > tbody > tr${NONE}`, table), seen(`table > tr${NONE}`, table)]).toEqual(['b', 'ab']);
  });

  test('classes ignore case without a doctype', () => {
    expect(mailText(`<style>.One${NONE}</style><p class=oNE>a<p>b`)).toBe('b');
  });
});

test.each([
  ['specificity', `#top p${NONE} .box p{display:block}`, 'c'],
  ['order', `p${NONE} p{display:block}`, 'abcd'],
  ['importance', 'p{display:none ! IMPORTANT} #top p{display:block}', 'c'],
  [':where counts nothing', `p${NONE} :where(#top) *{display:block}`, 'c'],
  ['an invalid value', 'p{display:none;display:blok}', 'c'],
  ['a broken declaration', 'p{color red; *zoom:1; x:url(a;b); y:"};"; display:none}', 'c'],
  ['a merge tag', 'p{color:{{ brand }};display:none}', 'c'],
  ['a stray brace', `} p${NONE} h4${NONE}`, 'abd'],
  ['an unclosed block', 'h4{display:none', 'abd'],
  ['comments', `<!-- /* p${NONE} */ h4/**/${NONE} -->`, 'abd'],
  ['at-rules', `@import url(x.css); @font-face{display:none} @keyframes k{p${NONE}} @supports (a:b){h4${NONE}}`, 'abd'],
])('the cascade: %s', (_name, css, left) => expect(seen(css)).toBe(left));

test('a style attribute beats all but an important rule', () => {
  const body = '<p id=a style="display:block">a<p class=b style="display:block">b';
  expect(seen(`#a${NONE} .b{display:none!important}`, body)).toBe('a');
});

test.each([
  ['screen', true],
  ['print', false],
  ['not print', true],
  ['only screen and (max-width:600px)', false],
  ['(min-width:40em) and (max-width:1200px)', true],
  ['(max-device-width:480px), (orientation:landscape)', true],
  ['(prefers-color-scheme:dark)', false],
  ['(600px < width <= 1024px)', true],
  ['(width < 600px)', false],
  ['not (unknown)', false],
  ['((hover:none) or (not (max-width:1px)))', true],
  ['screen and', false],
  ['screen and (-webkit-min-device-pixel-ratio:0)', true],
])('@media %s holds: %s', (query, holds) => {
  const left = holds ? 'abd' : 'abcd';
  expect(seen(`@media ${query}{h4${NONE}}`)).toBe(left);
  expect(seen(`</style><style media="${query}">h4${NONE}`)).toBe(left);
});

describe('size', () => {
  const many = (make: (at: number) => string): string => Array.from({ length: 10_000 }, (_, at) => make(at)).join('');

  test('10,000 rules on 10,000 elements stay within the limit', () => {
    expect(
      seen(
        many((at) => `div .c${at} b${NONE}`),
        many((at) => `<div><p class=c${at}>x<b>y</b></div>`),
      ),
    ).toBe('x'.repeat(10_000));
  });

  test('rules that each element must try are refused', () => {
    expect(() =>
      seen(
        many((at) => `:nth-child(${at})${NONE}`),
        many(() => '<p>x'),
      ),
    ).toThrow(/too complex.*readStyleSheets/);
  });

  test('deep nesting overflows no stack', () => {
    const css = `${many(() => ':not(')}a${many(() => ')')}${NONE} @media ${many(() => '(')}a${many(() => ')')}{} ${many(() => '@media all{')}h4${NONE}`;
    expect(seen(css)).toBe('abd');
  });
});
