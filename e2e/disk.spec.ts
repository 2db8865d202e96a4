import { chmodSync, lstatSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { statSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { SITE } from './support/folders.mjs';
import { expect } from './support/inspector.ts';
import { CLI } from './support/launch.mjs';
import { drop, filesOf, latin, show, test } from './support/site.ts';

test('the file follows the disk, also offline and after a rename, and the place in it stays', async ({
  page,
  site,
}) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'onLine', { value: false }));
  const rows = Array.from({ length: 300 }, (_, row) => `<p>row ${row + 1}</p>\n`).join('');
  site.write({ 'page.html': rows });
  const launcher = await site.start('page.html');
  const app = await show(page, { url: new URL('/', launcher.url).href }, 'page.html');
  await app.goTo('200:4');
  await page.keyboard.press('Shift+End');
  const top = async () => Math.round((await app.editor.getByText('row 200').boundingBox()).y);
  const before = await top();
  writeFileSync(site.at('page.tmp'), `<h1>new</h1>\n${rows}<p>end</p>`);
  renameSync(site.at('page.tmp'), site.at('page.html'));
  await expect(app.position).toContainText('Row 201, column 4');
  await expect(app.statusBar).toContainText('11 selected');
  await expect.poll(top).toBe(before);

  // The plain address shows the file, but may not write it.
  await page.keyboard.type('x');
  await app.button('Save').click();
  await expect(app.alert).toContainText('Saving needs the whole address');
  expect(site.read('page.html')).toContain('row 200');
});

test('Save asks about pending edits, and keeps the other bytes, the mode and a link', async ({ page, site }) => {
  const head = '<meta charset=shift_jis>\r\n\xed\x40\xff ';
  site.write({ 'real/page.html': latin(`${head}<b>one</b>`) });
  chmodSync(site.at('real/page.html'), 0o640);
  symlinkSync('real/page.html', site.at('link.html'));
  const app = await show(page, await site.start('link.html'), 'link.html');
  expect(page.url()).not.toContain('key');
  await app.goTo(0);
  await page.keyboard.type('Ω');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(app.editor).toContainText('Ω');
  await expect(page.getByText('Saved link.html.')).toBeVisible();
  await expect(page.getByText('unsaved')).toHaveCount(0);

  await page.reload();
  await app.node('b').click();
  await app.tab('Edits');
  await app.button('Unwrap').click();
  await app.button('Save').click();
  await app.button('Apply and save').click();
  await expect.poll(() => site.read('link.html')).toBe(`\x83\xb6${head}one`);
  expect(lstatSync(site.at('link.html')).isSymbolicLink()).toBe(true);
  expect(statSync(site.at('link.html')).mode & 0o777).toBe(0o640);
  expect(readdirSync(site.at('real'))).toEqual(['page.html']);
});

test('if both sides have changed, the user sees the diff and chooses', async ({ page, site }) => {
  site.write({ 'page.html': '<p>one</p>' });
  const app = await show(page, await site.start('page.html'), 'page.html');
  const dialog = page.getByRole('dialog', { name: 'page.html has changed on both sides' });
  await app.editor.press('x');
  site.write({ 'page.html': '<p>two</p>' });
  await expect(dialog.locator('code')).toHaveText(['x<p>one</p>', '<p>two</p>']);
  await app.button('Load from disk').click();
  await expect(app.editor).toHaveText('<p>two</p>');
  await app.button('Undo').click();
  await expect(app.editor).toHaveText('x<p>one</p>');

  site.write({ 'page.html': '<p>three</p>' });
  await app.button('Cancel').click();
  await app.button('Save').click();
  await expect(dialog).toContainText('three');
  expect(site.read('page.html')).toBe('<p>three</p>');
  await app.button('Keep mine and overwrite').click();
  await expect.poll(() => site.read('page.html')).toBe('x<p>one</p>');
});

test('each failure to save names its cause, and the text stays', async ({ page, site }) => {
  site.write({ 'page.html': '<p>one</p>' });
  // A limit on the size of files stands in for a full disk.
  const command = ['sh', '-c', 'ulimit -f 1; exec "$0" "$@"', process.execPath, CLI];
  const launcher = await site.start('page.html', { command });
  const app = await show(page, launcher, 'page.html');
  await app.editor.press('x');
  chmodSync(site.at('page.html'), 0o444);
  await app.button('Save').click();
  await expect(app.alert).toContainText('it is read-only');

  rmSync(site.at('page.html'));
  await expect(app.alert).toContainText('has been deleted');
  await app.button('Save').click();
  await expect(page.getByText('Saved page.html.')).toBeVisible();

  const long = 'y'.repeat(2000);
  await app.goTo(0);
  await page.keyboard.insertText(long);
  await app.button('Save').click();
  await expect(app.alert).toContainText('the disk has no room');
  expect([readdirSync(site.at('')), site.read('page.html')]).toEqual([['page.html'], 'x<p>one</p>']);

  launcher.stop();
  await expect(app.alert).toContainText('The launcher has stopped');
  expect(await app.source()).toBe(`${long}x<p>one</p>`);
});

test('a folder lists its files, the worst first, and F8 goes through them all', async ({ page, site }) => {
  const mail = 'MIME-Version: 1.0\nContent-Type: text/html\n\n<p>mail</p>';
  site.write({ ...SITE, 'note.eml': mail });
  const app = await show(page, await site.start(''), 'two.twig');
  await expect(filesOf(page)).toHaveText([
    /views\/two.twig\s*twig\s*2 errors/,
    /one.html\s*html\s*1 error/,
    /views\/kept.gen.html\s*html\s*1 warning/,
    /clean.html.*No problems/,
    /note.eml/,
  ]);
  for (let press = 0; press < 3; press++) await page.keyboard.press('F8');
  await expect(page).toHaveTitle('one.html · Tagscope');
  await expect(app.position).toContainText('Row 2, column 1');

  // Changes wait for their file to be chosen again.
  await app.editor.focus();
  await page.keyboard.press('Delete');
  await filesOf(page).getByText('note.eml').click();
  await expect(filesOf(page).nth(1)).toContainText('unsaved');
  await expect(app.editor).toHaveText('<p>mail</p>');
  await app.editor.press('x');
  await app.button('Save').click();
  await expect(app.alert).toContainText('is a mail');
  await filesOf(page).getByText('one.html').click();
  await expect(page).toHaveTitle('one.html · Tagscope');
  await app.button('Save').click();
  await expect(filesOf(page).nth(1)).toContainText('kept.gen.html');
  await expect.poll(() => [site.read('one.html'), site.read('note.eml')]).toEqual(['<p>one</p>\n\n', mail]);
});

test('a dropped folder or several files are listed too, and a dropped file is followed', async ({
  app,
  page,
  site,
}) => {
  site.write(SITE);
  await drop(page, site.at(''));
  await expect(filesOf(page)).toHaveText([/two.twig/, /one.html/, /kept.gen.html/, /clean.html/]);
  await expect(page).toHaveTitle('two.twig · Tagscope');
  await drop(page, site.at('clean.html'), site.at('one.html'), site.at('notes.txt'));
  await expect(filesOf(page)).toHaveText([/one.html/, /clean.html/]);
  await expect(page).toHaveTitle('one.html · Tagscope');
  site.write({ 'one.html': '<p>mended elsewhere</p>' });
  await expect(app.editor).toHaveText('<p>mended elsewhere</p>');
});

test('a hosted copy saves through a file handle, or else as a download', async ({ app, page }) => {
  const chooser = page.waitForEvent('filechooser');
  await app.editor.click();
  await page.keyboard.press('ControlOrMeta+o');
  await (await chooser).setFiles({ name: 'chosen.html', mimeType: 'text/html', buffer: Buffer.from('<p>') });
  await expect(page).toHaveTitle('chosen.html · Tagscope');

  // No test can work the system's picker, so it hands over a file of the origin's private file system.
  await page.evaluate(async () => {
    const handle = await (await navigator.storage.getDirectory()).getFileHandle('picked.html', { create: true });
    window.textOnDisk = async () => (await handle.getFile()).text();
    window.showOpenFilePicker = async () => [handle];
    window.showSaveFilePicker = async () => {
      window.showSaveFilePicker = undefined;
      return handle;
    };
  });
  const typeAndSave = async (key, expected) => {
    await app.editor.press(key);
    await page.keyboard.press('ControlOrMeta+s');
    await expect(page.getByRole('heading', { name: 'picked.html' })).toBeVisible();
    await expect.poll(() => page.evaluate(() => window.textOnDisk().catch(() => null))).toBe(expected);
    await expect(page.getByText('Saved picked.html.')).toBeVisible();
    await app.button('Dismiss').last().click();
  };
  await app.button('New').click();
  await typeAndSave('a', 'a');
  await typeAndSave('b', 'ab');
  await app.open('<p>no handle</p>');
  expect((await app.download('Save')).bytes.toString()).toBe('<p>no handle</p>');
  await page.keyboard.press('ControlOrMeta+o');
  await expect(app.editor).toHaveText('ab');
  await typeAndSave('c', 'cab');
});

test('the launcher touches only markup under its path, and only for its own page with the secret', async ({ site }) => {
  const mail = 'MIME-Version: 1.0\nContent-Type: text/html\n\n<p>';
  const others = { 'outside.html': 'outside', 'in/notes.txt': 'notes', 'in/.git/a.html': 'a', 'in/note.eml': mail };
  site.write({ ...others, 'in/page.html': 'page', 'in/later.html': 'later' });
  symlinkSync('../outside.html', site.at('in/out.html'));
  symlinkSync('notes.txt', site.at('in/notes.html'));
  symlinkSync('..', site.at('in/up'));
  const { origin, searchParams } = new URL((await site.start('in')).url);
  const key = searchParams.get('key');
  const address = (route, query) => `${origin}/${route}?${new URLSearchParams(query)}`;
  const status = (method, query, headers = {}, route = 'document') =>
    new Promise((resolve, reject) =>
      request(address(route, query), { method, headers }, (response) => resolve(response.resume().statusCode))
        .on('error', reject)
        .end(method === 'PUT' ? 'written' : undefined),
    );
  const seen = async (path) => ({ 'if-match': (await fetch(address('document', { key, path }))).headers.get('etag') });

  const { files: listed } = await (await fetch(address('files', { key }))).json();
  expect(listed.map(({ path }) => path)).toEqual(['later.html', 'note.eml', 'page.html']);
  rmSync(site.at('in/later.html'));
  symlinkSync('../outside.html', site.at('in/later.html'));
  const paths = ['../outside.html', site.at('outside.html'), 'out.html', 'up/outside.html', 'later.html', 'notes.txt'];
  for (const path of [...paths, 'notes.html', '.git/a.html', 'new.html', ''])
    expect([await status('GET', { key, path }), await status('PUT', { key, path })], path).toEqual([403, 403]);

  const [path, headers] = ['page.html', await seen('page.html')];
  for (const route of ['files', 'document', 'watch']) expect(await status('GET', { path }, {}, route)).toBe(403);
  expect(await status('PUT', { path, key: '0'.repeat(key.length) }, headers)).toBe(403);
  expect(await status('PUT', { path, key }, { ...headers, origin: 'http://other.test' })).toBe(403);
  expect(await status('PUT', { path, key }, { ...headers, host: 'other.test' })).toBe(403);
  expect(await status('PUT', { path, key, root: 'another' }, headers)).toBe(410);
  expect(await status('PUT', { path, key }, { 'if-match': '"older"' })).toBe(412);
  expect(await status('PUT', { path: 'note.eml', key }, await seen('note.eml'))).toBe(403);
  expect(site.read('in/page.html')).toBe('page');
  expect(await status('PUT', { path, key }, { ...headers, origin })).toBe(204);
  expect(site.read('in/page.html')).toBe('written');
  expect(Object.keys(others).map(site.read)).toEqual(Object.values(others));
});

test('a file of a folder opens with its first problem in view', async ({ page, site }) => {
  site.write({ 'long.html': `${'<p>fine</p>\n'.repeat(300)}<p>last</b></p>` });
  const app = await show(page, await site.start(''), 'long.html');
  await expect(app.editor.getByText('last')).toBeInViewport();
  await expect(app.position).toContainText('Row 1, column 1');
});
