import { expect, test } from './support/inspector.ts';

const PAGE = "<DIV  id=box>\r\n<p class='x'>one <b>two</b></p>\r\n</DIV>\r\n";

test.beforeEach(async ({ app }) => {
  await app.open(PAGE);
  await app.tab('Edits');
});

const ACTIONS = [
  ['Replace', { 'New text': '<&' }, '&lt;&amp;'],
  ['Insert before', { 'New text': 'a' }, "a<p class='x'>one <b>two</b></p>"],
  ['Insert after', { 'New text': 'a' }, "<p class='x'>one <b>two</b></p>a"],
  ['Remove', {}, ''],
  ['Blank', {}, ' '.repeat(31)],
  ['Unwrap', {}, 'one <b>two</b>'],
  ['Rename', { 'New name': 'h2' }, "<h2 class='x'>one <b>two</b></h2>"],
  ['Set attribute', { 'Attribute name': 'class', 'Attribute value': 'y z' }, "<p class='y z'>one <b>two</b></p>"],
  ['Remove attribute', { 'Attribute name': 'class' }, '<p>one <b>two</b></p>'],
];

test('each action changes its element and nothing else', async ({ app }) => {
  for (const [action, fields, expected] of ACTIONS) {
    await app.node('p.x').click();
    await app.button(action).click();
    for (const [label, value] of Object.entries(fields)) await app.field(label).fill(value);
    expect(await app.output(), action).toBe(PAGE.replace(/<p.*p>/, expected));
    await app.button('Delete edit').click();
  }
});

test('edits start from a tree row and from Details, and only "As HTML" takes markup', async ({ app, page }) => {
  await app.node('b').click();
  await app.tree.press('F2');
  await page.getByRole('menuitem', { name: 'Replace' }).press('Escape');
  await expect(app.tree).toBeFocused();
  await app.tree.press('F2');
  await expect(page.getByRole('menuitem', { name: 'Replace' })).toBeFocused();
  await page.keyboard.press('Enter');
  await app.field('New text').fill('<i>');
  await expect(app.panel.locator('ins')).toHaveText('&lt;i&gt;');
  await app.field('As HTML').check();
  await expect(app.panel.locator('ins')).toHaveText('<i>');

  await app.node('div#box').click();
  await app.button('Edit id').click();
  await page.getByRole('menuitem', { name: 'Set attribute' }).click();
  await app.field('Attribute value').fill('a" onload="b');
  await expect(app.rows).toHaveText([/^Set attribute/, /^Replace/]);
  expect(await app.output()).toMatch(
    /^<DIV {2}id=(?:"a&quot; onload=&quot;b"|'a" onload="b')>\r\n<p class='x'>one <i><\/p>/,
  );
});

test('edits are switched off, deleted and brought back, and a swallowed one is flagged', async ({ app, page }) => {
  for (const name of ['p.x', 'b']) {
    await app.node(name).click();
    await app.button('Remove').click();
  }
  await expect(app.rows.last()).toContainText('swallowed');
  await expect(app.field('Chosen edit')).toContainText('the output skips it');
  await app.rows.first().click();
  await app.field('On').uncheck();
  expect(await app.output()).toBe(PAGE.replace('<b>two</b>', ''));
  await app.button('Delete edit').click();
  await expect(app.rows).toHaveCount(1);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.rows).toHaveText([/off/, /Remove/]);
});

test('typing moves an edit, and one whose target is gone never lands on other text', async ({ app, page }) => {
  await app.selectRange(28, 31);
  await app.button('Replace').click();
  await page.keyboard.type('1');
  await app.goTo(0);
  await page.keyboard.type('abc');
  await expect(app.rows).toContainText('(31–34)');
  expect(await app.output()).toBe(`abc${PAGE.replace('one', '1')}`);

  await app.rows.click();
  await app.editor.press('x');
  await expect(app.rows).toContainText('target gone');
  expect(await app.output()).toBe(`abc${PAGE.replace('one', 'x')}`);
  await app.editor.press('ControlOrMeta+z');
  await expect(app.panel.locator('del')).toHaveText('one');
});

test('the diff folds, steps and lies side by side, and the output leaves in every form', async ({ app, page }) => {
  const long = `<b>a</b>\n${'same\n'.repeat(30)}<i>b</i>\n`;
  await app.open(long, 'long.html');
  for (const name of ['b', 'i']) {
    await app.node(name).click();
    await app.button('Unwrap').click();
  }
  for (const row of [1, 32]) {
    await expect(app.panel).toContainText('2 changes');
    await app.button('Next change').click();
    await expect(app.position).toContainText(`Row ${row},`);
  }
  await app.field('Side by side').check();
  await expect(app.panel.locator('.diff-row').first().locator('code')).toHaveText(['<b>a</b>', 'a']);
  await app.button('26 unchanged rows').click();
  await expect(app.button('26 unchanged rows')).toHaveCount(0);

  const expected = long.replace(/<.*?>/g, '');
  expect(await app.copied('Copy output')).toBe(expected);
  expect(await app.copied('Copy as code')).toContain('new OutputDocument(source)');
  const patch = await app.download('Download patch');
  expect([patch.name, patch.bytes.toString()]).toEqual(['long.patch', expect.stringContaining('-<b>a</b>\n+a\n')]);

  await app.button('Apply to source').click();
  await expect(app.panel).toContainText('No edits yet');
  await expect(app.panel).toBeFocused();
  expect(await app.source()).toBe(expected);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.rows).toHaveCount(2);
  expect(await app.source()).toBe(long);
});

test('"Ignore when parsing" reparses without the range, and shows it', async ({ app }) => {
  await app.node('b').click();
  await app.button('Ignore when parsing').click();
  await expect(app.node('b')).toHaveCount(0);
  await expect(app.editor.locator('.mark-ignored')).toHaveText('<b>two</b>');
  await app.button('Stop ignoring').click();
  await expect(app.node('b')).toBeVisible();
});

test('filling in a form changes the data set and becomes edits in the same diff', async ({ app, page }) => {
  await app.field('Samples').selectOption('forms');
  const sent = app.field('URL-encoded').locator('pre');
  await expect(sent).toHaveText('guest=Table+4&size=small&drink=Cocoa');
  for (const size of ['large', 'small']) await app.field(size).check();
  await expect(app.button('Show the diff')).toHaveCount(0);
  await app.field('guest').clear();
  await page.keyboard.type('A & "B"');
  await app.field('large').check();
  await app.field('yes').check();
  await app.field('drink').selectOption('Tea');
  await expect(sent).toHaveText('guest=A+%26+%22B%22&size=large&cream=yes&drink=Tea');
  expect(JSON.parse(await app.copied('Copy JSON'))).toMatchObject({ guest: ['A & "B"'], size: ['large'] });
  await app.field('Output style of voucher').selectOption('remove');
  await app.button('voucher').first().click();
  await expect(app.position).toContainText('Row 10, column 3');

  await app.button('Show the diff').click();
  await expect(app.rows).toHaveCount(5);
  const output = await app.output();
  expect(output).toMatch(/value="small">\n.*value="large" checked/);
  expect(output).not.toContain('voucher');
});

test('a page on one line is offered Format, which warns of a guess, and Compact takes its place', async ({
  app,
  page,
}) => {
  const text = '<div><div><p>a <b>b</b></p><div><p>c</p></div> <p>d</p></div>';
  await app.open(text);
  await app.button('Format…').click();
  const card = page.getByRole('group', { name: 'Chosen edit' });
  await expect(card).toContainText('a repair that is not sure');
  await expect(page.getByRole('group', { name: 'Diff', exact: true })).toContainText('<p>a <b>b</b></p>');
  await app.field('Indent').selectOption('Tabs');
  expect(await app.output()).toContain('\t<p>a <b>b</b></p>\n');

  await app.button('Compact').click();
  await expect(app.rows).toHaveText([/^Compact/]);
  expect(await app.output()).toBe(text.replace('> <', '><'));
  await app.untilStored('compact');
  await page.reload();
  await expect(app.rows).toHaveText([/^Compact/]);

  await app.button('Format').click();
  await app.button('Apply to source').click();
  await expect(app.button('Format…')).toBeHidden();
  expect((await app.source()).replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
});

test('Format starts with the indent that the document has', async ({ app }) => {
  await app.open('<ul>\n    <li>a</li>\n<li>b</li>\n</ul>');
  await app.tab('Edits');
  await app.button('Format').click();
  expect(await app.output()).toBe('<ul>\n    <li>a</li>\n    <li>b</li>\n</ul>');
});

test('each control of a field is filled in by itself', async ({ app }) => {
  const controls = [
    '<input type=radio name=amount value=10><input type=radio name=amount value=25><input name=amount>',
    '<input type=hidden name=n value=0><input type=radio name=n value=0><input type=radio name=n value=1>',
    '<input type=checkbox name=c><input type=checkbox name=c>',
    '<select name=s><option>us<option>uk<option>us</select><input type=date name=day value=soon>',
  ];
  await app.open(Buffer.from(`<form>${controls.join('')}<input name=t value=caf\xe9></form>`, 'latin1'));
  await app.tab('Forms');
  await app.panel.getByRole('textbox', { name: 'amount' }).pressSequentially('100');
  for (const value of ['1', '0']) await app.field('Controls of n').getByLabel(value).check();
  await app.field('Controls of c').getByRole('checkbox').last().check();
  await app.field('s').selectOption({ index: 2 });
  await expect(app.field('URL-encoded').locator('pre')).toHaveText('amount=100&n=0&n=0&c=on&s=us&day=&t=caf%E9');
  await expect(app.field('Sent with another value')).toContainText('is not a date');
  await expect(app.field('s')).toHaveJSProperty('selectedIndex', 2);
  await app.button('Show the diff').click();
  const output = await app.output();
  expect(output.match(/<[^<]*="[^>]*>./g)).toEqual([
    '<input name=amount value="100"><',
    '<input type=radio name=n value=0 checked="checked"><',
    '<input type=checkbox name=c checked="checked"><',
    '<option selected="selected">u',
  ]);
  expect(output).toMatch(/name=c><input.*uk<option sel/);
});

test('a double click does the work of one click', async ({ app, page }) => {
  await app.node('b').click();
  await app.button('Unwrap').click();
  await app.button('Apply to source').dblclick();
  await expect(page.getByText('Made 1 change in the source.')).toBeVisible();

  await app.open('<p>a</b></p>\n<p>b</i></p>', 'two.html');
  await app.tab('Problems');
  await expect(app.rows).toHaveCount(2);
  await app.button('Apply fix').click();
  await expect(app.field('Chosen problem')).toContainText('</i>');
  await expect(app.button('Apply fix')).toBeEnabled();
  await app.button('Apply fix').dispatchEvent('click', { detail: 2 });
  expect(await app.source()).toBe('<p>a</p>\n<p>b</i></p>');
});

test('copied code reads a long document from its download only if that has the very text', async ({ app, page }) => {
  const body = `<b>\xe9</b>${'<p>filler</p>\n'.repeat(1000)}`;
  const codeFor = async (content, name, typed = '') => {
    await app.open(Buffer.from(content, 'latin1'), name);
    await app.goTo(0);
    await page.keyboard.insertText(typed);
    await app.node('b').click();
    await app.tab('Edits');
    await app.button('Unwrap').click();
    return app.copied('Copy as code');
  };
  expect(await codeFor(body, 'plain.html', '€')).toContain("readFileSync(process.argv[2] ?? 'plain.html')");
  expect(await codeFor(body, 'typed.html', '日本')).toContain("'日本<b>é</b>");
  expect(await codeFor(`MIME-Version: 1.0\nContent-Type: text/html\n\n${body}`, 'note.eml')).toContain("'<b>é</b>");
});
