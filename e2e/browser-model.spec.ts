import type { Page } from '@playwright/test';
import fc from 'fast-check';
import { serializeOuter } from 'parse5';
import { LESSONS_ON_BROWSERS } from '../app/samples/lessons-on-browsers.ts';
import { PREDICTIONS } from '../app/samples/predictions.ts';
import { isElement, nameOf, parseAsBrowser } from '../core/browser/browser-tree.ts';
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

test('a question mark makes the node that it does in Chromium', async ({ page }) => {
  const tags = [
    '<?php echo 1; ?>',
    '<?a>',
    '<?A_1-b?c>',
    '<?xml a?>',
    '<?XML-stylesheet>',
    '<?xmlx>',
    '<?= 1 ?>',
    '<? a>',
    '<?a:b>',
  ];
  const texts = [
    ...tags,
    '<?1>',
    '<!?a>',
    '<!--?a-->',
    '</?a>',
    '<?a "b>c"?>',
    '<?a b',
    '<?a',
    '<?',
    '<?1',
    '<?xml',
    '<?xml a',
  ].map((tag) => `<body>${tag}`);
  const expected = await page.evaluate(
    (all) =>
      all.map((text) =>
        [...new DOMParser().parseFromString(text, 'text/html').body.childNodes].map((node) =>
          node instanceof ProcessingInstruction ? '#processing-instruction' : node.nodeName,
        ),
      ),
    texts,
  );
  test.skip(expected[0][0] === '#comment', 'This Chromium is older than processing instructions in HTML.');
  const ours = texts.map((text) => parseAsBrowser(text, false).childNodes[0].childNodes[1].childNodes.map(nameOf));
  expect(texts.map((text, at) => `${text} ${ours[at]}`)).toEqual(texts.map((text, at) => `${text} ${expected[at]}`));
});

/** Chromium's own DOM for a page, written as a lesson writes its trees. */
async function treeOf(page: Page, html: string, root: string = 'body'): Promise<string> {
  await page.setContent(html);
  return page.evaluate((isBody) => {
    const lines = (parent: Node): string[] =>
      [...parent.childNodes].flatMap((node) => {
        if (node instanceof Element) {
          return [node.localName + (node.id && `#${node.id}`), ...lines(node).map((line) => `  ${line}`)];
        }
        return node instanceof Text && node.data.trim() ? [`"${node.data.trim().replace(/\s+/g, ' ')}"`] : [];
      });
    return lines(isBody ? document.body : document).join('\n');
  }, root === 'body');
}

/** What each lesson says besides its answer, and what its exercise promises. `tried` gives the tree of a changed lesson. */
const CLAIMS: Record<string, (page: Page, tried: (from: RegExp, to: string) => Promise<string>) => Promise<void>> = {
  async 'implied-elements'(page, tried) {
    expect(await page.locator('*').count()).toBe(4 + 4);
    await tried(/<title>.*/g, '');
    expect(await page.locator('head').count()).toBe(1);
  },
  async 'p-closed-by-block'(_page, tried) {
    expect(await tried(/div/g, 'span')).toBe('p|  "Pack"|  span|    "a map"|  "and a flask"');
  },
  async 'text-in-table'(_page, tried) {
    expect(await tried(/Sold/g, '<td>Sold')).toMatch(/^table.*"Tea"\| {4}tr\| {6}td\| {8}"Sold out"$/);
  },
  async 'misnested-formatting'(_page, tried) {
    expect(await tried(/i>/g, 'p>')).toBe('b|  "One"|p|  b|    "two"|  "three"');
  },
  async 'nested-form'(page) {
    expect(await page.evaluate(() => [...new FormData(document.forms[0]).keys()])).toEqual(['tea', 'code']);
    expect(await page.locator('#cups').evaluate((input: HTMLInputElement) => input.form)).toBeNull();
  },
  async 'svg-in-html'(page, tried) {
    const classOf = (name: string): Promise<string> => page.locator(name).evaluate((node) => node.constructor.name);
    expect([await classOf('circle'), await classOf('rect')]).toEqual(['SVGCircleElement', 'HTMLUnknownElement']);
    expect(await tried(/<p>.*/g, '<foreignObject>$&</foreignObject>')).toContain('|  rect|  "Moon"');
    expect(await classOf('rect')).toBe('SVGRectElement');
  },
};

test('each lesson on the browser’s model holds in Chromium', async ({ page }) => {
  for (const { id, html } of LESSONS_ON_BROWSERS) {
    const { trees, answer, root } = PREDICTIONS[id];
    const built = await treeOf(page, html, root);
    expect(
      trees.filter((tree) => tree === built),
      id,
    ).toEqual([trees[answer]]);
    await CLAIMS[id](page, async (from, to) => (await treeOf(page, html.replace(from, to))).replaceAll('\n', '|'));
  }
});
