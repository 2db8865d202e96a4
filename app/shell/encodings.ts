import type { EncodingOrigin } from '../../core/index.ts';

/** The encodings of the Encoding standard, the common ones first. */
export const ENCODINGS: readonly string[] = [
  'utf-8 utf-16le utf-16be windows-1252 shift_jis euc-jp iso-2022-jp gbk gb18030 big5 euc-kr koi8-r koi8-u',
  'windows-1250 windows-1251 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 windows-1258 windows-874',
  'iso-8859-2 iso-8859-3 iso-8859-4 iso-8859-5 iso-8859-6 iso-8859-7 iso-8859-8 iso-8859-8-i iso-8859-10',
  'iso-8859-13 iso-8859-14 iso-8859-15 iso-8859-16 ibm866 macintosh x-mac-cyrillic',
].flatMap((line) => line.split(' '));

export const ENCODING_ORIGINS: Readonly<Record<string, string>> = {
  user: 'your choice',
  bom: 'byte-order mark',
  transport: 'Content-Type header',
  'zero-bytes': 'seen from zero bytes',
  meta: 'meta tag',
  'xml-declaration': 'XML declaration',
  'valid-utf-8': 'valid throughout',
  default: 'default',
} satisfies Record<EncodingOrigin, string>;
