import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits, decodeBytes } from '../../core/inspect.ts';
import { editBytes } from './edit-bytes.ts';
import { editsBetween } from './text-edits.ts';

async function saved(written, encoding, change) {
  const bytes = Buffer.from(written, 'latin1');
  const { text, hasByteOrderMark } = decodeBytes(bytes, { encoding });
  const edited = await editBytes({ bytes, text, encoding, hasByteOrderMark }, editsBetween(text, change(text)), {});
  return Buffer.from(edited.bytes).toString('latin1');
}

test.each([
  ['shift_jis', '<p>one \xed\x40 \x87\x90\xff one</p>'],
  ['utf-8', '\xef\xbb\xbf<p>one \xe3\xc3\xa9\xff \xe3\x81one \xf0\x9f\x98\x80</p>\xe3'],
  ['big5', 'one \x88\x62\xa2\xcc one'],
  ['gb18030', 'one \x80\x81\x30 one'],
  ['windows-1253', 'one\xaa\r\none'],
  ['iso-2022-jp', 'one \x1b$@F|\x1b(B\n\x1b$@F|\x1b(B\none'],
])('bytes of %s between two edits stay as they were', async (encoding, bytes) => {
  expect(await saved(bytes, encoding, (text) => text.replaceAll('one', 'three'))).toBe(
    bytes.replaceAll('one', 'three'),
  );
});

test('an invalid byte that would swallow new text becomes a reference, and no other does', async () => {
  expect(await saved('\xff<p>\x81</p>', 'shift_jis', (text) => text.replace('</', 'a</'))).toBe('\xff<p>&#65533;a</p>');
});

test('an edit inside a run of ISO-2022-JP writes its line anew', async () => {
  const line = '\x1b$@F|K\\\x1b(B\n';
  expect(await saved(line + line, 'iso-2022-jp', (text) => text.replace('本', 'a本'))).toBe(
    `\x1b$BF|\x1b(Ba\x1b$BK\\\x1b(B\n${line}`,
  );
});

test('a search and replace on every row keeps the bytes of every row', async () => {
  const bytes = '<b>\xed\x40</b>\n'.repeat(2000);
  expect(await saved(bytes, 'shift_jis', (text) => text.replaceAll('b>', 'i>'))).toBe(bytes.replaceAll('b>', 'i>'));
});

test('the edits between two texts turn one into the other', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b ', '<p>', '\n', '\r\n', '\r', '😀', '😁'), maxLength: 30 });
  fc.assert(fc.property(text, text, (a, b) => void expect(applyEdits(a, editsBetween(a, b))).toBe(b)));
});
