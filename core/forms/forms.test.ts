import { describe, expect, test } from 'vitest';
import { OutputDocument, Source, type FormFields } from '../index.ts';
import { html5 } from '../testing/helpers.ts';

const FORM = `<form><input name=Who value='Ann'><input type=checkbox name=day value=mon checked><input type=checkbox name=day value=tue>
<input type=radio name=size value=s checked><input type=radio name=size value=l>
<select name=tea><option>Green<option value=b selected>Black</select><textarea name=note>a &amp; b</textarea></form>`;

const dataSet = (fields: FormFields): Record<string, string[]> => Object.fromEntries(fields.getDataSet());

function written(source: Source, change: (fields: FormFields) => unknown): string {
  const fields = source.getFormFields();
  change(fields);
  const output = new OutputDocument(source);
  output.replace(fields);
  return output.toString();
}

test('controls have types, and plain buttons are none', () => {
  const inputs = 'email password hidden file checkbox radio submit image reset button'.split(' ');
  const source = new Source(
    `${inputs.map((type) => `<input type=${type}>`).join('')}<button></button><button type=submit></button><select multiple></select>`,
  );
  expect(
    source
      .getFormControls()
      .map((control) => control.type)
      .join(' '),
  ).toBe('text password hidden file checkbox radio submit image button select-multiple');
  expect(source.getFirstStartTag()!.formControl).toBe(source.getFormControls()[0]);
});

describe('fields', () => {
  const fields = (): FormFields => new Source(FORM).getFormFields();

  test('group controls by name', () => {
    expect(dataSet(fields())).toEqual({ who: ['Ann'], day: ['mon'], size: ['s'], tea: ['b'], note: ['a & b'] });
    expect(fields().get('TEA')).toMatchObject({ predefinedValues: ['Green', 'b'], userValueCount: 0 });
    expect([...fields()].map((field) => field.allowsMultipleValues)).toEqual([false, true, false, false, false]);
    expect([fields().get('day')!.getFormControl('tue')!.isChecked, fields().getValues('none')]).toEqual([false, null]);
    expect(new Source(FORM, { compatibility: 'mozilla' }).getFormFields().get('who')).toBeNull();
  });

  test('are not joined by what submits nothing', () => {
    const source = new Source('<input><input type=submit name=a><select name=b></select><input type=image name=c>');
    expect([...source.getFormFields()].map((field) => field.name)).toEqual(['c.x', 'c.y']);
  });

  test('take the values that a control can have', () => {
    const form = fields();
    const taken = [
      form.addValue('day', 'tue'),
      form.addValue('size', 'l'),
      form.setValue('tea', 'Red'),
      form.setValue('none', ''),
    ];
    expect(taken).toEqual([true, true, false, false]);
    expect(dataSet(form)).toMatchObject({ day: ['mon', 'tue'], size: ['l'], tea: ['b'] });
    form.clearValues();
    expect(dataSet(form)).toEqual({ who: [''], note: [''] });
    expect([form.setDataSet({ tea: ['Green'] }), form.setDataSet([['size', ['s', 'l']]])]).toEqual([true, false]);
  });
});

describe.each(['jericho', 'html5'])('columns in %s', (dialect) => {
  const fieldsOf = (text) => new Source(text, { dialect }).getFormFields();
  const table = (fields, ...data) =>
    fields.getColumnLabels().map((label, at) => `${label}=${fields.getColumnValues(...data)[at]}`);
  const form = () => fieldsOf(FORM.replace('Who', 'who'));

  test('a field of many has one for each choice', () => {
    expect(table(form())).toEqual(['who=Ann', 'day.mon=true', 'day.tue=', 'size=s', 'tea=b', 'note=a & b']);
  });

  test('a row can come from a submitted data set', () => {
    expect(form().getColumnValues({ day: ['tue'], size: ['l'], other: ['x'] })).toEqual(['', '', 'true', 'l', '', '']);
  });

  test('what is typed into a field of many has a column too', () => {
    const fields = fieldsOf('<input type=checkbox name=a value=x checked><input name=a value=y><input name=a value=z>');
    expect(table(fields)).toEqual(['a=y,z', 'a.x=true']);
  });

  test('a merge adds fields and choices, and a field of one value stays so', () => {
    const fields = form();
    const other = fieldsOf(
      '<input name=who><input type=checkbox name=day value=wed checked><input name=pet value=cat>',
    );
    for (const merged of [other, other, fields]) fields.merge(merged);
    expect(table(fields).join()).toBe('who=Ann,day.mon=true,day.tue=,day.wed=true,size=s,tea=b,note=a & b,pet=cat');
    expect(fields.get('who')).toMatchObject({ allowsMultipleValues: false, userValueCount: 1 });
    expect([fields.formControls.length, other.count, other.get('day').predefinedValues]).toEqual([10, 3, ['wed']]);
  });

  test('merged fields are written back to each document', () => {
    const [first, second] = ['<input name=a>', '<input name=b>'].map((text) => new Source(text, { dialect }));
    const text = written(first, (fields) => {
      fields.merge(second.getFormFields());
      fields.setDataSet({ a: ['1'], b: ['2'] });
    });
    expect([text, written(second, () => {})]).toEqual(['<input name=a value="1">', '<input name=b value="2">']);
  });
});

describe('writing back', () => {
  test.each([
    '<input name=a type=number value="{{ n }}"><input name=b type=date value=soon><input name=c type=color>',
    '<input name=a value=b disabled><fieldset disabled><input name=c type=checkbox checked></fieldset>',
    '<input name=a type=range><input name=b type=file value=c><input name=_charset_ type=hidden><input name=d dirname=e>',
    '<input name=a type=radio value=1 checked><input name=a type=radio value=2 checked><input name=a value=1>',
    '<select name=a><option disabled selected>b<option>c</select><textarea name=d>\r\n\r\ne\r\n</textarea>',
  ])('a data set that is read and set again changes nothing in %s', (text) => {
    expect(written(html5(text), (fields) => expect(fields.setDataSet(fields.getDataSet())).toBe(true))).toBe(text);
  });

  test('a data set changes the fields that differ, and clears those that it lacks', () => {
    const source = html5('<input name=a type=number value="{{ n }}"><input name=b value=1><input name=c value=2>');
    expect(written(source, (fields) => fields.setDataSet({ a: [''], b: ['3'] }))).toBe(
      '<input name=a type=number value="{{ n }}"><input name=b value=3><input name=c value="">',
    );
  });

  test('makes the fewest changes', () => {
    const text = written(new Source(FORM), (fields) => {
      fields.setDataSet({ who: ["O'Neil"], day: ['mon'], size: ['l'], tea: ['Green'], note: ['<3'] });
      fields.get('note')!.getFormControl()!.disabled = true;
    });
    expect(text).toBe(
      FORM.replace("'Ann'", "'O&#39;Neil'")
        .replace('value=s checked', 'value=s')
        .replace('value=l', 'value=l checked="checked"')
        .replace('<option>Green<option value=b selected>', '<option selected="selected">Green<option value=b>')
        .replace('note>a &amp; b', 'note disabled="disabled">&lt;3'),
    );
  });

  test.each([
    ['remove', 'a<input name=b>c', 'ac'],
    ['display-value', '<input name=a id=b value="1 < 2">', '<div id=b>1 &lt; 2</div>'],
    ['display-value', '<input name=a type=password value=abc>', '<div>***</div>'],
    ['display-value', '<select name=a><option value=1 selected>One</select>', '<div>One</div>'],
    ['display-value', '<input name=a type=checkbox>', '<input name=a type=checkbox disabled="disabled">'],
    ['display-value', '<input name=a type=hidden value=b>', ''],
  ] as const)('in the style %s, %s gives %j', (style, text, expected) => {
    expect(written(new Source(text), (fields) => (fields.formControls[0].outputStyle = style))).toBe(expected);
  });

  test('is allowed once for each control', () => {
    const source = new Source(FORM);
    const output = new OutputDocument(source);
    output.replace(source.getFormControls()[0]);
    expect(() => output.replace(source.getFormFields())).toThrow('already been replaced');
  });

  test('keeps the first line end of a textarea in html5', () => {
    const text = written(html5('<textarea name=a></textarea>'), (fields) => fields.setValue('a', '\nb'));
    expect(html5(text).getFormFields().getValues('a')).toEqual(['\nb']);
  });
});

test('an html5 form submits what a browser would', () => {
  const source = html5(`<form id=f><input name=Who><input name=off disabled><input name=away form=g>
    <fieldset disabled><input name=inner></fieldset><select name=tea><option>Green<option>Black</select></form>
    <input name=outside form=f value=1>`);
  expect(dataSet(source.getFirstElement('form')!.getFormFields())).toEqual({
    Who: [''],
    tea: ['Green'],
    outside: ['1'],
  });
  expect(html5('<button>').getFormControls()[0].type).toBe('button');
});

test('an option in a template is not listed, and gives no text to the one around it', () => {
  const source = html5('<select><option>a<template><option>b</template></select>');
  expect(source.getFormControls()[0].predefinedValues).toEqual(['a']);
});

// e2e/form-data.spec.ts holds generated forms against Chromium.
test.each([
  ['<input type=radio name=a value=1 checked><input type=radio name=a value=2 checked>', 'a=2'],
  ['<template><input name=a></template><input name=b>', 'b='],
  ['<fieldset disabled><legend><input name=a></legend><legend><input name=b></legend><input name=c>', 'a='],
  ['<input name=a><form><input name=b></form><input name=c>', 'a= b='],
  ['<select name=a><option>S<option selected><b>M</b>x<input name=b>', 'a=Mx b='],
  ['<textarea name=a>x', 'a=x</form>'],
  ['<div><fieldset disabled><input name=a></div><input name=b>', 'b='],
  ['<table><tr><td><input name=a></td><input name=b></table>', 'b= a='],
  [
    '<input type=number name=a value=x><input type=range name=b max=9><input type=url name=c value=" u ">',
    'a= b=5 c=u',
  ],
  ['<input type=hidden name=_charset_><p dir=rtl><input name=a dirname=d>', '_charset_=UTF-8 a= d=rtl'],
])('the form data and data set of %s are %s', (controls, expected) => {
  const fields = html5(`<form>${controls}</form>`).getFirstElement('form')!.getFormFields();
  const entries = expected.split(' ').map((entry) => entry.split('='));
  expect(fields.getFormData()).toEqual(entries);
  expect(dataSet(fields)).toEqual(Object.fromEntries(entries.map(([name, value]) => [name, [value]])));
});

test('form data follows changes, and a browser’s rules in the jericho dialect too', () => {
  const fields = new Source('<input name=Who><input name=b disabled><select name=c><option>x</select>').getFormFields();
  fields.setValue('who', 'A\nnn');
  expect(fields.getFormData()).toEqual([
    ['Who', 'Ann'],
    ['c', 'x'],
  ]);
});
