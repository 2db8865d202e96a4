import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/inspector.ts';

async function expectNoViolations(page, where) {
  // Describing all that passes would take most of the time.
  const axe = new AxeBuilder({ page }).options({ resultTypes: ['violations'] });
  const { violations } = await axe.setLegacyMode().analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} ${target}: ${failureSummary}`),
  );
  expect.soft(found, where).toEqual([]);
}

/** Brings each tab to a state that shows all its parts. */
const TABS = {
  Problems: (app) => app.button('Apply fix').waitFor(),
  async Text(app) {
    await app.button('Options').click();
    await app.field('Rule length').fill('x');
    await app.field('Plain text').waitFor();
  },
  async Edits(app) {
    await app.button('Replace').click();
    await app.field('New text').fill('new');
    await app.panel.locator('ins').waitFor();
  },
  async Find(app) {
    await app.field('CSS selector').fill('a, img');
    await app.rows.first().click();
  },
  Forms: (app) => app.field('JSON').waitFor(),
  Browser: (app) => app.rows.first().click(),
  async Steps(app) {
    await app.field('Step').fill('3');
    for (const summary of await app.panel.locator('summary').all()) await summary.click();
    await app.panel.getByRole('table').waitFor();
  },
};

const SCREENS = [
  ['light', 1440, 900],
  ['dark', 390, 844],
];
for (const [colorScheme, width, height] of SCREENS) {
  test.describe(`${colorScheme}, ${width} wide`, () => {
    test.use({ colorScheme, viewport: { width, height } });
    test('axe finds nothing in any tab or dialog, and nothing is wider than the screen', async ({ app, page }) => {
      for (const pane of width < 760 ? ['Source', 'Elements'] : []) {
        await app.tab(pane);
        await expectNoViolations(page, pane);
      }
      for (const [tab, prepare] of Object.entries(TABS)) {
        await app.tab(tab);
        await prepare(app);
        await expectNoViolations(page, tab);
        expect(await app.panel.evaluate((panel) => panel.scrollWidth - panel.clientWidth), tab).toBe(0);
      }
      expect(await page.evaluate(() => document.body.scrollWidth)).toBe(width);
      for (const dialog of ['Recent documents', 'Keyboard shortcuts']) {
        await app.button(dialog).click();
        await expectNoViolations(page, dialog);
        await page.keyboard.press('Escape');
      }
    });
  });
}

test('at 1024 wide, no tab is wider than its pane', async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  for (const [tab, prepare] of Object.entries(TABS)) {
    await app.tab(tab);
    await prepare(app);
    expect(await app.panel.evaluate((panel) => panel.scrollWidth - panel.clientWidth), tab).toBe(0);
  }
  expect(await page.evaluate(() => document.body.scrollWidth)).toBe(1024);
});

test('? lists the shortcuts, and they reach every pane and tab', async ({ app, page }) => {
  await app.tree.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('F8');
  await page.keyboard.press('Escape');
  await expect(app.tree).toBeFocused();
  await page.keyboard.press('Shift+F6');
  await expect(app.editor).toBeFocused();
  await page.keyboard.press('Alt+4');
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'Forms', selected: true })).toBeFocused();
  await page.keyboard.press('Alt+g');
  await expect(app.field('Go to')).toBeFocused();
});

test('a divider moves by key and by dragging, and the theme can be chosen', async ({ app, page }) => {
  const divider = page.getByRole('separator', { name: 'Resize the workbench' });
  await divider.press('ArrowLeft');
  await expect(divider).toHaveAttribute('aria-valuenow', '58');
  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(720, 400);
  await page.mouse.up();
  expect((await app.panel.boundingBox()).width).toBeCloseTo(720, -1);

  await app.button('Theme: system').click();
  await app.button('Theme: light').click();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(23, 25, 30)');
});
