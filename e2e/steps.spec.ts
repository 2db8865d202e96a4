import { LESSONS } from '../app/samples/samples.ts';
import { expect, test } from './support/inspector.ts';

test('a lesson is opened by its link and stepped through by keyboard', async ({ app, page, address }) => {
  await app.visit(`${address}#sample=optional-end-tags`);
  await page.getByRole('slider', { name: 'Step' }).focus();
  for (let step = 1; step < 6; step++) await page.keyboard.press('ArrowRight');
  await expect(app.panel).toContainText('This <li> ends the one on row 3, because an li cannot hold another.');
  await expect(app.field('Open elements').getByRole('listitem')).toHaveText([
    /li row 4 opened/,
    /li row 3 ended/,
    /ul row 2/,
  ]);
  await expect(app.editor.locator('.mark-step')).toHaveText('<li>');
  await expect(app.editor.locator('.mark-unread').first()).toHaveText('Compass');
  await page.keyboard.press('ArrowLeft');
  await expect(app.editor.locator('.mark-step')).toHaveText('Map');
  await page.keyboard.press('End');
  await expect(app.panel).toContainText('no element is left open');
});

test('an element that ends keeps its place among the open ones', async ({ app }) => {
  await app.open('<b><i></b></i>');
  await app.tab('Steps');
  await app.field('Step').fill('3');
  await expect(app.field('Open elements').getByRole('listitem')).toHaveText([/^i row 1\s*$/, /^b row 1 ended/]);
});

test('play runs to the end, and pause stops it', async ({ app, page }) => {
  await app.open('<p>a</p>');
  await app.tab('Steps');
  await app.button('Play').waitFor();
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(1e9);
  await app.button('Play').click();
  await page.clock.runFor(1700);
  await expect(app.panel).toContainText('Step 2 of 4');
  await app.button('Pause').click();
  await page.clock.runFor(1700);
  await expect(app.panel).toContainText('Step 2 of 4');
  await page.clock.resume();
  await app.button('Play').click();
  await expect(app.panel).toContainText('Step 4 of 4');
  await expect(app.button('Play')).toBeVisible();
});

test('parts, ribbon, probe, parse text and the dialects’ differences', async ({ app }) => {
  await app.open('<P ID="a">x</P>\n<script>"<b>"</script>\n<a b <c>');
  await app.field('Dialect').selectOption('jericho');
  await app.tab('Steps');
  for (const title of ['Parts of the start tag', 'Probe:', 'Where the two dialects'])
    await app.panel.getByText(title).click();
  await expect(app.panel.locator('.parts code')).toHaveText(['<', 'P', '␣', 'ID', '=', '"', 'a', '"', '>']);
  await app.panel.getByLabel('Show the parse text').check();
  await expect(app.panel.locator('mark')).toHaveText('<p id="a">');
  await expect(app.rows.first()).toContainText('is a tag in html5, but not in jericho');

  await app.goTo('2:10');
  await expect(app.panel.getByRole('row', { name: 'getEnclosingTag' }).getByRole('cell')).toHaveText(['<b>', 'null']);
  await app.button('Jump to the caret').click();
  await expect(app.panel).toContainText('This < is text: it is inside a script.');
  await app.panel.getByRole('img', { name: 'Ribbon' }).click({ position: { x: 5, y: 10 } });
  await expect(app.panel).toContainText('Step 1 of');
});

test('every lesson opens its tab, and there is a way back even after a reload', async ({ app, page }) => {
  await app.open('<p>mine</p>', 'mine.html');
  await app.editor.press('x');
  for (const { id, title, tab } of LESSONS) {
    await app.field('Samples').selectOption(id);
    await expect(page.getByRole('region', { name: 'Lesson' })).toContainText(title);
    await expect(page.getByRole('tabpanel', { name: tab })).not.toContainText('Working');
    expect(page.url()).toContain(`#sample=${id}`);
  }
  await app.untilStored(`"sample":"${LESSONS.at(-1).id}"`);
  await page.reload();
  await app.button('Back to mine.html').click();
  await expect(app.editor).toHaveText('x<p>mine</p>');
});

test('the arrows step as soon as a lesson is chosen, and Back returns with the undo history', async ({ app, page }) => {
  await app.open('<p>mine</p>');
  await app.editor.press('x');
  await app.field('Samples').selectOption('tags-and-elements');
  await expect(app.panel).toContainText('Step 1 of');
  await app.field('Samples').press('ArrowRight');
  await expect(app.panel).toContainText('Step 2 of');
  await app.button('Next lesson').click();
  await expect(page).toHaveTitle(/^optional-end-tags/);
  await page.goBack();
  await expect(page).toHaveTitle(/^tags-and-elements/);
  await page.goBack();
  await expect(app.editor).toHaveText('x<p>mine</p>');
  await app.editor.press('ControlOrMeta+z');
  await expect(app.editor).toHaveText('<p>mine</p>');
});
