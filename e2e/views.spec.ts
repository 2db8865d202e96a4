import { expect, test } from './support/inspector.ts';

const UNCLOSED = `<div id="outer">
  <div id="first">
    <p>One</p>
  <div id="second">
    <p>Two</p>
  </div>
</div>
`;

test('on the welcome page the tree, Problems and Details name the same row', async ({ app }) => {
  await expect(app.field('View')).toHaveValue('meant');
  await expect(app.selectedNode).toHaveAccessibleName('div.loaf missing end');
  await expect(app.node('div.loaves')).toBeVisible();
  await expect(app.field('Chosen problem')).toContainText('Row 15, column 7');
  await expect(app.details).toContainText('Beginrow 15, column 7');
  await expect(app.details).toContainText('End tag missing');
  await expect(app.node('h2').first()).toHaveText('h2Seeded rye');
});

test('badges, Details, the breadcrumb, tag matching and folding follow the view', async ({ app, page }) => {
  const crumbs = page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('button');
  async function foldRow2() {
    await app.goTo('2:3');
    await page.keyboard.press('Control+Shift+BracketLeft');
    await expect(app.editor).not.toContainText('One');
  }
  await app.open(UNCLOSED);
  await app.expectRows(['div#outer', 'div#first missing end', 'p', 'div#second', 'p']);
  await app.goTo('7:2');
  await expect(app.editor.locator('.mark-pair')).toHaveText(['<div id="outer">', '</div>']);
  await expect(app.details).toContainText('Beginrow 1, column 1');
  await app.goTo('4:4');
  await expect(crumbs).toHaveText(['div#outer', 'div#second']);
  await foldRow2();
  await expect(app.editor).toContainText('Two');
  await page.keyboard.press('Control+Shift+BracketRight');

  await app.field('View').selectOption('As written');
  await app.expectRows(['div#outer missing end', 'div#first', 'p', 'div#second', 'p']);
  await app.goTo('7:2');
  await expect(app.editor.locator('.mark-pair')).toHaveText(['<div id="first">', '</div>']);
  await expect(app.details).toContainText('Beginrow 2, column 3');
  await app.goTo('4:4');
  await expect(crumbs).toHaveText(['div#first', 'div#second']);
  await foldRow2();
  await expect(app.editor).not.toContainText('Two');
});

test('a browser’s tree is walked by key, also through elements that share a range', async ({ app, page }) => {
  await app.open('<table><tr><td>a</td></tr><p>b</p></table>');
  await app.field('View').selectOption('In a browser');
  const rows = [
    'html implied',
    'head implied',
    'body implied',
    'p moved',
    '#text b',
    'table',
    'tbody implied',
    'tr',
    'td',
    '#text a',
  ];
  await app.expectRows(rows);
  await app.tree.press('Home');
  for (const row of rows) {
    await expect(app.selectedNode).toHaveAccessibleName(row);
    await expect(app.details).toContainText(row.startsWith('#') ? 'Text' : `Element ${row.split(' ')[0]}`);
    await page.keyboard.press('ArrowDown');
  }
  await app.node('tbody implied').locator('.twisty').click();
  await app.expectRows(rows.slice(0, -3));
});

test('an alternative has its diff, shows in the tree, and can be applied', async ({ app }) => {
  await app.open('<div id="a"><div id="b">text</div>');
  const unrepaired = app.tree.getByRole('treeitem', { name: /^div#[ab]$/ });
  const blamed = await app.tree.getByRole('treeitem', { name: 'missing end' }).getAttribute('aria-label');
  const [first, other] = blamed.startsWith('div#a') ? ['a', 'b'] : ['b', 'a'];
  await expect(app.field('Chosen problem')).toContainText(/likely|guess/);
  const alternative = app
    .field('Alternatives')
    .getByRole('listitem')
    .filter({ hasText: `id="${other}"` })
    .filter({ has: app.page.locator('strong', { hasText: '</div>' }) })
    .first();
  await expect(alternative.locator('ins')).toHaveText('</div>');
  await alternative.getByRole('button', { name: 'Show in the tree' }).click();
  await expect(unrepaired).toHaveAccessibleName(`div#${first}`);
  await expect(app.details).toContainText('End tag missing');
  await app.button('Back to the likeliest repair').click();
  await expect(unrepaired).toHaveAccessibleName(`div#${other}`);
  await alternative.getByRole('button', { name: 'Apply' }).click();
  await app.expectRows(['div#a', 'div#b']);
});

test('Find, Edits and the text of an element follow the view', async ({ app, page }) => {
  const text = '<nav>\n  <div class="menu">\n    <a>One</a>\n</nav>\n<table><tr><td><a>Two</a></table>';
  await app.open(text);
  await app.node('div.menu missing end').click();
  await app.tab('Text');
  await app.field('Selected element').check();
  await expect(app.field('Plain text')).toHaveText('One');
  await app.tab('Edits');
  await app.button('Remove').click();
  const removed = text.replace(/<div[^]*?<\/a>/, '');
  expect(await app.output()).toBe(removed);

  await app.tab('Find');
  await app.field('CSS selector').fill('.menu a, tbody');
  await expect(app.rows).toHaveText([/One/]);
  await app.field('View').selectOption('As written');
  await expect(app.panel).toContainText('No results');
  await app.field('View').selectOption('In a browser');
  await app.rows.filter({ hasText: 'tbody' }).click();
  await expect(app.selectedNode).toHaveAccessibleName('tbody implied found');
  await expect(app.node('tr')).toBeVisible();
  await expect(page.getByRole('option', { selected: true, name: 'tbody' })).toBeVisible();

  // An edit stays with the view that it was made in.
  await app.tab('Edits');
  expect(await app.output()).toBe(removed);
});

test('the selection finds its row: after Collapse all, from the breadcrumb, in a split element and at the end', async ({
  app,
  page,
}) => {
  await app.open('<table><tr><td>a</table><b><i>b</b>c</i><div><p>x</p></div>');
  await app.goTo(48);
  await expect(app.selectedNode).toHaveAccessibleName('p');
  await app.button('Collapse all').click();
  await expect(app.node('p')).toHaveCount(0);
  await app.goTo(48);
  await expect(app.selectedNode).toHaveAccessibleName('p');
  await app.editor.press('ControlOrMeta+End');
  await expect(app.details).toContainText('Element div');
  await expect(app.details).not.toContainText('Nothing');

  await app.field('View').selectOption('In a browser');
  await app.button('Expand all').click();
  await app.node('td').click();
  await page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('button', { name: 'tbody' }).click();
  await expect(app.selectedNode).toHaveAccessibleName('tbody implied');
  await app.goTo(28);
  await expect(app.node('i cloned').first()).toHaveAttribute('aria-selected', 'true');
  await app.goTo(38);
  await expect(app.node('i cloned').last()).toHaveAttribute('aria-selected', 'true');
});
