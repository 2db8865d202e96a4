import { PAGES } from './support/folders.mjs';
import { expect } from './support/inspector.ts';
import { chooseFile, drop, filesOf, show, test } from './support/site.ts';

const rowOf = (page, path) => filesOf(page).filter({ has: page.getByText(path, { exact: true }) });
const isOpen = (page, name) => expect(page).toHaveTitle(`${name} · Tagscope`);

test('a related place, an include and the list of pages each lead to their file', async ({ page, site }) => {
  site.write(PAGES);
  const app = await show(page, await site.start(''), 'order.php');
  await expect(filesOf(page)).toContainText([/1 error/, ...Array(4).fill(/No problems/)]);
  await app.rows.first().click();
  await app.panel.getByRole('button', { name: 'parts/search.php, row 2: <form>' }).click();
  await isOpen(page, 'search.php');
  await expect(app.position).toContainText('Row 2, column 1');

  await page.getByRole('group', { name: 'Used by' }).getByRole('button', { name: 'order.php' }).click();
  await app.editor
    .getByTitle('Ctrl+click opens parts/top.php')
    .first()
    .click({ modifiers: ['ControlOrMeta'] });
  await isOpen(page, 'top.php');
  await expect(app.node('main across files')).toBeVisible();
  await expect(app.panel).toContainText('No problems');

  await chooseFile(page, 'index.php');
  await expect(page.getByRole('group', { name: 'Uses' })).toContainText('parts/end.php');
  await app.goTo('3:9');
  await page.keyboard.press('ControlOrMeta+Enter');
  await isOpen(page, 'end.php');
});

test('the tree, the text and a browser’s reading show the whole page, and lead back to each file', async ({
  page,
  site,
}) => {
  site.write(PAGES);
  const app = await show(page, await site.start(''), 'order.php');
  await page.getByLabel('Whole page').check();
  const [top, search, end] = ['top', 'search', 'end'].map((name) => `from parts/${name}.php`);
  await app.expectRows([
    `body ${top}`,
    `h1 ${top}`,
    `main ${top}`,
    'form',
    `p ${search}`,
    `form ${search}`,
    `footer ${end}`,
  ]);

  await app.tab('Browser');
  await app.rows.filter({ hasText: 'search.php:2:1' }).first().click();
  await isOpen(page, 'search.php');
  await expect(app.node('p')).toBeVisible();

  await app.tab('Text');
  await expect(app.field('Plain text')).toHaveText(/Tea shop\s*Search\s*Bye/);
  await app
    .field('Plain text')
    .getByText('Bye')
    .click({ position: { x: 5, y: 5 } });
  await isOpen(page, 'end.php');
  await app.field('Page').first().selectOption('index.php');
  await expect(app.field('Plain text')).toHaveText(/Tea shop\s*Welcome\s*Bye/);

  await app.node(`h1 ${top}`).click({ position: { x: 40, y: 10 } });
  await page.keyboard.press('Enter');
  await isOpen(page, 'top.php');
  await expect(app.position).toContainText('Row 3, column 1');
});

test('typing in a partial changes the counts of its pages, also after it has been left unsaved', async ({
  page,
  site,
}) => {
  site.write(PAGES);
  const app = await show(page, await site.start(''), 'order.php');
  await chooseFile(page, 'parts/search.php');
  await app.selectRange(14, 27);
  await page.keyboard.press('Delete');
  await expect(rowOf(page, 'order.php')).toContainText('No problems');
  await chooseFile(page, 'order.php');
  await expect(app.panel).toContainText('No problems');
  await app.button('Close the folder').click();
  await expect(page.getByLabel('Whole page')).toBeHidden();
});

test('a fix that belongs in another file is made there', async ({ page, site }) => {
  site.write({ ...PAGES, 'parts/search.php': '', 'parts/end.php': '  <p>Bye</p>\n</body>\n' });
  const app = await show(page, await site.start(''), 'top.php');
  await app.rows.first().click();
  await app.panel
    .locator('.card-head', { hasText: 'Add </main> in parts/end.php' })
    .first()
    .getByRole('button', { name: 'Apply' })
    .click();
  await isOpen(page, 'end.php');
  await expect(app.editor).toContainText('</main>');
  await expect(rowOf(page, 'parts/top.php')).toContainText('No problems');
});

for (const way of ['the command', 'a drop']) {
  test(`the settings and the project’s languages count in a folder from ${way}`, async ({ app, page, site }) => {
    const settings = { exclude: ['old'], languages: { '*.inc': 'php' }, severity: { 'duplicate-id': 'error' } };
    const angular = { 'app/a.html': '<app-a />', 'app/a.ts': "@Component({ templateUrl: './a.html' })" };
    site.write({
      ...angular,
      'tagscope.config.json': JSON.stringify(settings),
      'old/a.html': '</b>',
      'a.inc': '<p id=a><p id=a>',
      'a.haml': '',
    });
    if (way === 'a drop') await drop(page, site.at(''));
    else await app.visit((await site.start('')).url);
    await expect(filesOf(page)).toHaveText([/a\.inc.*php.*1 error/, /app\/a\.html.*angular.*No problems/]);
    await expect(app.panel).toContainText('1 error');
    await expect(page.getByRole('navigation', { name: 'Files' })).toContainText('1 .haml file was not checked.');
    await chooseFile(page, 'app/a.html');
    await expect(app.field('Language')).toContainText('Automatic: Angular');

    site.write({ 'tagscope.config.json': '{ "exclud": [] }' });
    await app.button('Check the folder again').click();
    await expect(app.alert).toContainText('tagscope.config.json:1:3: "exclud" is no setting');
    await expect(rowOf(page, 'old/a.html')).toBeVisible();
  });
}

test('the sample project has its two mistakes between files', async ({ app, page }) => {
  await app.field('Samples').selectOption('between-files');
  await expect(filesOf(page)).toContainText([
    /hours\.php.*1 error/,
    /order\.php.*1 error/,
    ...Array(6).fill(/No problems/),
  ]);
  await expect(app.rows).toContainText(['Other pages have it from parts/card-close.php']);
});
