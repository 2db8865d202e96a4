import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/inspector.ts';

const BROKEN = `<!doctype html>
<style>body { margin: 0 } .card { margin-left: 40px } h2, footer { height: 60px; margin: 0 } .tall { height: 3000px }</style>
<main>
  <div class="card">
    <h2>Tea</h2>
  <footer>Since 1987</footer>
  <div class="tall"></div>
  <p id="last">The end</p>
</main>
`;
const FRAMES = ['As it is', 'As repaired'];
const marksIn = (page, title, kind) => page.getByRole('figure', { name: title }).locator(`.page-mark.is-${kind}`);
const inFrame = (app, title, read) => app.frame(title).locator('html').evaluate(read);

async function pointAt(app, title, selector) {
  const { x, y, height } = await app.frame(title).locator(selector).boundingBox();
  await app.page.mouse.move(x + 10, y + height / 2);
}

test('a card says what the mistake does, and leads to both pages with the damage marked', async ({ app, page }) => {
  await app.open(BROKEN);
  await app.button('The footer and 2 more elements end up inside div.card.').click();
  await expect(app.frame('As it is').locator('.card > footer')).toBeVisible();
  await expect(app.frame('As repaired').locator('main > footer')).toBeVisible();
  await expect(marksIn(page, 'As it is', 'misplaced')).toHaveText(['footer', 'div.tall']);
  await expect(marksIn(page, 'As repaired', 'misplaced')).toHaveCount(0);
  await expect(app.panel.getByRole('listbox', { name: 'Differences' })).toBeVisible();
  expect((await new AxeBuilder({ page }).exclude('iframe').options({ iframes: false }).analyze()).violations).toEqual(
    [],
  );
});

test('the page, the tree and the source have one selection', async ({ app, page }) => {
  await app.open(BROKEN);
  await app.tab('Browser');
  await pointAt(app, 'As repaired', 'footer');
  for (const title of FRAMES) await expect(marksIn(page, title, 'pointed')).toHaveText('footer');
  await page.mouse.down();
  await page.mouse.up();
  await expect(app.position).toContainText('Row 6, column 3');
  await expect(app.selectedNode).toHaveAccessibleName('footer');
  for (const title of FRAMES) await expect(marksIn(page, title, 'selected')).toHaveText('footer');

  await app.tree.press('End');
  for (const title of FRAMES) {
    await expect(marksIn(page, title, 'selected')).toHaveText('p#last');
    const [mark, element] = await Promise.all(
      [marksIn(page, title, 'selected'), app.frame(title).locator('#last')].map((each) => each.boundingBox()),
    );
    expect(Math.abs(mark.x - element.x) + Math.abs(mark.y - element.y)).toBeLessThan(2);
  }
});

test('the frames scroll together, follow typing in place, and become one with the fix', async ({ app, page }) => {
  await app.open(BROKEN);
  await app.tab('Browser');
  await app.goTo('5:12');
  await expect(marksIn(page, 'As it is', 'selected')).toHaveText('h2');
  await pointAt(app, 'As it is', 'h2');
  await page.mouse.wheel(0, 30);
  for (const title of FRAMES) await expect.poll(() => inFrame(app, title, () => scrollY)).toBe(30);
  await inFrame(app, 'As repaired', () => scrollTo(0, 20));
  await expect.poll(() => inFrame(app, 'As it is', () => scrollY)).toBe(20);

  for (const title of FRAMES) await inFrame(app, title, () => void (document.querySelector('footer').isKept = true));
  await app.editor.focus();
  await page.keyboard.type('pot');
  for (const title of FRAMES) {
    await expect(app.frame(title).locator('h2')).toHaveText('Teapot');
    expect(await inFrame(app, title, () => [document.querySelector('footer').isKept, scrollY])).toEqual([true, 20]);
  }
  await page.keyboard.press('End');
  await app.paste('</div>');
  await expect(app.panel.locator('iframe')).toHaveCount(1);
  await expect(app.frame('As it is').locator('main > footer')).toBeVisible();
});

test('a box with its own scroll bar takes the wheel, in both frames', async ({ app, page }) => {
  await app.open('<div style="height: 100px; overflow: auto"><p style="height: 900px"><b>a</p></div>b');
  await app.tab('Browser');
  await pointAt(app, 'As it is', 'div');
  await page.mouse.wheel(0, 50);
  for (const title of FRAMES)
    await expect.poll(() => inFrame(app, title, () => document.querySelector('div').scrollTop)).toBe(50);
});

test('the page has a device’s width, and the workbench can fill the window', async ({ app, page }) => {
  await app.open(BROKEN);
  await app.tab('Browser');
  for (const [name, width] of Object.entries({ Phone: 375, Tablet: 768, Desktop: 1280 })) {
    await app.panel.getByText(name, { exact: true }).click();
    for (const title of FRAMES) await expect.poll(() => inFrame(app, title, () => innerWidth)).toBe(width);
  }
  await pointAt(app, 'As it is', 'footer');
  await expect(marksIn(page, 'As it is', 'pointed')).toHaveText('footer');
  await app.button('Enlarge the workbench').click();
  await expect.poll(async () => (await app.panel.boundingBox()).width).toBe(1440);
  await expect(app.editor).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(app.editor).toBeVisible();
});

test('an alternative redraws the repaired page', async ({ app }) => {
  await app.open('<p><div>a</div></p>');
  await app.tab('Browser');
  await expect(app.frame('As repaired').locator('div > div')).toHaveText('a');
  await app.field('Repair').selectOption({ index: 1 });
  await expect(app.frame('As repaired').locator('p > span')).toHaveText('a');
});

test('a page without a doctype is drawn in quirks mode', async ({ app }) => {
  await app.open('<p>a</p>');
  await app.tab('Browser');
  await expect(app.frame('As it is').locator('p')).toHaveText('a');
  expect(await inFrame(app, 'As it is', () => document.compatMode)).toBe('BackCompat');
  await app.goTo(0);
  await app.paste('<!doctype html>');
  await expect.poll(() => inFrame(app, 'As it is', () => document.compatMode)).toBe('CSS1Compat');
});

test('after any change, the frame holds what Chromium builds from the text', async ({ app, page }) => {
  await app.tab('Browser');
  for (const text of [
    '<ul><li>a<li>a<li>b</ul>',
    '<b><li>a<li>c<ul><li>a</b>b',
    '<html lang=en><table>b<td>a',
    '<svg><a>a</a></svg><li>a',
    '',
  ]) {
    await app.editor.press('ControlOrMeta+a');
    await (text ? app.paste(text) : page.keyboard.press('Delete'));
    const expected = await page.evaluate(
      (html) => new DOMParser().parseFromString(html, 'text/html').body.outerHTML,
      text,
    );
    await expect.poll(() => inFrame(app, 'As it is', () => document.body.outerHTML)).toBe(expected);
  }
});

test('a whole page is drawn with its partials, and a click leads into one', async ({ app, page }) => {
  await app.field('Samples').selectOption('between-files');
  await expect(app.panel).toContainText('This page gets');
  await app.tab('Browser');
  await app.panel.getByLabel('Whole page').check();
  await pointAt(app, 'As it is', 'footer');
  await page.mouse.down();
  await page.mouse.up();
  await expect(page).toHaveTitle(/^footer.php/);
  await expect(marksIn(page, 'As it is', 'selected')).toHaveText('footer');
});
