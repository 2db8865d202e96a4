import { expect, test } from './support/inspector.ts';

async function replaceAll(app, pattern, replacement) {
  await app.button('Search and replace').click();
  await app.page.getByLabel('regexp').check();
  for (const [name, text] of [
    ['search', pattern],
    ['replace', replacement],
  ]) {
    await app.page.locator(`.cm-search input[name=${name}]`).fill(text);
    await app.page.keyboard.press('End');
  }
  await app.button('replace all').click();
}

for (const [name, end] of Object.entries({ LF: '\n', CRLF: '\r\n', CR: '\r' })) {
  test(`whole lines, replacing and pasting over everything keep ${name} line ends`, async ({ app, page }) => {
    const expectLines = async (...lines) => expect(await app.source()).toBe(lines.join(end));
    await app.open(['aa ', 'bb', 'cc', ''].join(end));
    for (const [from, key, to] of [
      ['1:2', 'c', '3:2'],
      ['2:2', 'x', '1:2'],
    ]) {
      await app.goTo(from);
      await page.keyboard.press(`ControlOrMeta+${key}`);
      await app.goTo(to);
      await page.keyboard.press('ControlOrMeta+v');
    }
    await expectLines('bb', 'aa ', 'aa ', 'cc', '');
    await replaceAll(app, '\\s+$', '');
    await expectLines('bb', 'aa', 'aa', 'cc');
    await replaceAll(app, '$', ';');
    await replaceAll(app, 'b;', '\\n');
    await replaceAll(app, ';\\s*c', '');
    await expectLines('b', '', 'aa;', 'aac;');

    await app.editor.press('ControlOrMeta+a');
    if (name === 'CRLF') await page.keyboard.press('Delete');
    await app.paste('1\n2\r\n3');
    await expect(app.editor).toHaveText('123');
    await expectLines('1', '2', '3');
  });
}

test('a paste takes the plain text if that is markup or code, and else the HTML that comes with it', async ({
  app,
  page,
}) => {
  const html = '<span style="color: blue">coloured</span>';
  for (const [text, expected] of [
    ['{% extends "base.html" %}', '{% extends'],
    ['Ann <ann@example.org> | Phone: 12', 'coloured'],
    ['@extends("a")\n@section("b")\nhi\n@endsection', '@extends'],
    ['Dear <b>Ann</b>', 'Dear <b>'],
  ]) {
    await page.evaluate(
      (flavours) => {
        const clipboardData = new DataTransfer();
        for (const [type, content] of flavours) clipboardData.setData(type, content);
        document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
      },
      [
        ['text/plain', text],
        ['text/html', html],
      ],
    );
    await expect(app.editor).toContainText(expected);
  }
});
