// Renews the pictures of the README and docs/walkthroughs.md. Usage: npm run pictures
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { startBench } from './bench/browser-bench.mjs';

const docs = new URL('../docs/', import.meta.url);
/** The pictures are of the very documents that the walk-throughs print. */
const [shop, overlap, receipt] = Array.from(
  readFileSync(new URL('walkthroughs.md', docs), 'utf8').matchAll(/```html\n([^]*?)```/g),
  (match) => match[1],
);
const bench = await startBench();

async function session(name, text, steps) {
  const { page, untilIdle, close } = await bench.open(null);
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.getByLabel('Open file').setInputFiles({ name, mimeType: 'text/html', buffer: Buffer.from(text) });
  await untilIdle();
  await steps(page, async (picture) => {
    await page.mouse.move(0, 0);
    await untilIdle();
    await page.screenshot({ path: fileURLToPath(new URL(`pictures/${picture}.png`, docs)) });
  });
  await close();
}

try {
  await session('shop.html', shop, async (page, take) => {
    await page.getByRole('option', { name: /has no <\/div>/ }).click();
    await take('problem');
    await page.getByRole('button', { name: 'ends up inside' }).click();
    await take('in-a-browser');
  });
  await session('overlap.html', overlap, async (page, take) => {
    await page.getByRole('tab', { name: 'Steps' }).click();
    await page.getByLabel('Parser').selectOption('browser');
    await page.getByRole('list', { name: 'The tree so far' }).waitFor();
    await page.locator('#go-to').fill(String(overlap.indexOf('</b>')));
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Jump to the caret' }).click();
    await take('step');
  });
  await session('receipt.html', receipt, async (page, take) => {
    await page.getByRole('tab', { name: 'Text' }).click();
    await take('text');
  });
} finally {
  await bench.stop();
}
