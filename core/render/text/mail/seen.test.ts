import { describe, expect, test } from 'vitest';
import { html5 } from '../../../testing/helpers.ts';
import { mailText } from '../../testing/mail.ts';
import { markdownOf } from '../../testing/markdown.ts';

test.each([
  ['<input type=checkbox checked> a <input type=radio> b', '[x] a ( ) b'],
  ['<ul style="list-style:none"><li>a</ul>', 'a'],
  ['<ol style="list-style-type:upper-roman" start=4><li>a</ol>', 'IV. a'],
  ['<ruby>漢<rp>(<rt>kan<rp>)</ruby><ruby>字<rt>ji</ruby>', '漢(kan)字(ji)'],
  ['<font face=Symbol>p</font>', 'π'],
  ['<a href="https://x.org/" title=Home><i class=icon></i></a>', '[Home] <https://x.org/>'],
])('%j says what is seen', (html, text) => expect(mailText(html).trim()).toBe(text));

test.each([
  ['width', '<div style="width:0;overflow:hidden">no</div>'],
  ['color', '<p style="color:rgba(0,0,0,0)">no</p>'],
  ['position', '<p style="position:absolute;left:-9999px">no</p>'],
  ['position', '<p style="text-indent:-9999px">no</p>'],
  ['closed', '<dialog>no</dialog>'],
])('what its %s hides is dropped, but not from the default text', (cause, hidden) => {
  const source = html5(`${hidden}yes`);
  const { text, omissions } = source.getRenderer({ preset: 'mail' }).toMappedText();
  expect([text, omissions.map((omission) => omission.cause)]).toEqual(['yes', [cause]]);
  expect(markdownOf(`${hidden}yes`)).toBe('yes');
  expect(source.getRenderer().toString()).toContain('no');
});

test.each([
  '<div style="width:0">yes</div>',
  '<p style="color:transparent;background-clip:text">yes</p>',
  '<p style="color:transparent"><b style="color:red">yes</b></p>',
  '<p style="left:-9999px">yes</p>',
  '<dialog open>yes</dialog>',
])('%j is seen', (html) => expect(mailText(html)).toBe('yes'));

describe('quotations', () => {
  test.each([
    ['Yahoo', '<div class="ydp1yahoo_quoted">From: Ann</div>'],
    ['Outlook on the web', '<div id=divRplyFwdMsg>From:</div><div>Ann</div>'],
    ['Outlook', '<div><div style="border-top:solid #E1E1E1 1.0pt">From:</div></div><div>Ann</div>'],
  ])('those of %s are marked', (_, quoted) => {
    expect(mailText(`<p>Yes</p>${quoted}`)).toMatch(/^Yes\n+> From:[\n> ]+Ann$/);
    expect(markdownOf(`<p>Yes</p>${quoted}`)).toMatch(/^Yes\n\n> From:[\n> ]+Ann$/);
  });

  test('an indent is none', () => {
    expect(mailText('<blockquote style="margin:0 0 0 40px;border:none">a</blockquote>').trim()).toBe('a');
  });
});

test('a hidden element without an end tag hides what a browser puts in it', () => {
  expect(html5('<div>a<span hidden>no<b>no</b></div>b').getRenderer({ newLine: '\n' }).toString()).toBe('a\nb');
});
