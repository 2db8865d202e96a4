import { expect, test } from 'vitest';
import { askerFor, runProgram } from './testing/ask.ts';

const PAGE = '<nav>Menu</nav><div><h1>A "title"</h1><ul><li title=t>one two three<li class=x>four</ul></div>';

test.each([
  { mode: 'rendered', element: null, exclude: '', options: {} },
  {
    mode: 'rendered',
    element: 15,
    exclude: '.x',
    options: { maxLineLength: 14, listBullets: ["'"], newLine: null, blockStyles: { h1: { indent: true } } },
  },
  { mode: 'extracted', element: null, exclude: 'nav', options: { includeAttributes: true } },
])('the copied code gives the text that is shown: %j', async (request) => {
  const ask = askerFor(PAGE);
  const { text } = await ask('text', request);
  expect(text.includes('Menu') && text.includes('four')).toBe(request.exclude === '');
  expect(runProgram(await ask('textAsCode', request, { name: 'a.html', encoding: 'utf-8' }))).toBe(text);
});
