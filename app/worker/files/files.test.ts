import { describe, expect, test } from 'vitest';
import { edit, workerFor } from '../testing/helpers.ts';

const latin = (text) => Buffer.from(text, 'latin1');
const open = (bytes, name = 'page.html') =>
  workerFor('')('openFile', { bytes: new Blob([bytes]), name, encoding: null, transportEncoding: null });
const save = (text, origin) => workerFor(text)('save', 'source', origin, null);
const bytesOf = async (saved) => Buffer.from(await saved.bytes.arrayBuffer());

describe('saving', () => {
  const SHIFT_JIS = '<meta charset=shift_jis>';
  const ENCODERS = {
    'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16LE with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16BE without one': (text) => Buffer.from(text, 'utf16le').swap16(),
    Shift_JIS: (text) => latin(SHIFT_JIS + text.replaceAll('日', '\x93\xfa')),
  };
  test.each(Object.entries(ENCODERS))('keeps %s and each line end after an edit', async (_name, encode) => {
    const { text, origin } = await open(encode('<p>a日\r\nb\nc\r</p>'));
    expect(await bytesOf(await save(text.replace('b\n', '日\n'), origin))).toEqual(encode('<p>a日\r\n日\nc\r</p>'));
  });

  test('gives back even invalid bytes, also after a change', async () => {
    const bytes = latin('<meta charset=utf-8>\xff');
    const { text, origin } = await open(bytes);
    expect(await bytesOf(await save(text, origin))).toEqual(bytes);
    expect(await bytesOf(await save(`${text}x`, origin))).toEqual(latin('<meta charset=utf-8>\xffx'));
  });

  test('a patch has the bytes of the file, also those that encoding the text would not give', async () => {
    const { text, origin } = await open(latin(`${SHIFT_JIS}\n\xed\x40<b>\xff\n`));
    const begin = text.indexOf('<b>');
    const edits = [edit({ kind: 'range', begin, end: begin + 3 }, { type: 'replace', text: '日', isHtml: true })];
    const patch = await workerFor(text, { edits })('savePatch', 'a/page.html', origin, null);
    expect((await bytesOf(patch)).toString('latin1')).toBe(
      `--- a/a/page.html\n+++ b/a/page.html\n@@ -1,2 +1,2 @@\n ${SHIFT_JIS}\n-\xed\x40<b>\xff\n+\xed\x40\x93\xfa\xff\n`,
    );
  });

  test.each(['<!--Ω-->', '<style>Ω</style>', '<p Ω>', '<% Ω %>'])('will not write a reference in %s', async (text) => {
    expect((await save(text, (await open(latin('\xe9'))).origin)).obstacle).toContain('windows-1252 has no "Ω"');
  });

  test('marks pasted text that declares another encoding, so that it opens as it was', async () => {
    const text = '<meta charset=windows-1252>é';
    expect((await open(await bytesOf(await save(text, null)))).text).toBe(text);
  });
});

describe('a patch', () => {
  const patchOf = async (text, origin) =>
    (await bytesOf(await workerFor(text)('savePatch', 'a.html', origin, null))).toString();

  test('is made against the file as it was opened, with what has been typed since', async () => {
    const { origin } = await open('a\nb\n');
    expect(await patchOf('a\nB\n', origin)).toBe('--- a/a.html\n+++ b/a.html\n@@ -1,2 +1,2 @@\n a\n-b\n+B\n');
    expect(await patchOf('a\nb\n', origin)).toBe('');
  });
});

describe('a changed declaration of the encoding', () => {
  const saveAs = async (bytes, change, encoding = null) => {
    const { text, origin } = await open(bytes);
    const call = workerFor(change(text));
    const saved = await call('save', 'source', origin, encoding);
    const readBack = saved.bytes && (await call('readBack', saved, 'page.html', origin.encoding));
    return { saved, encoding: readBack?.origin.encoding };
  };
  const declaring = (name) => (text) => text.replace(/(?<=charset=)[\w-]+/, name);
  const OLD = latin('<meta charset=windows-1252>caf\xe9');

  test.each([
    [OLD, declaring('utf-8'), { own: 'windows-1252', declared: 'utf-8' }],
    ['<meta charset=utf-8>é', declaring('latin1'), { own: 'utf-8', declared: 'windows-1252' }],
    [latin('<meta charset=koi8-r>\xc4'), (text) => text.slice(-1), { own: 'koi8-r', declared: null }],
  ])('is asked about if the file would be misread: %s', async (bytes, change, question) => {
    expect((await saveAs(bytes, change)).saved).toEqual(question);
  });

  test.each([
    [OLD, 'utf-8', 'utf-8', Buffer.from('<meta charset=utf-8>café'), 'meta'],
    [OLD, 'utf-8', 'windows-1252', latin('<meta charset=utf-8>caf\xe9'), 'user'],
    ['<meta charset=utf-8>é', 'windows-1252', 'windows-1252', latin('<meta charset=windows-1252>\xe9'), 'meta'],
  ])('%s declared as %s is written in %s if the user says so', async (bytes, declared, name, expected, from) => {
    const { saved, encoding } = await saveAs(bytes, declaring(declared), name);
    expect([await bytesOf(saved), encoding]).toEqual([expected, { name, from }]);
  });

  test('needs no question in plain ASCII, and holds for what is typed next', async () => {
    expect((await saveAs('<meta charset=windows-1252>', declaring('utf-8'))).encoding.name).toBe('utf-8');
    expect((await saveAs(latin('\xe9'), () => 'e')).encoding.name).toBe('windows-1252');
  });
});

test('a chosen encoding holds for the next version on disk, unless that has been converted to UTF-8', async () => {
  const { text, origin } = await open(latin('caf\xe9'));
  const chosen = { ...origin, encoding: { name: 'windows-1252', from: 'user' } };
  const encodingOf = async (bytes) =>
    (await workerFor(text)('compareWithDisk', chosen, new Blob([bytes]))).origin.encoding;
  expect(await encodingOf(latin('th\xe9'))).toEqual(chosen.encoding);
  expect((await encodingOf('thé')).name).toBe('utf-8');
});

test('the bytes are exact only if they decode to the very text, so that a program can read them', async () => {
  const { text, origin } = await open(latin('<p>\xe9'));
  const mail = await open('MIME-Version: 1.0\nContent-Type: text/html\n\n<p>', 'note.eml');
  const versions = [
    [text, origin],
    [`${text}€`, origin],
    [`${text}日`, origin],
    [mail.text, mail.origin],
    [`${mail.text}x`, mail.origin],
  ];
  const saved = await Promise.all(versions.map((version) => save(...version)));
  expect(saved.map(({ isExact }) => isExact)).toEqual([true, true, false, false, true]);
});

describe('mails', () => {
  const base64 = latin('<p>\xc4\xc1</p>').toString('base64');
  test('an .mht opens at its first HTML part, decoded by base64 and its charset', async () => {
    const part = (type, body) => `--b\nContent-Type: ${type}\nContent-Transfer-Encoding: base64\n\n${body}\n`;
    const archive = `From: <Saved>\nContent-Type: multipart/related; boundary="b"\n\n${part('image/png', 'AAAA')}${part('text/html; charset=koi8-r', base64)}${part('text/html', 'AAAA')}--b--\n`;
    const { text, origin } = await open(archive, 'page.MHT');
    expect([text.trim(), origin.encoding.name, origin.mailText]).toEqual(['<p>да</p>', 'koi8-r', null]);
  });

  test('a mail is known by its headers too, and a part without a charset by its meta tag', async () => {
    const mail =
      'MIME-Version: 1.0\r\nContent-Type: text/html\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n<meta charset=3Dkoi8-r>=C4=\r\n=C1';
    expect((await open(mail, 'stdin.html')).text.trim()).toBe('<meta charset=koi8-r>да');
  });
});
