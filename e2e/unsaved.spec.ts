import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { expect } from './support/inspector.ts';
import { chooseFile, drop, filesOf, latin, show, test, unsavedOf } from './support/site.ts';

const TWO = { 'a.html': '<p>a</p></b>\n', 'views/b.html': '<p>b</p>\n' };

test('another encoding keeps what was typed, and asks if it cannot', async ({ app, page }) => {
  await app.open('<meta charset=latin1><p>café</p>');
  await app.editor.press('x');
  await app.field('Encoding').selectOption('utf-8');
  await expect(app.editor).toHaveText('x<meta charset=latin1><p>café</p>');
  // Undo takes the encoding back with the text that it gave.
  await app.editor.press('ControlOrMeta+z');
  await expect(app.field('Encoding')).toHaveValue('windows-1252');
  await app.editor.press('ControlOrMeta+z');
  await expect(app.editor).toHaveText('<meta charset=latin1><p>cafÃ©</p>');
  await expect(unsavedOf(page)).toBeHidden();
  await app.field('Encoding').selectOption('utf-8');
  await expect(app.editor).toContainText('café');

  await app.selectRange(27, 28);
  await page.keyboard.type('e');
  await app.field('Encoding').selectOption('koi8-r');
  await app.button('Cancel').click();
  await expect(app.editor).toContainText('cafe');
  await expect(app.field('Encoding')).toHaveValue('utf-8');
  await app.field('Encoding').selectOption('koi8-r');
  await app.button('Read it without my changes').click();
  await expect(app.editor).toContainText('cafц╘');
});

test('a file that now declares another encoding is converted if the user agrees', async ({ page, site }) => {
  site.write({ 'page.html': latin('<meta charset=windows-1252>caf\xe9') });
  const app = await show(page, await site.start('page.html'), 'page.html');
  await app.selectRange(14, 26);
  await page.keyboard.type('utf-8');
  await app.button('Save').click();
  await app.button('Convert to utf-8').click();
  await expect(app.statusBar).toContainText('utf-8 (meta tag)');
  expect(site.read('page.html')).toBe('<meta charset=utf-8>caf\xc3\xa9');
  await expect(unsavedOf(page)).toBeHidden();
});

test('work outlives the command, and its notice goes when the command is back', async ({ page, context, site }) => {
  site.write({ ...TWO, 'other.html': '<hr>' });
  let launcher = await site.start('a.html');
  const { port } = new URL(launcher.url);
  const app = await show(page, launcher, 'a.html');
  await app.editor.press('x');
  // No service worker runs here, so the parts of the app that saving needs are loaded first.
  await app.source();
  await launcher.stop();
  await app.button('Save').click();
  await expect(app.alert).toContainText('The launcher has stopped');
  launcher = await site.start('a.html', { port });
  await expect(app.alert).toBeHidden();
  await page.reload();
  await expect(app.editor).toHaveText('x<p>a</p></b>');

  // The tab of the new run shows the work too, and gives the old tab the new key.
  const other = await show(await context.newPage(), launcher, 'a.html');
  await expect(other.editor).toHaveText('x<p>a</p></b>');
  await expect.poll(() => page.evaluate(() => JSON.stringify(sessionStorage))).toContain(launcher.url.split('=')[1]);
  await other.page.close();
  await app.button('Save').click();
  await expect.poll(() => site.read('a.html')).toBe('x<p>a</p></b>\n');

  await app.editor.press('y');
  await launcher.stop();
  launcher = await site.start('other.html', { port });
  await page.goto(launcher.url);
  await expect(page.getByText('no longer follows its file')).toBeVisible();
  await expect(app.editor).toContainText('y');
  await app.button('Open it').click();
  await expect(app.editor).toHaveText('<hr>');

  // It is the same file when the command is given its folder.
  await launcher.stop();
  await page.goto((await site.start('', { port })).url);
  await expect(filesOf(page).filter({ hasText: 'a.html' })).toContainText('unsaved');
  await chooseFile(page, 'a.html');
  await app.button('Save').click();
  await expect.poll(() => site.read('a.html')).toBe('xy<p>a</p></b>\n');
});

test('unsaved work on a file is not hidden by another tab that saves it', async ({ page, context, site }) => {
  site.write({ ...TWO, 'a.html': '</b>\none\ntwo\n' });
  const launcher = await site.start('');
  const app = await show(page, launcher, 'a.html');
  const other = await show(await context.newPage(), launcher, 'a.html');
  await app.editor.press('x');
  await chooseFile(page, 'views/b.html');
  await other.goTo('3:1');
  await other.page.keyboard.press('y');
  await other.button('Save').click();
  await expect(other.page.getByText('Saved a.html.')).toBeVisible();
  await other.page.close();
  await page.reload();
  await chooseFile(page, 'a.html');
  await app.button('Merge both').click();
  await expect(app.editor).toHaveText('x</b>oneytwo');
});

test('Back after Share and a lesson, and the way back from a link or a paste, lead to one’s own file', async ({
  app,
  page,
}) => {
  const bytes = latin('<p>caf\xe9</p>');
  const expectOwn = async () => {
    await expect(app.statusBar).toContainText('windows-1252');
    expect(await app.download()).toEqual({ name: 'mine.html', bytes });
  };
  await app.open(bytes, 'mine.html');
  const link = await app.copied('Share');
  await app.field('Samples').selectOption('overlap');
  await expect(page).toHaveURL(/#sample/);
  await page.goBack();
  await expectOwn();

  for (const goBack of [() => page.goBack(), () => app.button('Back to mine.html').click()]) {
    await page.goto(link);
    await expect(app.button('Back to mine.html')).toBeVisible();
    await goBack();
    await expectOwn();
  }
  for (const target of [app.editor, app.tree]) {
    await app.field('Samples').selectOption('overlap');
    await expect(page).toHaveURL(/#sample/);
    await target.press('ControlOrMeta+a');
    await app.paste('<hr>');
    await expect(app.editor).toHaveText('<hr>');
    await app.button('Back to mine.html').click();
    await expectOwn();
  }
});

test('a file of a folder keeps its undo history and language, and "unsaved" follows its text', async ({
  page,
  site,
}) => {
  site.write(TWO);
  const app = await show(page, await site.start(''), 'a.html');
  const row = filesOf(page).filter({ hasText: 'a.html' });
  await app.field('Language').selectOption('twig');
  await app.editor.press('x');
  await app.button('New').click();
  await expect(row).toContainText(/unsaved\s*twig/);
  await expect(unsavedOf(page)).toBeHidden();
  await page.keyboard.type('new');
  await expect(unsavedOf(page)).toBeVisible();
  await app.button('Recent documents').click();
  await expect(page.getByRole('dialog')).toContainText('site/a.html');
  await app.button('Close').click();

  await chooseFile(page, 'a.html');
  await app.editor.press('ControlOrMeta+z');
  await expect(page.getByText('unsaved')).toHaveCount(0);
  await chooseFile(page, 'views/b.html');
  await chooseFile(page, 'a.html');
  await app.button('Step forward').click();
  await expect(app.editor).toHaveText('x<p>a</p></b>');
  await app.button('Revert').click();
  await expect(app.editor).toHaveText('<p>a</p></b>');
  await expect(page.getByText('unsaved')).toHaveCount(0);

  await chooseFile(page, 'views/b.html');
  await page.reload();
  await chooseFile(page, 'a.html');
  await expect(app.field('Language')).toHaveValue('twig');
});

test('a file with unsaved work that disappears is reported, and can be written again', async ({ page, site }) => {
  site.write(TWO);
  const app = await show(page, await site.start(''), 'a.html');
  await app.editor.press('x');
  await chooseFile(page, 'views/b.html');
  rmSync(site.at('a.html'));
  await expect(app.alert).toContainText('a.html has been deleted or moved, and you have unsaved work');
  await app.button('Check the folder again').click();
  await expect(filesOf(page).first()).toContainText(/a.html\s*unsaved\s*Deleted or moved/);
  await app.button('Open it').click();
  await expect(app.alert).toContainText('Save writes it again');
  await app.button('Save').click();
  await expect(page.getByText('Saved a.html.')).toBeVisible();
  expect(site.read('a.html')).toBe('x<p>a</p></b>\n');
});

test('a change on disk is told quietly, leaves the keys to whoever types, and can be merged', async ({
  page,
  site,
}) => {
  site.write({ 'page.html': 'one\ntwo\n' });
  const app = await show(page, await site.start('page.html'), 'page.html');
  site.write({ 'page.html': 'one\nTWO\n' });
  await expect(page.getByText('page.html has changed on disk, and the text here has followed.')).toBeVisible();
  await expect(app.alert).toHaveCount(0);

  await app.editor.press('a');
  site.write({ 'page.html': 'one\nTWO\nthree\n' });
  const conflict = page.getByRole('dialog', { name: 'has changed on both sides' });
  await expect(conflict).toBeVisible();
  await page.keyboard.type('b c\n');
  await expect(conflict).toContainText('ab c');
  await app.button('Merge both').click();
  await app.button('Undo').click();
  await app.button('Merge both').click();
  await expect(conflict).toBeHidden();
  await app.button('Save').click();
  await expect.poll(() => site.read('page.html')).toBe('ab c\none\nTWO\nthree\n');
});

test('after a reload a picked file says that it is not followed, and can be chosen again', async ({ app, page }) => {
  // No test can work the system's picker, so it hands over a file of the origin's private file system.
  await page.addInitScript(() => {
    const file = async () => (await navigator.storage.getDirectory()).getFileHandle('picked.html', { create: true });
    window.showOpenFilePicker = async () => [await file()];
    window.writeToDisk = async (text) => {
      const stream = await (await file()).createWritable();
      await stream.write(text);
      await stream.close();
    };
  });
  await page.reload();
  await page.evaluate(() => window.writeToDisk('one\ntwo'));
  await app.editor.press('ControlOrMeta+o');
  await expect(app.editor).toHaveText('onetwo');
  const note = page.getByText('no longer follows its file');
  await expect(note).toBeHidden();
  await app.untilStored('picked.html');
  await page.reload();
  await expect(note).toBeVisible();
  await app.button('Choose the file again').click();
  await expect(note).toBeHidden();
  await page.evaluate(() => window.writeToDisk('one\nthree'));
  await expect(app.editor).toHaveText('onethree');
});

test('a patch holds unsaved typing too, and applies where the command ran', async ({ page, site }) => {
  site.write({ 'www/views/a.html': '<p>a</p>\n<b>b</b>\n' });
  const app = await show(page, await site.start('www', { cwd: site.at('') }), 'a.html');
  await app.node('b').click();
  await app.tab('Edits');
  await app.button('Unwrap').click();
  await app.field('On').uncheck();
  await app.button('Download patch').click();
  await expect(page.getByText('There are no changes to a.html')).toBeVisible();
  await app.field('On').check();
  await app.goTo(0);
  await page.keyboard.type('x');
  const { bytes } = await app.download('Download patch');
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply'], { cwd: site.at(''), input: bytes });
  expect(site.read('www/views/a.html')).toBe('x<p>a</p>\nb\n');
});

test('the welcome page is gone while a folder is being checked', async ({ app, page, site }) => {
  site.write(TWO);
  await page.evaluate(() => {
    const { values } = FileSystemDirectoryHandle.prototype;
    const gate = new Promise((resolve) => (window.goOn = resolve));
    FileSystemDirectoryHandle.prototype.values = async function* () {
      await gate;
      yield* values.call(this);
    };
  });
  await drop(page, site.at(''));
  await expect(page.getByText('The document is empty')).toBeVisible();
  await page.evaluate(() => window.goOn());
  await expect(page).toHaveTitle('a.html · Tagscope');

  let goOn;
  const gate = new Promise((resolve) => (goOn = resolve));
  await page.route('**/files?*', (route) => gate.then(() => route.continue()));
  await app.visit((await site.start('')).url);
  await expect(page.getByRole('navigation', { name: 'Files' })).toContainText('Looking for files');
  await expect(page.getByText('The document is empty')).toBeVisible();
  goOn();
  await expect(page).toHaveTitle('a.html · Tagscope');
});
