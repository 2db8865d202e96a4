import { appendFile, cp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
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

test('a new version is offered, takes over with the work kept, and leaves other tabs working', async ({
  page,
  context,
}, info) => {
  const { app, host, folder } = await visitStaticHost(page, info);
  await app.open('<p>first visit</p>');
  const [accepting, other] = [new Inspector(await context.newPage()), new Inspector(await context.newPage())];
  for (const tab of [accepting, other]) await tab.visit(page.url());
  await accepting.open('<p>kept</p>', 'kept.html');

  // The new version lacks a file of the old, as a build does whose files have other names.
  const panel = (await readdir(`${folder}/assets`)).find((name) => name.startsWith('FormsPanel'));
  await rm(`${folder}/assets/${panel}`);
  await appendFile(`${folder}/index.html`, '<p id="new-version" hidden></p>');
  const worker = await readFile(`${folder}/sw.js`, 'utf8');
  await writeFile(
    `${folder}/sw.js`,
    worker.replace(/("index\.html",revision:")/, '$1new').replace(`{url:"assets/${panel}",revision:null},`, ''),
  );
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await accepting.button('Reload').click();
  await expect(accepting.page.locator('#new-version')).toBeAttached();
  await expect(accepting.editor).toHaveText('<p>kept</p>');

  for (const tab of [app, other]) {
    await tab.tab('Forms');
    await expect(tab.panel).toContainText('No forms');
    await expect(tab.page.locator('#new-version')).not.toBeAttached();
    await tab.button('Reload').click();
    await expect(tab.page.locator('#new-version')).toBeAttached();
  }
  await expect(app.editor).toHaveText('<p>first visit</p>');
  host.stop();
});
