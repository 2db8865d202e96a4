import { expect, test } from 'vitest';
import { SEVERITIES } from '../../core/diagnose/codes.ts';
import { JERICHO, outcomeOf, SERVER } from '../../core/diagnose/testing/underline.ts';
import manual from '../../docs/problems.md?raw';
import { CODE_HELP } from './code-help.ts';

const exampleIn = (line: string): string =>
  /`(.+)`/.exec(line)![1].replace(/\\u([\da-f]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** Their examples have no fix that is clear. */
const WITHOUT_FIX =
  /^(?:forbidden-nesting|content-|duplicate-id|table-part|misplaced-|repeated-|unbalanced|server-tags|self-closed|eof-in-(?:tag|script)|nested-|cdata|unexpected-(?:question|null|character-after)|missing-(?:doctype-|quote)|invalid-character|abrupt-doctype|null-|surrogate|character-reference|noncharacter|control-character-in)/;

test('the manual explains every code, and gives its severity', () => {
  const listed = [...manual.matchAll(/^#### (.+)\s+\*\*.+\*\* \((\w+)\)/gm)].map((match) => match.slice(1));
  expect(Object.fromEntries(listed)).toEqual(SEVERITIES);
  expect([...CODE_HELP.keys()].sort()).toEqual(Object.keys(SEVERITIES).sort());
});

test.each([...CODE_HELP])('the wrong example of %s has that problem, and the right one has none', (code, help) => {
  const options = help.wrong.includes('jericho') ? JERICHO : help.wrong.includes('PHP tags') ? SERVER : {};
  const [wrong, right] = [exampleIn(help.wrong), exampleIn(help.right)];
  const times = /\((\d+) times\)/.exec(help.wrong)?.[1];
  expect(outcomeOf(right, options).codes).toEqual([]);
  if (times) expect(outcomeOf(wrong.repeat(Number(times))).codes).toContain(code);
  else expect(outcomeOf(wrong, options)).toEqual({ codes: [code], fixed: WITHOUT_FIX.test(code) ? null : right });
});
