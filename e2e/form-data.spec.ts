import fc from 'fast-check';
import { Source } from '../core/index.ts';
import { SEEDED } from '../core/testing/markup.ts';
import { expect, test } from './support/inspector.ts';

const oneOf = (list: string) => fc.constantFrom(...list.split('|'));
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((strings) => strings.join(''));

const name = oneOf(' name=a| name=a| name=b| name=c| name=d| name=_charset_| name=""|');
const common = oneOf(
  '||||||| disabled| form=f| form=g| form=none| dirname=way| dirname=way dir=rtl| dirname=way dir=auto',
);
const typed = (types: string, values: string, more: string = '') =>
  joined(
    oneOf('<input type='),
    oneOf(types),
    name,
    oneOf(values).map((value) => ` value="${value}"`),
    oneOf(more),
    common,
    oneOf('>'),
  );

const control = fc.oneof(
  typed(
    'text|search|tel|url|email|password|hidden|file|bogus',
    'x| a@b.c , d@e.f |a&#10;b|שלום|R&amp;D|',
    '| multiple',
  ),
  typed(
    'number|range',
    '7|-1.5|1e-2|.5|5.|+3| 4|many|0.35|250|',
    '| min=2| max=9| min=1 max=4| step=0.1| step=any| min=5 step=10',
  ),
  typed('date|month|week|time', '2024-02-29|2023-02-29|2024-13|2024-07|2020-W53|2021-W53|23:59|24:00|08:15:30.25'),
  typed('datetime-local', '2024-02-29 08:15|2024-02-29T08:15:00|2024-02-29T08:15:30.50|soon'),
  typed('color', '#A1B2C3|#abc|none||red|rgb(1,2,3)|#abcd| #11223344'),
  // While it parses a radio button with a form attribute, Chromium puts it in the group of the form around it.
  typed('radio|radio|checkbox', '1|2|3', ' checked| checked|').map((tag) => tag.replace(/(?<=radio.*) form=\w+/, '')),
  joined(
    oneOf('<input type=submit|<input type=reset|<input type=image|<input|<input type=checkbox checked'),
    name,
    oneOf('>'),
  ),
  joined(oneOf('<textarea'), name, common, oneOf('>\nx\r\ny</textarea>|>&lt;<b></textarea>')),
  joined(oneOf('<button'), name, oneOf('>Go</button>')),
);

const option = oneOf(
  '<option>S|<option> M &amp;\n L </option>|<option selected value=v>V|<option selected><b>R</b>ed|<option disabled>D|' +
    '<option disabled selected>E|<optgroup>|<optgroup disabled>|</optgroup>|<hr>|<div>|</div>',
);
const select = joined(
  oneOf('<select'),
  name,
  oneOf('>|>| multiple>| size=3>| disabled>'),
  fc.array(option, { maxLength: 5 }).map((options) => options.join('')),
  oneOf('</select>|</select>|'),
);

const structure = oneOf(
  '<fieldset disabled>|<fieldset disabled><legend>|<fieldset>|</fieldset>|<legend>|</legend>|<template>|</template>|' +
    '<form>|<form id=g>|</form>|<div>|<div dir=rtl>|</div>|<p>|</p>|<label>|</label>|<datalist>|</datalist>|' +
    '<table>|<table><tr><td>|<tr>|<td>|</td>|</table>|<ul><li>|<li>|</ul>',
);

const form = fc
  .array(fc.oneof({ weight: 4, arbitrary: control }, select, { weight: 4, arbitrary: structure }), {
    maxLength: 14,
    size: 'max',
  })
  .map((pieces) => `<!doctype html><form id=f>${pieces.join('')}</form>`);

test('generated forms give the entries of Chromium’s FormData', async ({ page }) => {
  const forms = fc.sample(form, { ...SEEDED, numRuns: 2000 });
  const expected = await page.evaluate((texts) => {
    // DOMParser will not do: without a frame, Chromium ignores the form element pointer.
    const parsed = document.body.appendChild(document.createElement('iframe')).contentDocument;
    const entriesOf = (text: string) => {
      parsed.open();
      parsed.write(text);
      parsed.close();
      return [...new FormData(parsed.forms[0])].map(([key, value]) => [
        key,
        typeof value === 'string' ? value : value.name,
      ]);
    };
    return texts.map((text) => JSON.stringify(entriesOf(text)));
  }, forms);
  const ours = (text: string) =>
    JSON.stringify(new Source(text, { dialect: 'html5' }).getFirstElement('form').getFormFields().getFormData());
  const differing = forms
    .map((text, at) => ({ text, chromium: expected[at], ours: ours(text) }))
    .filter((result) => result.ours !== result.chromium)
    .sort((a, b) => a.text.length - b.text.length);
  expect(differing.slice(0, 12), `${differing.length} differ`).toEqual([]);
  expect(new Set(expected).size).toBeGreaterThan(500);
});

test('the Forms tab shows what is sent, and why the rest is not', async ({ app }) => {
  await app.open('<form><input name=a type=number value=x><template><input name=b></template></form>');
  await app.tab('Forms');
  await expect(app.field('URL-encoded').locator('pre')).toHaveText('a=');
  await expect(app.field('Left out')).toHaveText('b It is in a template, whose content is not part of the page.');
});
