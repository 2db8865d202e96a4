import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SEVERITIES } from './codes.ts';
import { JERICHO, outcomeOf, SERVER } from './testing/underline.ts';

const ROW = /^\| `([a-z-]+)` +\| (error|warning|info) +\| `(.+?)`(?: \((jericho|PHP on)\))? +\| (?:`(.+)`)? *\|$/gm;

const unescape = (text: string): string =>
  text.replace(/\\u([\da-f]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

const page = readFileSync(new URL('../../docs/problems.md', import.meta.url), 'utf8');
const rows = [...page.matchAll(ROW)].map(([, code, severity, example, reading, fixed]) => ({
  code,
  severity,
  example: unescape(example),
  options: reading === 'jericho' ? JERICHO : reading ? SERVER : {},
  fixed: fixed ? unescape(fixed) : null,
}));

test('docs/problems.md lists every code with its severity', () => {
  const inProse = [...page.matchAll(/^`([a-z-]+)` is an? (error|warning|info)\./gm)].map((match) => match.slice(1));
  expect(Object.fromEntries([...rows.map(({ code, severity }) => [code, severity]), ...inProse])).toEqual(SEVERITIES);
});

test.each(rows)(
  'its example of $code gives that code alone, and the fix shown',
  ({ code, example, options, fixed }) => {
    expect(outcomeOf(example, options)).toEqual({ codes: [code], fixed });
  },
);
