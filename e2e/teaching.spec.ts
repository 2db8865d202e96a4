import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/inspector.ts';

test('a browser’s steps show its state, and differences and problems lead to them', async ({ app, page }) => {
  await app.open('<!doctype html><body><!--n--><p><b>a</p>b&amp;</div><table>c</table>');
  await app.tab('Steps');
  await app.field('Parser').selectOption('A browser');
  const mode = page.getByRole('status', { name: 'Insertion mode' });
  await expect(mode).toHaveText('before html');
  await app.button('Next step').click();
  await expect(mode).toHaveText('in body');

  await app.tab('Browser');
  await app.rows.filter({ hasText: 'splits it' }).click();
  await app.button('Show the step').click();
  await expect(app.editor.locator('.mark-step').first()).toContainText('b');
  await expect(app.panel.getByRole('link', { name: 'reconstruct' })).toHaveAttribute(
    'href',
    'https://html.spec.whatwg.org/multipage/parsing.html#reconstruct-the-active-formatting-elements',
  );
  await expect(app.field('Stack of open elements').getByRole('listitem')).toHaveText(['html', 'body', 'b']);
  await expect(app.field('Active formatting elements').getByRole('listitem')).toHaveText(['b']);
  await expect(app.field('The tree so far').locator('[data-change]')).toHaveText(['bcopied', '"b&"added']);

  for (const [problem, sentence] of [
    ['</div>', '</div> is ignored'],
    ['table', 'foster parenting'],
  ]) {
    await app.tab('Problems');
    await app.rows.filter({ hasText: problem }).last().click();
    await app.button('Show the step').click();
    await expect(app.panel).toContainText(sentence);
  }

  await app.field('View').selectOption('In a browser');
  await expect(app.node('#comment n')).toBeVisible();
  await expect(app.node('#text b&c moved')).toBeVisible();
  await expect(page.getByText('The document is in no-quirks mode.')).toBeVisible();
});

test('a lesson asks before it shows the tree, and leads to the others', async ({ app, page }) => {
  await app.field('Samples').selectOption('text-in-table');
  await expect(app.field('Prediction')).toBeVisible();
  await expect(app.tree).toBeHidden();
  await page.getByRole('button', { name: 'Tree B' }).click();
  await expect(app.field('Your prediction')).toContainText('Not B, but A.');
  await expect(app.node('#text Sold out moved')).toBeVisible();
  await app.button('Previous lesson').click();
  await expect(page).toHaveTitle(/^p-closed-by-block/);
  await expect(app.field('Prediction')).toBeVisible();
  await app.button('Contents').click();
  await page.getByRole('menuitem', { name: 'A nested form' }).click();
  await expect(page).toHaveTitle(/^nested-form/);
});

test('a link opens at a step in presentation mode, with a note that stays text', async ({ app, page, context }) => {
  await app.open('<b><p>a</b>b');
  await app.tab('Steps');
  await app.field('Parser').selectOption('A browser');
  await expect(app.panel).toContainText('Step 1 of 6');
  await app.field('Step').fill('4');
  await app.panel.getByText('Share this step').click();
  await app.field('Title').fill('<i>Week 3</i>');
  await app.panel.getByRole('textbox', { name: 'Note' }).fill('<img src=x> `Why?`');
  const link = await app.copied('Copy a link to this step');

  const room = await context.newPage();
  await room.setViewportSize({ width: 1280, height: 720 });
  await room.goto(link);
  const shown = room.getByRole('region', { name: 'Presentation' });
  await expect(shown.getByRole('heading', { level: 1 })).toHaveText('<i>Week 3</i>');
  await expect(shown).toContainText('<img src=x> `Why?`');
  await expect(shown).toContainText('the adoption agency algorithm moves <p> out');
  await expect(shown.getByLabel('Active formatting elements')).toBeInViewport({ ratio: 1 });
  await expect(room.getByRole('tab')).toHaveCount(0);
  expect((await new AxeBuilder({ page: room }).analyze()).violations).toEqual([]);
  await room.keyboard.press('ArrowRight');
  await expect(shown).toContainText('Step 5 of 6');
  await room.keyboard.press('Escape');
  await expect(room.getByRole('tabpanel', { name: 'Steps' })).toContainText('Step 5 of 6');
  await expect(page.getByRole('region', { name: 'Title and note' })).toContainText('Week 3');
});

test('the font size scales the type and the rows, and is remembered', async ({ app, page }) => {
  await app.field('Font size').selectOption('150');
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('font-size', '24px');
  await expect(app.tree.getByRole('treeitem').first()).toHaveCSS('height', '36px');
});
