import { expect, test } from 'vitest';
import { Source } from '../../core/index.ts';
import { hasMailHeaders } from '../protocol/files.ts';
import { decodeFile } from './decode-file.ts';
import { diagnoseParts } from './joined-parts.ts';

const HEAD = 'From: ana@example.org\r\nSubject: =?utf-8?q?Gr=C3=BC=C3=9Fe_<b>?=\r\nMIME-Version: 1.0\r\n';
const part = (type: string, body: string): string => `Content-Type: ${type}\r\n\r\n${body}`;
const html = (body: string): string => part('text/html', body);
const multi = (type: string, ...parts: string[]): string => {
  const boundary = `b${parts.join('').length}`;
  return part(
    `multipart/${type}; boundary=${boundary}`,
    `${parts.map((each) => `--${boundary}\r\n${each}\r\n`).join('')}--${boundary}--`,
  );
};
const open = (bytes: string | Uint8Array, name = 'stdin.html', transportEncoding: string | null = null) =>
  decodeFile(typeof bytes === 'string' ? Buffer.from(bytes, 'latin1') : bytes, {
    name,
    encoding: null,
    transportEncoding,
  });
async function shown(mail: string): Promise<string> {
  const source = new Source((await open(mail)).text, { dialect: 'html5' });
  return source.getRenderer({ preset: 'mail', newLine: '\n', hrLineLength: 3 }).toString();
}

test('all inline parts show in order, each in its own charset, and no attachment', async () => {
  const attached = 'Content-Disposition: attachment\r\n' + html('no');
  const parts = [
    html(''),
    part('text/html; charset=koi8-r', '\xc4\xc1'),
    attached,
    part('text/plain', 'a <b>'),
    part('text/html; charset=latin1', '\xe9'),
  ];
  expect(await shown(HEAD + multi('mixed', ...parts))).toBe('да\n\na <b>\n\né');
});

test('of alternatives the last HTML shows, and the text is kept beside it, unflowed', async () => {
  const plain = part('text/plain; format=flowed', 'one \r\ntwo');
  const mail = await open(HEAD + multi('alternative', plain, html('old'), html('new')));
  expect([mail.text, mail.ownText]).toEqual(['new', 'one two']);
});

test('a forwarded mail follows the note, under its headers', async () => {
  const mail = HEAD + multi('mixed', part('text/plain', 'FYI'), part('message/rfc822', HEAD + html('News')));
  expect(await shown(mail)).toBe('FYI\n\n---\n\nFrom: ana@example.org\nSubject: Grüße <b>\n\nNews');
});

test('the parts of a forwarded mail are checked each by itself', async () => {
  const page = (body) =>
    html(`<!doctype html><html><head><title>a</title></head><body><p id=a>${body}</p></body></html>`);
  const { text } = await open(HEAD + multi('mixed', page('FYI'), part('message/rfc822', HEAD + page('&copy 2020'))));
  const problems = diagnoseParts(new Source(text, { dialect: 'html5' }));
  expect(problems.map(({ begin, end, fix }) => [text.slice(begin, end), fix.edits[0].begin - end])).toEqual([
    ['&copy', 0],
  ]);
});

test('an archive opens at its start part, whatever binary parts it has', async () => {
  const parts = [
    part('image/png', '\x89PNG' + '\0\x01'.repeat(3000)),
    html('frame'),
    `Content-ID: <root>\r\n${html('page')}`,
  ];
  expect((await open(HEAD + multi('related; start="<root>"', ...parts), 'page.mhtml')).text).toBe('page');
});

test.each([
  ['cp932', '\x93\xfa', '日'],
  ['MS949', '\xbe\xc8', '안'],
  ['ks_c_5601-1987', '\xbe\xc8', '안'],
  ['CP-1251', '\xe4', 'д'],
  ['utf-7', '+ADw-p+AD4-1 +- 1 +ZeVnLA.', '<p>1 + 1 日本.'],
  ['us-ascii', '\xc3\xa9', 'é'],
])('the charset %s is known', async (label, bytes, text) => {
  expect(await open(HEAD + part(`text/html; charset="${label}"`, bytes))).toMatchObject({
    text: expect.stringContaining(text),
    warnings: [],
  });
});

test('an unknown charset is named', async () => {
  const { warnings } = await open(HEAD + part('text/html; charset=x-klingon', 'a'));
  expect(warnings).toEqual(['The mail names the charset "x-klingon", which is not a known one. It was read as utf-8.']);
});

test('a mail opens as old Macs, editors and the clipboard hand it over', async () => {
  const mail = HEAD + multi('mixed', part('text/html; charset=iso-8859-1', 'é'));
  const forms = [
    open(mail.replaceAll('\r\n', '\r')),
    open(`\r\n${mail}`),
    open(Buffer.from(`\ufeff${mail}`, 'utf16le')),
    open(Buffer.from(mail), 'pasted.eml', 'utf-8'),
  ];
  expect((await Promise.all(forms)).map(({ text }) => text)).toEqual(['é', 'é', 'é', 'é']);
});

test('what cannot be shown is refused with the cause', async () => {
  await expect(open(HEAD + part('application/pkcs7-mime', 'x'), 'a.eml')).rejects.toThrow(
    'a.eml is a mail with no HTML part and no text',
  );
  await expect(open('\x89PNG\r\n', 'a.eml')).rejects.toThrow('it is a PNG image');
});

test.each(['From: Ana\nSubject: Hello\n\nHi', 'Content-Type: text/html\n\n<p>', '<p>\nReceived: 3 boxes'])(
  '%j is no raw mail',
  (text) => {
    expect(hasMailHeaders(text)).toBe(false);
  },
);

test('an empty HTML alternative gives way to the text part', async () => {
  const mail = HEAD + multi('alternative', part('text/plain', 'Tea'), html('<html><body> </body></html>'));
  expect([await shown(mail), (await open(mail)).hasHtml]).toEqual(['Tea', true]);
});

test('an unknown kind of text is plain text, but a calendar is not for reading', async () => {
  expect(await shown(HEAD + multi('mixed', part('text/x-odd', 'a <b>'), part('text/calendar', 'no')))).toBe('a <b>');
});

test('an archive’s Content-Location is its base', async () => {
  const archive = HEAD + multi('related', `Content-Location: https://x.org/a/\r\n${html('b')}`);
  expect((await open(archive)).base).toBe('https://x.org/a/');
});
