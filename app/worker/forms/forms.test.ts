import { expect, test } from 'vitest';
import { ALL, edit, runProgram, workerFor } from '../testing/helpers.ts';

test.each([
  ['<input name=a value=1><input name=b value=2><input name=a value=3>', 'a=1&b=2&a=3'],
  ['<select name=a><option disabled selected value="">Choose<option>x</select>', ''],
  ['<select name=a multiple><optgroup disabled><option selected>x</optgroup><option selected>y</select>', 'a=y'],
  ['<input name=a type=range><input name=b type=range min=1 max=4><input name=c type=color>', 'a=50&b=3&c=%23000000'],
  ['<textarea name=a>x\ny</textarea><input type=submit name=b value=go>', 'a=x%0D%0Ay'],
])('%s submits %j', async (controls, sent) => {
  expect((await workerFor(`<form>${controls}</form>`)('forms', 0, ALL, null)).urlEncoded).toBe(sent);
});

test.each([
  ['<input value=1>', 0, 'It has no name.'],
  ['<template><input name=a></template>', 0, 'in a template'],
  ['<input type=radio name=a checked><input type=radio name=a checked>', 0, 'A later radio button'],
  ['<fieldset disabled><input name=a>', 0, 'disabled fieldset'],
  ['<input name=a form=other>', 0, 'form attribute'],
  ['<form><input name=a>', 1, 'another form is still open'],
])('%s is left out with its reason', async (controls, form, reason) => {
  const { omissions } = await workerFor(`<form>${controls}</form>`)('forms', form, ALL, null);
  expect(omissions.rows.map((row) => row.reason)).toEqual([expect.stringContaining(reason)]);
});

/** The target of the nth control, from 0. */
function control(text, nth, kind = 'control', more = {}) {
  const { index, 0: tag } = [...text.matchAll(/<(?:input|select)[^>]*>/g)][nth];
  return { kind, begin: index, end: index + tag.length, ...more };
}
const fill = (values, more = {}) => ({ type: 'fill', values, style: 'normal', ...more });

async function filled(text, ...changes) {
  const call = workerFor(text, { edits: changes.map(([target, action], id) => edit(target, action, id)) });
  const output = await call('output');
  expect(runProgram(await call('editsAsCode', null))).toBe(output);
  return {
    output,
    ...(await call('forms', 0, ALL, null)),
    flags: (await call('editList', ALL, null)).rows.map(({ flag }) => flag?.label),
  };
}

test.each([
  [
    '<input type=radio name=a value=10><input type=radio name=a value=25><input name=a value=0>',
    2,
    ['10'],
    'a=10',
    'value=0',
    'value=10',
  ],
  [
    '<input type=hidden name=n value=0><input type=radio name=n value=0>',
    1,
    ['0'],
    'n=0&n=0',
    /(?=>$)/,
    ' checked="checked"',
  ],
  ['<input type=checkbox name=c><input type=checkbox name=c>', 1, ['on'], 'c=on', /(?=>$)/, ' checked="checked"'],
  [
    '<input type=radio name=r value=1 checked><input type=radio name=r value=2>',
    1,
    ['2'],
    'r=2',
    / checked(.*)>/,
    '$1 checked="checked">',
  ],
])('a value goes to its own control in %s', async (text, nth, values, sent, old, changed) => {
  const { output, urlEncoded } = await filled(text, [control(text, nth), fill(values)]);
  expect([output, urlEncoded]).toEqual([text.replace(old, changed), sent]);
});

test('of two options with one value, the one that was chosen is selected', async () => {
  const text = '<select name=s><option>us<option>uk<option>us</select>';
  const { output } = await filled(text, [control(text, 0), fill(['us'], { repeats: [1] })]);
  expect(output).toBe('<select name=s><option>us<option>uk<option selected="selected">us</select>');
});

test('a released edit of a whole field keeps its meaning, and an edit of one control counts for more', async () => {
  const text = '<input type=checkbox name=a value=1><input name=a>';
  const released = [control(text, 0, 'field', { name: 'a' }), fill(['1', 'x'])];
  expect((await filled(text, released)).urlEncoded).toBe('a=1&a=x');
  const { urlEncoded, rows } = await filled(text, [control(text, 1), fill(['y'])], released);
  expect([urlEncoded, rows[0].controls.map(({ state }) => state.text)]).toEqual(['a=1&a=y', [null, 'x']]);
});

test('what is sent comes from the output', async () => {
  const text = '<form><input name=a value=1><input name=b value=2><input name=c value=3><input name=d value=4></form>';
  const { urlEncoded, omissions } = await filled(
    text,
    [control(text, 0, 'field', { name: 'a' }), fill(null, { style: 'remove' })],
    [control(text, 1, 'element'), { type: 'set-attribute', name: 'disabled', value: '' }],
    [control(text, 2, 'element'), { type: 'insert-before', text: '<input name=e value=5>', isHtml: true }],
  );
  expect(urlEncoded).toBe('e=5&c=3&d=4');
  expect(omissions.rows.map(({ begin, reason }) => [begin, reason])).toEqual([
    [6, expect.stringContaining('no longer a control')],
    [28, 'It is disabled.'],
  ]);
  expect((await filled(text, [{ kind: 'element', begin: 0, end: 6 }, { type: 'remove' }])).urlEncoded).toBe('');
});

test('of a fill and a new value attribute, the later holds', async () => {
  const text = '<input name=a>';
  const changes = [
    [control(text, 0), fill(['x'])],
    [control(text, 0, 'element'), { type: 'set-attribute', name: 'value', value: 'y' }],
  ];
  expect(await filled(text, ...changes)).toMatchObject({
    output: '<input name=a value="y">',
    flags: ['overruled', undefined],
    rows: [{ isOverruled: true }],
  });
  expect((await filled(text, ...changes.toReversed())).output).toBe('<input name=a value="x">');
});

test.each([
  ['<form>', { name: 'windows-1252', from: 'default' }, 'caf%E9+%26%2326085%3B', 'windows-1252'],
  ['<meta charset=shift_jis><form>', null, 'caf%26%23233%3B+%93%FA', 'Shift_JIS'],
  ['<form accept-charset="nope utf-8">', { name: 'windows-1252', from: 'default' }, 'caf%C3%A9+%E6%97%A5', 'UTF-8'],
  ['<meta charset=latin1><form>', { name: 'utf-16le', from: 'bom' }, 'caf%C3%A9+%E6%97%A5', 'UTF-8'],
])('%s in %j is sent in its encoding', async (start, file, value, charset) => {
  const call = workerFor(`${start}<input name=a value="café 日"><input type=hidden name=_charset_></form>`);
  expect((await call('forms', 0, ALL, file)).urlEncoded).toBe(`a=${value}&_charset_=${charset}`);
});

test.each([
  ['type=date value=24.12.2026', 'is not a date such as'],
  ['type=number value=1,5', 'is not a number such as'],
  ['type=range max=5 value=9', 'sent as 5'],
  ['type=date value="<?= $day ?>"', 'template code'],
  ['type=number value=1.5', null],
])('an input with %s says why it sends another value', async (attributes, reason) => {
  const { rows } = (await filled(`<input name=a ${attributes}>`)).alterations;
  expect(rows.map((row) => row.reason)).toEqual(reason ? [expect.stringContaining(reason)] : []);
});

test('a choice holds whichever branch of a template is taken, and the edit says that it overrules code', async () => {
  const radio = (value, flag) => `<input type=radio name=r value=${value} {% if r == ${value} %}${flag}{% endif %}>`;
  const text = radio(1, 'checked') + radio(2, 'checked');
  const reading = { dialect: 'html5', tagTypes: [], language: 'jinja' };
  const call = workerFor(text, { reading, edits: [edit(control(text, 0), fill(['1']))] });
  expect(await call('output')).toBe(radio(1, '').replace(/>$/, ' checked="checked">') + radio(2, ''));
  expect((await call('editList', ALL, null)).rows[0].flag.message).toContain('code');
});

test('a textarea is filled in with the line ends of its file', async () => {
  const text = '<textarea name=t></textarea>\r\n';
  const { output } = await filled(text, [{ kind: 'control', begin: 0, end: 17 }, fill(['a\nb'])]);
  expect(output).toBe('<textarea name=t>a\r\nb</textarea>\r\n');
});
