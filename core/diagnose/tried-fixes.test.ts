import { expect, test } from 'vitest';
import { Source } from '../model/source.ts';
import { examine } from './diagnose.ts';
import { problemsOf } from './testing/underline.ts';

const CROWD = '<a><h1></h1><a></h1>';
const fixesOf = (problems) => problems.map(({ code, fix }) => [code, fix?.title]);

test('a fix that would add an error is left out, in a short text and in a long one alike', () => {
  const filler = '<div><p>Some words.</p></div>\n'.repeat(1000);
  const [short, long] = [CROWD, `${filler}${CROWD}${filler}`];
  expect(examine(new Source(long, { dialect: 'html5' })).diagnostics.every(({ fix }) => fix)).toBe(true);
  expect(problemsOf(short).some(({ fix }) => !fix)).toBe(true);
  expect(fixesOf(problemsOf(long))).toEqual(fixesOf(problemsOf(short)));
});
