/* Opens a folder in the inspector: how long its check takes, how busy the page is, and how soon a change on disk shows. */
import { cpSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/browser.mjs';
import { launch } from '../support/launch.mjs';
import { median } from './median.mjs';

if (process.argv.length !== 3) {
  console.error('Usage: npm run bench:folder -- FOLDER');
  process.exit(2);
}
// A copy, as the open file is written to.
const folder = mkdtempSync(join(tmpdir(), 'tagscope-bench-'));
cpSync(resolve(process.env.INIT_CWD ?? '.', process.argv[2]), folder, { recursive: true });
const { url, stop } = await launch([folder]);
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const files = page.getByRole('navigation', { name: 'Files' });
  const start = performance.now();
  await page.goto(url);
  await files.getByRole('option').first().waitFor();
  const listed = performance.now() - start;
  await page.evaluate(() => {
    window.longest = 0;
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) window.longest = Math.max(window.longest, duration);
    }).observe({ type: 'longtask' });
  });
  await files.getByRole('listbox').hover();
  const summary = files.getByText(/with errors$/);
  while (!(await summary.isVisible())) {
    await page.mouse.wheel(0, 400);
    await page.waitForTimeout(250);
  }
  const seconds = [listed, performance.now() - start].map((time) => (time / 1000).toFixed(1));
  console.log(`${await summary.textContent()}. Listed after ${seconds[0]} s, and checked after ${seconds[1]} s.`);
  console.log(`The longest task while scrolling the list: ${await page.evaluate(() => window.longest)} ms`);

  const path = join(folder, await files.getByRole('option', { selected: true }).locator('bdi').textContent());
  const waits = [];
  for (let round = 0; round < 9; round++) {
    const text = `<p>version ${round}</p>`;
    const changed = performance.now();
    writeFileSync(`${path}.tmp`, text);
    renameSync(`${path}.tmp`, path);
    await page.waitForFunction((wanted) => document.querySelector('.source .cm-content').textContent === wanted, text);
    waits.push(Math.round(performance.now() - changed));
    await page.waitForTimeout(1000);
  }
  console.log(`A change on disk shows after ${median(waits)} ms, at most ${Math.max(...waits)} ms.`);
} finally {
  await browser.close();
  stop();
  rmSync(folder, { recursive: true, force: true });
}
