import { appendFile, cp, readFile, writeFile } from 'node:fs/promises';
import sirv from 'sirv';
import { expect, Inspector, test } from './support/inspector.ts';
import { serve } from './support/launch.mjs';

test.use({ serviceWorkers: 'allow' });

/** A copy of the build on a plain static host, under a sub-path, after one visit. */
async function visitStaticHost(page, info) {
  const folder = info.outputPath('host/some/path');
  await cp(new URL('../dist/app', import.meta.url), folder, { recursive: true });
  const host = await serve(sirv(info.outputPath('host'), { dev: true }));
  const app = new Inspector(page);
  await app.visit(`${host.url}some/path/`);
  await page.evaluate(async () => {
    if (navigator.serviceWorker.controller) return;
    await new Promise((resolve) => navigator.serviceWorker.addEventListener('controllerchange', resolve));
  });
  return { app, host, folder };
}

test('after one visit to a sub-path, all of it works with the host gone', async ({ page }, info) => {
  const { app, host } = await visitStaticHost(page, info);
  host.stop();
  await app.visit(`${host.url}some/path/?from=bookmark`);
  await app.field('Samples').selectOption('mail-receipt');
  await expect(app.field('Plain text')).toBeVisible();
  await app.tab('Browser');
  await expect(app.panel).toContainText('tbody');
  await app.tab('Find');
  await app.field('CSS selector').fill('body > table');
  await expect(app.rows.first()).toBeVisible();
});

test('a new version is offered, and takes over with the work kept', async ({ page }, info) => {
  const { app, host, folder } = await visitStaticHost(page, info);
  await app.open('<p>kept</p>');
  await appendFile(`${folder}/index.html`, '<p id="new-version" hidden></p>');
  const worker = await readFile(`${folder}/sw.js`, 'utf8');
  await writeFile(`${folder}/sw.js`, worker.replace(/("index\.html",revision:")/, '$1new'));
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await app.button('Reload').click();
  await expect(page.locator('#new-version')).toBeAttached();
  await expect(app.editor).toHaveText('<p>kept</p>');
  host.stop();
});
