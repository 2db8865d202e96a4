import { expect, test } from './support/inspector.ts';

const BROKEN = [
  '<div>',
  '  <div class="a">',
  '    <p>One</p>',
  '  <div class="b" class="c">',
  '    <p>Two</p>',
  '  </div>',
  '</div>',
  '',
].join('\r\n');

test('problems are listed, marked, filtered, stepped through and copied', async ({ app, page }) => {
  await app.open(BROKEN);
  await expect(app.rows).toHaveText([/2:3$/, /4:18$/]);
  await expect(page.getByRole('tab', { name: 'Problems 2' })).toBeVisible();
  await expect(page.locator('.cm-lint-marker')).toHaveCount(2);
  await expect(app.editor.locator('.cm-lintRange-error')).toHaveText('<div class="a">');
  await app.editor.locator('.cm-lintRange-error').hover();
  await expect(page.locator('.cm-tooltip-lint')).toContainText('</div>');

  for (const [key, row] of [
    ['F8', 2],
    ['F8', 4],
    ['F8', 2],
    ['Shift+F8', 4],
  ]) {
    await page.keyboard.press(key);
    await expect(app.position).toContainText(`Row ${row},`);
  }
  expect(await app.copied('Copy list')).toMatch(/^page\.html:2:3: .+\npage\.html:4:18: .+\n$/);
  await app.field('1 error').uncheck();
  await expect(app.rows).toHaveText([/4:18$/]);
  await app.field('1 error').check();
  await app.field('Filter by code').selectOption('missing-end-tag');
  await expect(app.rows).toHaveText([/2:3$/]);
});

test('a card says why this cause was chosen, and explains its code with examples', async ({ app }) => {
  await app.open(BROKEN.replace('"b" class="c"', '"a"'));
  await app.rows.first().click();
  await expect(app.panel).toContainText(/Why this one: it fits the shape of similar elements/);
  await app.panel.getByText('What this means: An element has no end tag').click();
  await expect(app.panel.getByText('Wrong: <div><b>a</div>')).toBeVisible();
});

test('a problem far down is underlined once it is scrolled to', async ({ app }) => {
  await app.open(`${'<p>fine</p>\n'.repeat(2000)}</div>`);
  await expect(app.rows).toHaveCount(1);
  await app.editor.press('ControlOrMeta+End');
  await expect(app.editor.locator('.cm-lintRange')).toHaveText('</div>');
});

test('a fix on an empty range is previewed, applied, and undone in one step', async ({ app, page }) => {
  await app.open(BROKEN);
  await expect(app.field('Preview of the fix').locator('ins')).toContainText(['</div>']);
  await app.button('Apply fix').click();
  await expect(app.rows).toHaveCount(1);
  expect(await app.source()).toBe(BROKEN.replace('One</p>\r\n', 'One</p>\r\n  </div>\r\n'));
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.rows).toHaveCount(2);
  expect(await app.source()).toBe(BROKEN);
});

test('"Fix all safe" shows one diff first, and leaves the fix that would change the browser’s tree', async ({
  app,
}) => {
  const text = `${BROKEN}<i id=a id=b>c</i>\r\n<img></img>`;
  await app.open(text);
  await app.button('Fix all safe').click();
  await expect(app.field('Preview of the safe fixes').locator('del')).toContainText(['id=b', '</img>']);
  await app.button('Cancel').click();
  expect(await app.source()).toBe(text);
  await app.button('Fix all safe').click();
  await expect(app.button('Apply 2 fixes')).toBeFocused();
  await app.button('Apply 2 fixes').click();
  await expect(app.rows).toHaveText([/2:3$/, /4:18$/]);
  expect(await app.source()).toBe(`${BROKEN}<i id=a>c</i>\r\n<img>`);
});

test('the Browser tab lists each difference, tied to the selection', async ({ app }) => {
  await app.open('<table>\n<p>out</p>\n<tr><td><b>1<i>2</b>3</i></td></tr>\n</table>');
  await app.tab('Browser');
  for (const kind of ['moved', 'implied', 'cloned'])
    await expect(app.rows.filter({ hasText: kind }).first()).toBeVisible();
  await app.rows.filter({ hasText: 'moved' }).click();
  await expect(app.position).toContainText('Row 2, column 1');
  await expect(app.panel.getByRole('tree')).toHaveCount(0);
  await app.button('Show its tree').click();
  await expect(app.selectedNode).toHaveAccessibleName('p moved');
  await expect(app.node('tbody implied')).toBeVisible();
});

test('over 5 MB the comparison stops and says so', async ({ app }) => {
  await app.open(`<p>${'word '.repeat(20)}\n`.repeat(50_000));
  await app.tab('Browser');
  await expect(app.panel).toContainText('over 5 MB');
  await app.field('View').selectOption('In a browser');
  await expect(app.page.locator('.elements')).toContainText('over 5 MB');
  await app.field('View').selectOption('As meant');
  await expect(app.tree).toBeVisible();
});

test('"Fix all safe" leaves the wrapper that a header opens, and says why', async ({ app, page }) => {
  await app.open('<!doctype html>\n<body>\n<div id="page">\n  <h1><?= $title ?></h1>\n', 'header.php');
  await expect(app.rows).toHaveText([/has no <\/div> in this file\. That is a mistake unless another file writes/]);
  await expect(app.rows.getByRole('img', { name: 'warning' })).toBeVisible();
  await app.button('Fix all safe').click();
  await expect(page.getByText('No fix is safe')).toBeVisible();
});
