import { readFile } from 'node:fs/promises';
import { test as base, expect, type Page } from '@playwright/test';
import { launch } from './launch.mjs';

/** The inspector as a user sees it: by roles and names. */
export class Inspector {
  constructor(readonly page: Page) {}

  get editor() {
    return this.page.getByRole('textbox', { name: 'HTML source' });
  }
  get tree() {
    return this.page.getByRole('tree', { name: 'Elements' });
  }
  get details() {
    return this.page.getByRole('region', { name: 'Details' });
  }
  get position() {
    return this.page.getByRole('status', { name: 'Position' });
  }
  get statusBar() {
    return this.page.getByRole('contentinfo');
  }
  get panel() {
    return this.page.getByRole('tabpanel');
  }
  get alert() {
    return this.page.getByRole('alert');
  }
  get rows() {
    return this.panel.getByRole('listbox').last().getByRole('option');
  }
  get selectedNode() {
    return this.tree.getByRole('treeitem', { selected: true });
  }

  node(name) {
    return this.tree.getByRole('treeitem', { name, exact: true });
  }
  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }
  field(label) {
    return this.page.getByLabel(label, { exact: true });
  }
  tab(name) {
    return this.page.getByRole('tab', { name }).click();
  }

  frame(title) {
    return this.page.frameLocator(`iframe[title="${title}"]`);
  }

  async switchTagType(set) {
    await this.button('Tag types').click();
    await this.page.getByRole('menuitemcheckbox', { name: `${set}:` }).click();
  }

  /** Waits until the tree has exactly these rows. */
  async expectRows(names) {
    const labels = () => this.tree.getByRole('treeitem').evaluateAll((rows) => rows.map((row) => row.ariaLabel));
    await expect.poll(labels).toEqual(names);
  }

  async visit(url) {
    await this.page.goto(url);
    await expect(this.statusBar).toContainText('Parsed in');
  }

  choose(content, name = 'page.html') {
    return this.field('Open file').setInputFiles({ name, mimeType: 'text/html', buffer: Buffer.from(content) });
  }

  async open(content, name = 'page.html') {
    await this.choose(content, name);
    await expect(this.page).toHaveTitle(`${name} · Tagscope`);
    await expect(this.statusBar).toContainText('Parsed in');
  }

  async goTo(place) {
    await this.field('Go to').fill(String(place));
    await this.page.keyboard.press('Enter');
    await expect(this.editor).toBeFocused();
  }

  async selectRange(begin, end) {
    await this.goTo(begin);
    for (let at = begin; at < end; at++) await this.page.keyboard.press('Shift+ArrowRight');
  }

  async download(button = 'Download source') {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button(button).click()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  /** The editor draws only what is in view, and hides CRs, so the exact text comes from a download. */
  async source() {
    return (await this.download()).bytes.toString();
  }

  async output() {
    return (await this.download('Download output')).bytes.toString();
  }

  async copied(button) {
    const read = () => this.page.evaluate(() => navigator.clipboard.readText());
    await this.page.evaluate(() => navigator.clipboard.writeText(''));
    await this.button(button).click();
    await expect.poll(read).not.toBe('');
    return read();
  }

  async paste(text) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press('ControlOrMeta+v');
  }

  /** Waits until the browser's storage holds this text. */
  async untilStored(text) {
    const everything = async () => {
      const answer = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await answer(indexedDB.open('tagscope'));
      const values = await answer(database.transaction('documents').objectStore('documents').getAll());
      database.close();
      return JSON.stringify(values.filter((value) => !(value instanceof Uint8Array)));
    };
    await expect.poll(() => this.page.evaluate(everything)).toContain(text);
  }
}

export const test = base.extend<{ app: Inspector }, { address: string }>({
  address: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => {
      const { url, stop } = await launch();
      await provide(url);
      stop();
    },
    { scope: 'worker' },
  ],
  context: async ({ context }, provide) => {
    await context.route(
      ({ hostname, protocol }) => protocol.startsWith('http') && !['127.0.0.1', 'localhost'].includes(hostname),
      (route) => route.abort(),
    );
    await provide(context);
  },
  app: async ({ page, address }, provide) => {
    const errors = [];
    page.on('pageerror', ({ message }) => message.includes('on purpose') || errors.push(message));
    page.on('console', (line) => line.text().includes('CodeMirror') && errors.push(line.text()));
    const app = new Inspector(page);
    await app.visit(address);
    await provide(app);
    expect(errors).toEqual([]);
  },
});

export { expect };
