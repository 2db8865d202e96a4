import { decodeBytes, isKnownEncoding, type Decoding } from '../../core/inspect.ts';

/** Labels that mailers write and the Encoding standard lacks, without their punctuation. */
const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    shift_jis: 'shiftjis mskanji shiftjisx0213',
    'euc-jp': 'eucjp eucjpms',
    'iso-2022-jp': 'iso2022jp iso2022jp1 iso2022jp2 iso2022jp3 iso2022jpms jis',
    'euc-kr': 'euckr uhc ksc5601 ksc56011987 ksc56011992',
    gbk: 'euccn gb231280',
    big5: 'big5hkscs',
    'windows-874': 'tis620',
    'windows-1252': 'latin1 ansi',
    macintosh: 'macroman',
    'koi8-r': 'koi8r',
    'utf-8': 'utf8 utf8mb4',
    'utf-7': 'utf7 unicode11utf7 unicode20utf7 csunicode11utf7',
  }).flatMap(([name, labels]) => labels.split(' ').map((label) => [label, name])),
);

/** Windows' numbers, as in cp932, MS949 or windows-936. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  866: 'ibm866',
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gbk',
  943: 'shift_jis',
  949: 'euc-kr',
  950: 'big5',
  20866: 'koi8-r',
  50220: 'iso-2022-jp',
  50221: 'iso-2022-jp',
  51932: 'euc-jp',
  54936: 'gb18030',
  65000: 'utf-7',
  65001: 'utf-8',
};

/** A label that `decodeBytes` takes, `utf-7`, or `null` if the charset is unknown. */
function standardLabel(label: string): string | null {
  if (isKnownEncoding(label)) return label;
  const bare = label.toLowerCase().replace(/^x-|[^a-z\d]/g, '');
  const page = /^(?:cp|ms|ibm|win|windows)(\d+)$/.exec(bare)?.[1];
  const name = page ? (CODE_PAGES[page] ?? `windows-${page}`) : (ALIASES.get(bare) ?? bare);
  return name === 'utf-7' || isKnownEncoding(name) ? name : null;
}

/** RFC 2152. Browsers have dropped it, but Exchange still writes its delivery reports in it. */
function decodeUtf7(bytes: Uint8Array): string {
  return decodeBytes(bytes, { encoding: 'windows-1252' }).text.replace(
    /\+([A-Za-z\d+/]*)-?/g,
    (_run, digits: string) => {
      if (digits === '') return '+';
      const octets = atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
      let text = '';
      for (let at = 0; at + 1 < octets.length; at += 2) {
        text += String.fromCharCode((octets.charCodeAt(at) << 8) | octets.charCodeAt(at + 1));
      }
      return text;
    },
  );
}

/** Decodes a part by its charset, unless the user has chosen an `encoding`. */
export function decodePart(bytes: Uint8Array, charset: string | undefined, encoding: string | null): Decoding {
  // Mailers label anything as ASCII. Bytes that are not tell more than such a label does.
  const isMislabelled = /^(?:us-?)?ascii$/i.test(charset ?? '') && bytes.some((byte) => byte > 0x7f);
  const label = charset && !isMislabelled ? standardLabel(charset) : null;
  if ((encoding ?? label) === 'utf-7') {
    const from = encoding ? 'user' : 'transport';
    return {
      text: decodeUtf7(bytes),
      encoding: { name: 'utf-7', from },
      hasByteOrderMark: false,
      isLossy: false,
      warnings: [],
    };
  }
  const decoding = decodeBytes(bytes, { encoding, transportEncoding: label });
  if (!charset || label || isMislabelled || encoding) return decoding;
  const unknown = `The mail names the charset "${charset}", which is not a known one. It was read as ${decoding.encoding.name}.`;
  return { ...decoding, warnings: [unknown, ...decoding.warnings] };
}
