import { expect, test } from 'vitest';
import { diagnose, Source } from '../index.ts';
import { LANGUAGES } from '../templates/languages.ts';

const rowsOf = (text, language = 'html') => {
  const source = new Source(text, { dialect: 'html5', language });
  return diagnose(source).map(({ begin }) => source.getRowColumnVector(begin).row);
};
const SLIP = '<p id=a id=b></p>';
const OTHER = '<p lang=a lang=b></p>';

const COMMENTS = [{ name: 'html' }, ...LANGUAGES].map(({ name, comment = ['<!--', '-->'] }) => [name, comment]);

test.each(COMMENTS)('a comment in %s silences the next row', (language, [open, close]) => {
  expect(rowsOf(`${open} tagscope-ignore duplicate-attribute ${close}\n${SLIP}\n${OTHER}`, language)).toEqual([3]);
});

test.each([
  [`${SLIP} <!--tagscope-ignore-->\n${OTHER}`, [2]],
  [`<!-- tagscope-ignore -- the vendor's -->\r\n\r\n<p id=a\r\n id=b></p>\r\n${OTHER}`, [5]],
  [`<!-- tagscope-ignore duplicate-id -->\n${SLIP}`, [2]],
  [`${SLIP}\n${OTHER}\n</b>\n<!-- tagscope-ignore-file duplicate-id, duplicate-attribute -->`, [3]],
  [`tagscope-ignore ${SLIP}`, [1]],
  [`<!-- We never use tagscope-ignore-file -->${SLIP}`, [1]],
])('%j has problems on rows %j', (text, rows) => expect(rowsOf(text)).toEqual(rows));
