import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from './support/inspector.ts';

const PAGE = `<!doctype html>
<main id="top" class="a b">
  <h1 title='Q &amp; A'>Caf&eacute;</h1>
  <!-- note --><?php echo 1; ?>
  <ul>
    <li>One
    <li><b>Two <i>three</b></i>
  </ul>
  <span>open
</main>
`;

test('the whole path: drop a page, read its tree and text, edit it and see the diff', async ({ app, page }) => {
  await expect(app.rows).toHaveCount(4);
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], 'dropped.html'));
    return data;
  }, PAGE);
  await app.editor.dispatchEvent('drop', { dataTransfer });
  await app.node('main#top.a.b').waitFor();
  await app.node('h1').click();
  await expect(app.position).toHaveText('Row 3, column 3, position 46');
  await expect(app.statusBar).toContainText('38 selected');
  await expect(app.statusBar).toContainText('16 tags, 8 elements');

  await app.tab('Text');
  await expect(app.field('Plain text')).toContainText('Café');
  await app.tab('Edits');
  await app.button('Replace').click();
  await page.keyboard.type('1 < 2');
  await expect(app.panel.locator('ins')).toHaveText('1 &lt; 2');
  await expect(app.panel.locator('del')).toContainText('<h1');
  expect(await app.output()).toBe(PAGE.replace(/<h1.*h1>/, '1 &lt; 2'));
  expect(await app.source()).toBe(PAGE);
});

test('colours come from the parse, and follow the dialect and tag types', async ({ app }) => {
  await app.open(`${PAGE}<a b <c>`);
  const painted = (name) => app.editor.locator(`.syntax-${name}`);
  await expect(painted('declaration')).toHaveText('<!doctype html>');
  await expect(painted('comment')).toHaveText('<!-- note -->');
  await expect(painted('server')).toHaveText('<?php echo 1; ?>');
  await expect(painted('reference')).toHaveText(['&amp;', '&eacute;']);
  await expect(painted('attribute').first()).toHaveText('id');
  await expect(painted('value').first()).toHaveText('"top"');
  await expect(painted('rejected')).toHaveCount(0);
  await app.field('Dialect').selectOption('jericho');
  await expect(painted('rejected').first()).toContainText('<a');
  await app.field('Language').selectOption('html');
  await expect(app.field('Language').getByRole('option').first()).toHaveText('Automatic');
  await expect(painted('server')).toHaveCount(1);
  await app.switchTagType('php');
  await expect(painted('server')).toHaveCount(0);
});

test('the caret, the tree, the breadcrumb and Details share one selection', async ({ app, page }) => {
  await app.open(PAGE);
  await app.field('View').selectOption('As written');
  await app.goTo('3:17');
  await expect(app.selectedNode).toHaveAccessibleName('h1');
  await expect(app.editor.locator('.mark-pair')).toHaveText(["<h1 title='Q &amp; A'>", '</h1>']);
  for (const fact of ['Reference &amp;', 'Attribute title', 'single-quoted', 'Q & A', 'row 3, column 3, position 46'])
    await expect(app.details).toContainText(fact);
  await app.details.getByRole('button', { name: '</h1>' }).click();
  await expect(app.position).toContainText('Row 3, column 36');

  await app.node('li implied end').first().click();
  await expect(app.details).toContainText('Ended by<li>');
  await app.node('i overlap').hover();
  await expect(app.editor.locator('.mark-hover').first()).toContainText('<i>');
  await expect(app.node('span missing end')).toBeVisible();
  await page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('button', { name: 'ul' }).click();
  await expect(app.position).toContainText('Row 5, column 3');

  await app.field('All nodes').check();
  for (const name of ['#comment <!-- note -->', '#text One', '#php <?php echo 1; ?>'])
    await expect(app.node(name)).toBeVisible();
});

test('the tree follows the ARIA pattern, and what is collapsed survives typing', async ({ app, page }) => {
  await app.open(PAGE);
  await app.tree.focus();
  const moves = { Home: /^main/, ArrowRight: 'h1', ArrowDown: 'ul', End: /^span/, ArrowLeft: /^main/, u: 'ul' };
  for (const [key, name] of Object.entries(moves)) {
    await page.keyboard.press(key);
    await expect(app.selectedNode).toHaveAccessibleName(name);
  }
  await page.keyboard.press('ArrowLeft');
  await expect(app.tree.getByRole('treeitem')).toHaveCount(4);

  await app.goTo('3:1');
  await page.keyboard.type('<hr>');
  await expect(app.node('hr')).toBeVisible();
  await expect(app.node('ul')).toHaveAttribute('aria-expanded', 'false');
  await app.goTo('7:13');
  await expect(app.selectedNode).toHaveAccessibleName('b');
});

test('elements fold, and the editor searches, wraps and shows invisible characters', async ({ app, page }) => {
  await app.open(PAGE);
  await app.goTo('5:1');
  await page.keyboard.press('Control+Shift+BracketLeft');
  await expect(app.editor).not.toContainText('One');
  await page.keyboard.press('ControlOrMeta+f');
  await page.getByRole('textbox', { name: 'Find', exact: true }).pressSequentially('three');
  await page.keyboard.press('Enter');
  await expect(app.position).toContainText('Row 7, column 19');
  await app.button('Wrap lines').click();
  await expect(app.editor).toHaveClass(/cm-lineWrapping/);
  await app.button('Show invisible characters').click();
  await expect(app.editor.locator('[data-label=LF]').first()).toBeVisible();
});

test('mixed line ends and emoji shift nothing', async ({ app }) => {
  const text = '<p>😀\r\n😀<b>x</b>\n<u>y</u>\r<i>z</i>\r\n';
  await app.open(text);
  for (const [name, row, column] of [
    ['b', 2, 3],
    ['u', 3, 1],
    ['i', 4, 1],
  ]) {
    await app.node(name).click();
    await expect(app.position).toHaveText(`Row ${row}, column ${column}, position ${text.indexOf(`<${name}>`)}`);
    await expect(app.editor.locator('.mark-pair')).toHaveText([`<${name}>`, `</${name}>`]);
  }
  await expect(app.statusBar).toContainText('Mixed: CRLF, LF, CR');
  await app.goTo(4);
  await expect(app.position).toContainText('position 3');
});

for (const [name, end] of Object.entries({ CRLF: '\r\n', CR: '\r' })) {
  test(`typing, deleting and pasting keep ${name} line ends whole`, async ({ app, page }) => {
    await app.open(['a', 'b', 'c', 'd'].join(end));
    for (const key of ['End', 'x', 'Enter', 'y', 'ArrowRight', 'z', 'End', 'Delete', 'End', 'ArrowRight', 'Backspace'])
      await app.editor.press(key);
    await app.paste('1\n2');
    await expect(app.editor).toContainText('2d');
    expect(await app.source()).toBe(['ax', 'y', 'zbc1', '2d'].join(end));
    await expect(page.getByRole('contentinfo').getByTitle('Line ends')).toHaveText(name);
  });
}

test('a place that does not exist is refused with the reason', async ({ app, page }) => {
  await app.open('a\nb');
  for (const [place, reason] of [
    ['9:1', 'no row 9'],
    ['99', 'ends at 3'],
    ['x', 'row:column'],
  ]) {
    await app.field('Go to').fill(place);
    await page.keyboard.press('Enter');
    await expect(app.alert).toContainText(reason);
  }
});

test('a paste outside the editor opens a document, and empty ones say what to do', async ({ app, page }) => {
  await app.tree.focus();
  await app.paste('only words');
  await expect(page.getByText('No elements')).toBeVisible();
  await app.editor.press('ControlOrMeta+a');
  await app.editor.press('Delete');
  await expect(page.getByText('The document is empty')).toBeVisible();
  for (const tab of ['Text', 'Edits', 'Find', 'Forms', 'Browser', 'Steps']) {
    await app.tab(tab);
    await expect(app.panel).toContainText(/^(?!.*Working).+/s);
    await expect(app.alert).toHaveCount(0);
  }
});

const FAILURES = {
  throws: () =>
    void setTimeout(() => {
      throw new Error('on purpose');
    }),
  'ends without a word': () => void setTimeout(() => self.close()),
};
for (const [how, fail] of Object.entries(FAILURES)) {
  test(`a worker that ${how} is restarted, with the text intact`, async ({ app, page }) => {
    await app.open('<p>kept</p>');
    await page.workers()[0].evaluate(fail);
    await expect(app.alert).toContainText('restarted');
    await app.editor.pressSequentially('<hr>');
    await expect(app.node('hr')).toBeVisible();
    expect(await app.source()).toBe('<hr><p>kept</p>');
  });
}

test(
  '100,000 nested elements draw few rows, and the deepest can be reached',
  { tag: '@long' },
  async ({ app, page }) => {
    await app.open('<div>'.repeat(100_000) + '</div>'.repeat(100_000));
    await app.tree.press('End');
    await expect(app.selectedNode).toHaveAttribute('aria-level', '100000');
    await expect(app.selectedNode.getByText('div')).toBeInViewport();
    expect(await app.tree.getByRole('treeitem').count()).toBeLessThan(60);
    await page.getByRole('button', { name: '99,980 more' }).click();
    await expect(app.selectedNode).toHaveAttribute('aria-level', '99980');
  },
);

test('a tree taller than a browser can lay out scrolls to its last row', { tag: '@long' }, async ({ app }) => {
  await app.open(`${`${'<br>'.repeat(20)}\n`.repeat(75_000)}<hr>`);
  await app.tree.press('End');
  await expect(app.node('hr')).toBeInViewport({ ratio: 0.9 });
  await app.tree.press('PageUp');
  await expect(app.selectedNode).toBeInViewport({ ratio: 0.9 });
});

test('no chunk imports the entry of the worker, which WebKit would run again', async ({ app }) => {
  const entry = basename(app.page.workers()[0].url());
  const assets = new URL('../dist/app/assets/', import.meta.url);
  const importsEntry = (name) =>
    new RegExp(`(?:from|import\\(?)["'\`]./${entry}`).test(readFileSync(new URL(name, assets), 'utf8'));
  expect(readdirSync(assets)).toContain(entry);
  expect(readdirSync(assets).filter(importsEntry)).toEqual([]);
});

test('a text of several megabytes reaches the worker and storage whole', { tag: '@long' }, async ({ app, page }) => {
  const text = '<p>😀 some words</p>\n'.repeat(120_000);
  await app.open(text);
  await app.editor.pressSequentially('<hr>');
  await expect(app.statusBar).toContainText('120,001 elements');
  await app.untilStored('<hr><p>');
  await page.reload();
  await expect(app.statusBar).toContainText('120,001 elements');
  expect((await app.source()) === `<hr>${text}`).toBe(true);
});

test('the far end of a very long line is coloured after a jump to it', async ({ app }) => {
  await app.open(`${'<b>word</b> '.repeat(20_000)}<u>last</u>`);
  await app.editor.press('Control+End');
  await expect(app.editor.locator('.syntax-end-tag').last()).toHaveText('</u>');
});
