import { expect, test } from './support/inspector.ts';

const MAIL = `<div hidden>Preheader</div><nav>Menu</nav>
<h1>Title</h1>
<p>alpha beta gamma delta epsilon <b>zeta</b></p>
<ul><li>item</li></ul>`;

test.beforeEach(async ({ app }) => {
  await app.open(MAIL, 'mail.html');
  await app.tab('Text');
});

test('text and source select each other', async ({ app }) => {
  const text = app.field('Plain text');
  await expect(text).not.toContainText('Preheader');
  await text.getByText('Title').dblclick({ position: { x: 20, y: 6 } });
  await expect(app.position).toContainText('Row 2, column 5');
  await expect(app.statusBar).toContainText('5 selected');
  await app.field('Selected element').check();
  await expect(text).toHaveText('Title');
  await app.field('Document').check();
  await app.node('b').click();
  await expect(text.locator('.mark-step')).toHaveText('zeta');

  await app.field('Selected element').check();
  await expect(text).toHaveText('zeta');
  await app.field('Document').check();
  await app.field('Extracted').check();
  await expect(text).toContainText('Menu Title alpha');
});

test('options show at once, bad values get a message at their field, and one button resets', async ({ app }) => {
  const lines = app.field('Plain text').locator('.cm-line');
  await app.field('Line length').fill('20');
  await expect(lines.filter({ hasText: 'alpha' })).toHaveText('alpha beta gamma');
  await app.button('Show spaces and line ends').click();
  await app.button('Options').click();
  await app.panel.getByRole('checkbox', { name: 'format=flowed' }).check();
  await expect(app.panel.locator('[data-label="soft CRLF"]')).toHaveCount(1);
  await app.panel.getByRole('checkbox', { name: 'format=flowed' }).uncheck();

  await app.field('Exclude by selector').fill('nav');
  await expect(lines.first()).toHaveText('Title');
  await app.field('Bullets').fill('-');
  await expect(lines.last()).toHaveText(/^ +- item$/);
  await app.panel.getByText('Margins and indent').click();
  await app.field('Indent p').check();
  await expect(lines.filter({ hasText: 'alpha' })).toHaveText(/^ {4}alpha/);

  const bad = {
    'Line length': ['-3', /0 or more/],
    Bullets: ['', /at least one/],
    'Exclude by selector': ['a[', /selector/],
  };
  for (const [label, [value, message]] of Object.entries(bad)) {
    await app.field(label).fill(value);
    await expect(app.field(label)).toHaveAccessibleDescription(message);
  }
  await app.button('Reset to the defaults').click();
  await expect(app.field('Line length')).toHaveValue('76');
  await expect(lines.first()).toHaveText('Menu');
});

test('the text is counted, copied, downloaded and copied as code', async ({ app }) => {
  await app.field('Line length').fill('20');
  await expect(app.panel).toContainText('9 lines, 9 words');
  const { name, bytes } = await app.download('Download .txt');
  expect(name).toBe('mail.txt');
  expect(bytes.toString()).toContain('alpha beta gamma\r\ndelta');
  expect((await app.copied('Copy')).replace(/\r/g, '')).toBe(bytes.toString().replace(/\r/g, ''));
  expect(await app.copied('Copy as code')).toMatch(/getRenderer\(\{\s+preset: 'mail',\s+maxLineLength: 20,/);
});

test('of a long text only what is in view is drawn', async ({ app }) => {
  await app.open('<p>line</p>'.repeat(20_000), 'long.html');
  await expect(app.panel).toContainText('20,000 words');
  expect(await app.field('Plain text').locator('.cm-line').count()).toBeLessThan(400);
});

test('the text is as large as the source, and its ruler is in view', async ({ app }) => {
  const text = app.field('Plain text');
  const sizeOf = (box) => box.evaluate((element) => getComputedStyle(element).fontSize);
  expect(await sizeOf(text)).toBe(await sizeOf(app.editor));
  await expect
    .poll(() => text.evaluate(({ parentElement }) => parentElement.scrollWidth - parentElement.clientWidth))
    .toBe(0);
});

test('what is left out is counted, and each entry selects its source', async ({ app }) => {
  await app.open(
    '<style>.a{opacity:0}</style>\n<p class=a>Teaser</p>\n<a href="#">Nowhere</a><b hidden>Old</b>',
    'b.html',
  );
  await app.panel.getByText('Left out: 2 hidden blocks, 1 link without an address').click();
  await app.button('Hidden by opacity: 0 Teaser').click();
  await expect(app.position).toContainText('Row 2, column 1');
  await expect(app.statusBar).toContainText('21 selected');
  await app.field('Mail preset').uncheck();
  await expect(app.field('Plain text')).toContainText('Teaser');
});

test('a pasted raw mail opens as a mail, and its stale text part shows', async ({ app, page }) => {
  const part = (type, body) => `--b\nContent-Type: ${type}; charset=iso-8859-1\n\n${body}\n`;
  const head = 'MIME-Version: 1.0\nContent-Type: multipart/alternative; boundary=b\n\n';
  await app.editor.click();
  await page.keyboard.press('ControlOrMeta+a');
  await app.paste(
    `${head}${part('text/plain', 'Pay £20 today')}${part('text/html', '<p>Pay <b>£23</b> today')}--b--\n`,
  );
  await expect(app.editor).toHaveText('<p>Pay <b>£23</b> today');
  await expect(page.getByRole('status', { name: 'Comparison' })).toHaveText(
    'It lacks 1 word of the HTML, and has 1 other.',
  );
  await app.field('Mail’s text part').check();
  await expect(app.panel.locator('ins, del')).toHaveText(['£23', '£20']);
});

test('Markdown is mapped to its source, takes one element, and is copied and downloaded', async ({ app }) => {
  await app.field('Markdown').check();
  const text = app.field('Markdown text');
  await expect(text).toContainText('# Title');
  await app.node('b').click();
  await expect(text.locator('.mark-step')).toHaveText('**zeta**');
  await app.button('Options').click();
  await app.field('Only the element').fill('main');
  await expect(app.field('Only the element')).toHaveAccessibleDescription('No element matches main.');
  await app.field('Only the element').fill('ul');
  await expect(text).toHaveText('- item');
  const { name, bytes } = await app.download('Download .md');
  expect([name, bytes.toString(), await app.copied('Copy')]).toEqual(['mail.md', '- item', '- item']);
  expect(await app.copied('Copy as code')).toContain("format: 'markdown'");
});

test('relative links are called so, and a base brings them back', async ({ app, page }) => {
  await app.open('<a href="/tea">Tea</a>', 'page.html');
  await expect(app.panel).toContainText('Left out: 1 address of a relative link');
  await app.button('Set a base').click();
  await page.keyboard.type('https://x.org/');
  await expect(app.field('Plain text')).toHaveText('Tea <https://x.org/tea>');
});
