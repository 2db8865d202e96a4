import fc from 'fast-check';
import { serializeOuter } from 'parse5';
import { isElement, parseAsBrowser } from '../core/browser/browser-tree.ts';
import { SEEDED, tagSoup } from '../core/testing/markup.ts';
import { expect, test } from './support/inspector.ts';

test('markup in and around a select gets Chromium’s tree', async ({ page }) => {
  const texts = fc
    .sample(fc.tuple(tagSoup, tagSoup), { ...SEEDED, numRuns: 2000 })
    .map((parts) => parts.join('<select>'))
    // Against the standard, Chromium keeps a form that is in a table in a template.
    .filter((text) => !/<template>.*<table>.*<form>/.test(text));
  const expected = await page.evaluate(
    (all) => all.map((text) => new DOMParser().parseFromString(text, 'text/html').documentElement.outerHTML),
    texts,
  );
  const differing = texts
    .map((text, at) => ({
      text,
      chromium: expected[at],
      ours: serializeOuter(parseAsBrowser(text, false).childNodes.find(isElement)),
    }))
    .filter(({ ours, chromium }) => ours !== chromium)
    .sort((a, b) => a.text.length - b.text.length);
  expect(differing.slice(0, 8), `${differing.length} differ`).toEqual([]);
});
