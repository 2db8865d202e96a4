import { expect, test } from 'vitest';
import { runProgram, workerFor } from './testing/helpers.ts';

const PAGE = '<nav>Menu</nav><div><h1>A "title"</h1><ul><li title=t>one two three<li class=x>four</ul></div>';

test.each([
  { mode: 'rendered', element: null, exclude: '', options: {} },
  {
    mode: 'rendered',
    element: { begin: 15, end: PAGE.length },
    exclude: '.x',
    options: { maxLineLength: 14, listBullets: ["'"], newLine: null, blockStyles: { h1: { indent: true } } },
  },
  { mode: 'extracted', element: null, exclude: 'nav', options: { includeAttributes: true } },
])('the copied code gives the text that is shown: %j', async (request) => {
  const call = workerFor(PAGE);
  const { text } = await call('text', { ...request, view: 'meant' });
  expect(text.includes('Menu') && text.includes('four')).toBe(request.exclude === '');
  expect(
    runProgram(await call('textAsCode', { ...request, view: 'meant' }, { name: 'a.html', encoding: 'utf-8' })),
  ).toBe(text);
});
