import { expect, test } from './support/inspector.ts';

const PAGE = `<nav class="menu"><a href="/a">A</a></nav>
<p style="background: url(bg.png)">&copy; <a href="https://example.org/">B</a></p>
<!-- c --><% d %>`;

test.beforeEach(async ({ app }) => {
  await app.open(PAGE);
  await app.tab('Find');
});

test('a selector lists, highlights and selects its results, and shows the library call', async ({ app }) => {
  await app.field('CSS selector').fill('a[href^="https"]');
  await expect(app.rows).toHaveText([/>B<\/a> 2:43$/]);
  await expect(app.editor.locator('.mark-found')).toHaveText('<a href="https://example.org/">');
  await expect(app.node('a found')).toBeVisible();
  await app.rows.click();
  await expect(app.position).toContainText('Row 2, column 43');
  expect(await app.copied('Copy call')).toContain("source.getAllElements('href', /^https/)");
});

test('the library’s searches and the presets, also within the selection', async ({ app }) => {
  for (const [kind, text, count] of [
    ['Name', 'a', 2],
    ['Tag type', 'comment', 1],
    ['Class', 'nothing', 0],
    ['Class', 'menu', 1],
  ]) {
    await app.field('Search by').selectOption({ label: kind });
    await app.field(kind).fill(text);
    await expect(app.rows).toHaveCount(count);
  }
  await app.field('Search by').selectOption('value');
  await app.field('Attribute name').fill('href');
  await app.field('Attribute value').fill('/A');
  await expect(app.rows).toHaveText([/>A</]);
  await app.field('Match case').check();
  await expect(app.rows).toHaveCount(0);

  const presets = {
    Comments: [/<!-- c -->/],
    'Server tags': [/<% d %>/],
    'Character references': [/&copy;/],
    'Links and resources': [/\/a/, /bg\.png/, /example\.org/],
  };
  for (const [preset, results] of Object.entries(presets)) {
    await app.button(preset).click();
    await expect(app.rows).toHaveText(results);
  }
  await app.node('nav.menu').click();
  await app.panel.getByLabel('Within the selection').check();
  await expect(app.rows).toHaveText([/\/a/]);
});

test('a bad selector or pattern gets a message at its field, and a runaway one is cancelled', async ({ app }) => {
  await app.open(`<p title="${'a'.repeat(60)}!">`, 'slow.html');
  await app.field('CSS selector').fill('a[');
  await expect(app.field('CSS selector')).toHaveAccessibleDescription(/not a valid CSS selector/);
  await app.field('Search by').selectOption('pattern');
  await app.field('Attribute name').fill('title');
  const pattern = app.field('Attribute pattern');
  await expect(pattern).toHaveAccessibleDescription(/not a valid pattern/);

  await pattern.fill('^(a+)+$');
  await app.editor.pressSequentially('<hr>');
  await expect(app.node('hr')).toBeVisible();
  await expect(pattern).toHaveAccessibleDescription(/cancelled/);
  await pattern.fill('!');
  await expect(app.rows).toHaveCount(1);
});

test('an edit made from a search is a rule that follows the search', async ({ app, page }) => {
  await app.field('CSS selector').fill('a');
  await app.button('Edit all results').click();
  await page.getByRole('menuitem', { name: 'Unwrap' }).click();
  await expect(app.rows).toContainText('2 matches');
  await app.goTo(0);
  await page.keyboard.type('<a>new</a>');
  await expect(app.rows).toContainText('3 matches');
  expect(await app.output()).toBe(`new${PAGE.replace(/<\/?a\b[^>]*>/g, '')}`);
});

test(':empty, :disabled and :enabled find what Chromium finds', async ({ app, page }) => {
  let count = 0;
  const text = `<p#></p><p#> </p><p#><!-- c --></p><br#><pre#>\n</pre><template#>t</template><div><b#>b</div>
<fieldset# disabled><input#><legend><input#><fieldset# disabled><textarea#>t</textarea></fieldset></legend>
<legend><button#>b</button></legend><fieldset#><legend><input#></legend></fieldset></fieldset>
<select#><optgroup# disabled><option#>o</option></optgroup><option#>o</option></select><a# disabled>a</a>`.replaceAll(
    '#',
    () => ` id=e${count++}`,
  );
  await app.open(text, 'states.html');
  await page.setViewportSize({ width: 1280, height: 1200 });
  for (const selector of ['[id]:empty', ':disabled', ':enabled']) {
    const ids = await page.evaluate(
      ([markup, wanted]) =>
        Array.from(new DOMParser().parseFromString(markup, 'text/html').querySelectorAll(wanted), ({ id }) => id),
      [text, selector],
    );
    await app.field('CSS selector').fill(selector);
    await expect(app.rows).toHaveText(ids.map((id) => new RegExp(`^[^=]* id=${id}\\b`)));
  }
});
