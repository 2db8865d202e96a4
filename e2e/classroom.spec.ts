import { expect, test } from './support/inspector.ts';

const isScrolled = (element) => element.scrollHeight > element.clientHeight + 1;

test('each character is a step of the tokenizer, which a link and a reload keep', async ({ app, page, context }) => {
  await app.open('<p>a</p><a b="c">');
  await app.tab('Steps');
  await app.field('Step').fill('4');
  await app.field('Each character').check();
  await expect(app.field('Parser')).toHaveValue('browser');
  const state = (where) => where.getByRole('status', { name: 'Tokenizer state' });
  for (const name of ['tag open', 'tag name', 'before attribute name', 'attribute name', 'before attribute value']) {
    await expect(state(page)).toHaveText(name);
    await app.button('Next step').click();
  }
  await app.button('Next step').click();
  await expect(app.field('Token so far')).toHaveText('start tag a b="c"');
  await expect(app.editor.locator('.mark-step')).toHaveText('c');
  const other = await context.newPage();
  await other.goto(await app.copied('Share'));
  await expect(state(other)).toHaveText('attribute value (double-quoted)');
  await app.field('Each character').uncheck();
  await expect(app.editor.locator('.mark-step')).toHaveText('<a b="c">');
});

test('“Show the step” leads to the harm, or is not offered', async ({ app }) => {
  await app.open('<b><p>x</b>y');
  await app.button('Show the step').click();
  await expect(app.editor.locator('.mark-step')).toHaveText('</b>');
  await app.tab('Problems');
  await app.open('<p a a></p>{% if a %}a{% else %}<p><b>b</p>{% endif %}', 'a.twig');
  await expect(app.button('Show the step')).toBeVisible();
  await app.rows.last().click();
  await expect(app.field('Chosen problem')).toContainText('</b>');
  await expect(app.button('Show the step')).toBeHidden();
});

test('the tree is as written while Tagscope’s steps are shown', async ({ app }) => {
  await app.tab('Steps');
  await expect(app.field('View')).toHaveValue('written');
  await app.tab('Problems');
  await expect(app.field('View')).toHaveValue('meant');
});

test('a slide shows a long note whole, and is not typed in', async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open('<p>a</p>');
  await app.tab('Steps');
  await app.panel.getByText('Share this step').click();
  await app.panel.getByRole('textbox', { name: 'Note' }).fill('Watch the stack. '.repeat(58));
  expect(await page.locator('p.note').evaluate(isScrolled)).toBe(false);
  await app.button('Present').click();
  const slide = page.getByRole('region', { name: 'Presentation' });
  await expect(slide).toContainText('Step 1 of 4');
  expect(await slide.locator('.note').evaluate(isScrolled)).toBe(false);
  await expect(slide.locator('.sentence')).toBeInViewport({ ratio: 1 });

  await app.editor.click();
  await page.keyboard.type('x');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('ArrowRight');
  await expect(slide).toContainText('Step 2 of 4');
  await expect(app.editor).toHaveText('<p>a</p>');
  await page.keyboard.press('Escape');
  await app.editor.press('x');
  await expect(app.editor).toContainText('x');
});

test('the tree so far takes the room that there is', async ({ app }) => {
  await app.open('<p>a<p>b<p>c<p>d<p>e');
  await app.tab('Steps');
  await app.field('Parser').selectOption('A browser');
  await app.field('Step').press('End');
  await expect(app.field('The tree so far').getByRole('listitem')).toHaveCount(13);
  expect(await app.field('The tree so far').evaluate(isScrolled)).toBe(false);
});

test('a prediction shows its source, keeps its choices, survives a reload and can be presented', async ({
  app,
  page,
}) => {
  await app.field('Samples').selectOption('text-in-table');
  await expect(app.field('Prediction')).toContainText('<tr><td>Tea</td></tr>');
  await page.getByRole('button', { name: 'Tree B' }).click();
  await app.untilStored('"prediction":1');
  await page.reload();
  await expect(app.field('Your prediction')).toContainText('Not B, but A.');
  await expect(app.field('The choices').getByRole('listitem')).toHaveText([/right/, /yours/, /Tree C/]);

  await app.button('Next lesson').click();
  await app.field('Prediction').getByRole('button', { name: 'Present' }).click();
  await page.getByRole('region', { name: 'Presentation' }).getByRole('button', { name: 'Tree C' }).click();
  await expect(app.field('Your prediction')).toContainText('Right.');
  await expect(app.field('The choices')).toBeInViewport({ ratio: 1 });
});

for (const [width, height] of [
  [375, 553],
  [553, 375],
  [844, 390],
]) {
  test(`a lesson’s step is in sight at ${width}×${height}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    for (const lesson of ['optional-end-tags', 'states-of-quotes']) {
      await app.field('Samples').selectOption(lesson);
      await expect(page).toHaveTitle(new RegExp(lesson));
      for (const part of [app.panel.locator('.sentence'), app.button('Next step'), app.button('Next lesson')])
        await expect(part).toBeInViewport({ ratio: 0.99 });
      expect((await app.panel.boundingBox()).height).toBeGreaterThan(200);
    }
  });
}
