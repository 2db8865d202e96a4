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
