import { truncate, writeFile } from 'node:fs/promises';
import { expect, test } from './support/inspector.ts';

const latin = (text) => Buffer.from(text, 'latin1');
const PAGE = '<ul>\n<li>日本 one\n<li>two\n</ul>\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test('a page gives the same text and tree however it was saved, and downloads as the same bytes', async ({ app }) => {
  const savedAs = {
    'utf-8 (valid throughout)': Buffer.from(PAGE),
    'utf-8 (byte-order mark)': Buffer.from(`\ufeff${PAGE}`),
    'utf-16le (byte-order mark)': utf16(`\ufeff${PAGE}`),
    'utf-16be (seen from zero bytes)': utf16(PAGE).swap16(),
    'shift_jis (XML declaration)': latin(
      `<?xml version="1.0" encoding="Shift_JIS"?>${PAGE.replace('日本', '\x93\xfa\x96\x7b')}`,
    ),
    'windows-1252 (default)': latin(`<!-- \xe9 -->${PAGE.replace('日本', '&#26085;&#26412;')}`),
    CRLF: Buffer.from(PAGE.replaceAll('\n', '\r\n').replace(/ul|li/g, (name) => name.toUpperCase())),
    CR: Buffer.from(PAGE.replaceAll('\n', '\r')),
  };
  await app.tab('Text');
  for (const [at, [status, bytes]] of Object.entries(savedAs).entries()) {
    await app.open(bytes, `${at}.html`);
    await expect(app.statusBar).toContainText(status);
    await expect(app.tree.locator('.node')).toHaveText(['ul', 'li', 'li']);
    await expect(app.field('Plain text').locator('.cm-line')).toHaveText(['* 日本 one', '* two']);
    expect(await app.download()).toEqual({ name: `${at}.html`, bytes });
  }
});

test('"Encoding" decodes the same bytes again, and a contradiction gives a warning', async ({ app }) => {
  await app.open('<meta charset="iso-8859-1"><p>café</p>');
  await expect(app.editor).toContainText('cafÃ©');
  await expect(app.alert).toContainText('valid UTF-8');
  await app.field('Encoding').selectOption('utf-8');
  await expect(app.editor).toContainText('café');
  await expect(app.statusBar).toContainText('utf-8 (your choice)');
  await app.field('Encoding').selectOption('');
  await expect(app.statusBar).toContainText('windows-1252 (meta tag)');
});

test('an edit keeps the encoding, with a reference where that is safe and an offer of UTF-8 where not', async ({
  app,
  page,
}) => {
  await app.open(latin('<p>\xe9</p>\r\n<script></script>\n'));
  await app.goTo(3);
  await page.keyboard.insertText('€Ω');
  expect((await app.download()).bytes).toEqual(latin('<p>\x80&#937;\xe9</p>\r\n<script></script>\n'));
  await app.goTo('2:9');
  await page.keyboard.insertText('Ω');
  await app.button('Download source').click();
  await expect(app.alert).toContainText('windows-1252 has no "Ω"');
  expect((await app.download('Download as UTF-8')).bytes.toString()).toBe('<p>€Ωé</p>\r\n<script>Ω</script>\n');
});

test('a mail opens at its HTML part, with its text part beside ours', async ({ app }) => {
  const part = (type, body) =>
    `--b\r\nContent-Type: ${type}; charset=iso-8859-1\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n${body}\r\n`;
  const head = 'MIME-Version: 1.0\r\nContent-Type: multipart/alternative; boundary=b\r\n\r\n';
  await app.open(
    `${head}${part('text/plain', 'Their words')}${part('text/html', '<p>Gr=FC=DFe</p>')}--b--\r\n`,
    'note.eml',
  );
  await app.field('Mail’s text part').check();
  await expect(app.panel.getByRole('textbox', { name: /Plain text|own part/ })).toHaveText(['Grüße', 'Their words']);
  await app.choose(`${head}${part('text/plain', 'Only words')}--b--\r\n`, 'plain.eml');
  await expect(app.alert).toContainText('no HTML part');
});

test('what is not text, or is over 50 MB, is refused with the reason, and the document stays', async ({
  app,
}, info) => {
  await app.open('<p>stays</p>');
  for (const [start, reason] of [
    ['\x89PNG\r\n', 'PNG image'],
    ['%PDF-1.7', 'PDF'],
    ['PK\x03\x04', 'zip'],
  ]) {
    await app.choose(latin(start), 'other.html');
    await expect(app.alert).toContainText(reason);
  }
  const huge = info.outputPath('huge.html');
  await writeFile(huge, '<p>');
  await truncate(huge, 50_000_001);
  await app.field('Open file').setInputFiles(huge);
  await expect(app.alert).toContainText('the limit is 50 MB');
  await expect(app.editor).toHaveText('<p>stays</p>');
});

test('a slow load shows its progress', async ({ app, page }) => {
  // The worker's first read waits until the test lets it go on.
  await page.workers()[0].evaluate(() => {
    const { arrayBuffer } = Blob.prototype;
    const gate = new Promise((resolve) => (self.goOn = resolve));
    Blob.prototype.arrayBuffer = async function () {
      await gate;
      return arrayBuffer.call(this);
    };
  });
  await app.choose('<p>slow</p>');
  await expect(page.getByRole('progressbar', { name: 'Opening page.html' })).toBeVisible();
  await page.workers()[0].evaluate(() => self.goOn());
  await expect(app.editor).toHaveText('<p>slow</p>');
  await expect(page.getByRole('progressbar')).toHaveCount(0);
});
