import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fill } from './folders.mjs';
import { expect, Inspector, test as base } from './inspector.ts';
import { launch } from './launch.mjs';

export const latin = (text) => Buffer.from(text, 'latin1');

/** Real files in a folder of the test's own, and the launcher on one of them or on all. */
export const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  site: async ({}, provide, info) => {
    const folder = info.outputPath('site');
    const launchers = [];
    const at = (path) => join(folder, path);
    const start = async (path, options) => {
      launchers.push(await launch([at(path)], options));
      return launchers.at(-1);
    };
    await provide({
      at,
      start,
      write: (files) => fill(folder, files),
      read: (path) => readFileSync(at(path), 'latin1'),
    });
    for (const { stop } of launchers) stop();
  },
});

export async function show(page, { url }, name) {
  const app = new Inspector(page);
  await app.visit(url);
  await expect(page).toHaveTitle(`${name} · Tagscope`);
  return app;
}

export const filesOf = (page) => page.getByRole('navigation', { name: 'Files' }).getByRole('option');

export async function chooseFile(page, path) {
  await filesOf(page).getByText(path, { exact: true }).click();
  await expect(page).toHaveTitle(`${path.split('/').at(-1)} · Tagscope`);
}

/** The badge above the source. */
export const unsavedOf = (page) => page.locator('.source').getByText('unsaved', { exact: true });

/** A drop from outside the browser, which brings handles. */
export async function drop(page, ...files) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 500, y: 400, data });
}
