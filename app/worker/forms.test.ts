import { expect, test } from 'vitest';
import { ALL, workerFor } from './testing/helpers.ts';

test.each([
  ['<input name=a value=1><input name=b value=2><input name=a value=3>', 'a=1&b=2&a=3'],
  ['<select name=a><option disabled selected value="">Choose<option>x</select>', ''],
  ['<select name=a multiple><optgroup disabled><option selected>x</optgroup><option selected>y</select>', 'a=y'],
  ['<input name=a type=range><input name=b type=range min=1 max=4><input name=c type=color>', 'a=50&b=3&c=%23000000'],
  ['<textarea name=a>x\ny</textarea><input type=submit name=b value=go>', 'a=x%0D%0Ay'],
])('%s submits %j', async (controls, sent) => {
  expect((await workerFor(`<form>${controls}</form>`)('forms', 0, ALL)).urlEncoded).toBe(sent);
});

test.each([
  ['<input value=1>', 0, 'It has no name.'],
  ['<template><input name=a></template>', 0, 'in a template'],
  ['<input type=radio name=a checked><input type=radio name=a checked>', 0, 'A later radio button'],
  ['<fieldset disabled><input name=a>', 0, 'disabled fieldset'],
  ['<input name=a form=other>', 0, 'form attribute'],
  ['<form><input name=a>', 1, 'another form is still open'],
])('%s is left out with its reason', async (controls, form, reason) => {
  const { omissions } = await workerFor(`<form>${controls}</form>`)('forms', form, ALL);
  expect(omissions.rows.map((row) => row.reason)).toEqual([expect.stringContaining(reason)]);
});
