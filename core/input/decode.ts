// In Node this is a full implementation, as Node 20's own decodes windows-1252 wrongly. In a browser it is the native one.
import { getBOMEncoding, normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { LineIndex } from '../text/line-index.ts';
import { DECLARATION_REACH, findDeclarations, type Declaration } from './declared-encoding.ts';

/** What decided the encoding, in order of authority. */
export type EncodingOrigin =
  'user' | 'bom' | 'transport' | 'zero-bytes' | 'meta' | 'xml-declaration' | 'valid-utf-8' | 'default';

export interface Encoding {
  /** The Encoding standard's name, in lower case. */
  readonly name: string;
  readonly from: EncodingOrigin;
}

export interface DecodeBytesOptions {
  /** Overrules everything else. Any label of the Encoding standard. */
  readonly encoding?: string | null;
  /** The charset that came with the bytes, as from a Content-Type header. */
  readonly transportEncoding?: string | null;
}

export interface Decoding {
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
  /** Whether some bytes did not fit the encoding and became U+FFFD. */
  readonly isLossy: boolean;
  readonly warnings: readonly string[];
}

export function toBytes(data: ArrayBuffer | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (typeof data?.byteLength === 'number') return new Uint8Array(data);
  throw new TypeError('Expected bytes: a Uint8Array or an ArrayBuffer.');
}

/** The Encoding standard's name for a label, or `null` if it is unknown. */
export function encodingNamed(label: string | null | undefined): string | null {
  const name = label ? normalizeEncoding(label) : null;
  if (name === 'x-user-defined') return 'windows-1252';
  return name === 'replacement' ? null : name;
}

export function isKnownEncoding(label: string): boolean {
  return encodingNamed(label) !== null;
}

/** The Encoding standard's name for a label that a user gave. Throws if there is none. */
export function checkEncoding(label: string): string {
  const name = encodingNamed(label);
  if (!name) throw new RangeError(`Unknown encoding "${label}".`);
  return name;
}

/** Markup is mostly ASCII, so in UTF-16 a good share of the bytes on one side are zero, and few on the other. */
export function utf16FromZeroBytes(bytes: Uint8Array): string | null {
  const length = Math.min(bytes.length, 4096) & ~1;
  const zeros = [0, 0];
  for (let at = 0; at < length; at++) if (bytes[at] === 0) zeros[at % 2]++;
  const [fewer, more] = [Math.min(...zeros), Math.max(...zeros)];
  if (more < Math.max(length / 16, 2) || fewer > more / 8) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeStrictly(bytes: Uint8Array, name: string): string | null {
  try {
    return new TextDecoder(name, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** The first known encoding that a document declares. */
export function declaredEncoding(text: string): Encoding | null {
  for (const { label, from } of findDeclarations(text.slice(0, DECLARATION_REACH))) {
    const name = encodingNamed(label);
    // A declaration that could be read as ASCII is not in UTF-16.
    if (name) return { name: name.startsWith('utf-16') ? 'utf-8' : name, from };
  }
  return null;
}

export function chooseEncoding(bytes: Uint8Array, options: DecodeBytesOptions): Encoding {
  if (options.encoding) return { name: checkEncoding(options.encoding), from: 'user' };
  const marked: [string | null, EncodingOrigin][] = [
    [getBOMEncoding(bytes), 'bom'],
    [encodingNamed(options.transportEncoding), 'transport'],
    [utf16FromZeroBytes(bytes), 'zero-bytes'],
  ];
  for (const [name, from] of marked) if (name) return { name, from };

  const start = new TextDecoder('windows-1252').decode(bytes.subarray(0, DECLARATION_REACH));
  const declared = declaredEncoding(start);
  if (declared) return declared;
  if (decodeStrictly(bytes, 'utf-8') !== null) return { name: 'utf-8', from: 'valid-utf-8' };
  return { name: 'windows-1252', from: 'default' };
}

const DECIDED_BY: Partial<Record<EncodingOrigin, string>> = {
  bom: 'its byte-order mark says',
  transport: 'it was sent as',
  'zero-bytes': 'its zero bytes show that it is',
};

function declarationWarning(declaration: Declaration | undefined, { name, from }: Encoding): string | null {
  if (!declaration || from === 'user') return null;
  const declared = encodingNamed(declaration.label);
  const claim = `The document declares the encoding "${declaration.label}"`;
  if (!declared) return `${claim}, which is not a known one. It was read as ${name}.`;
  if (declared === name || (declared.startsWith('utf-16') && name.startsWith('utf-16'))) return null;
  return `${claim}, but ${DECIDED_BY[from] ?? 'its bytes are not in that encoding, so it was read as'} ${name}.`;
}

/** Turns bytes into text. A byte-order mark is no part of the text. */
export function decodeBytes(data: ArrayBuffer | ArrayBufferView, options: DecodeBytesOptions = {}): Decoding {
  const all = toBytes(data);
  const encoding = chooseEncoding(all, options);
  const { name, from } = encoding;
  const hasByteOrderMark = getBOMEncoding(all) === name;
  const bytes = hasByteOrderMark ? all.subarray(name === 'utf-8' ? 3 : 2) : all;
  const strict = decodeStrictly(bytes, name);
  const text = strict ?? new TextDecoder(name, { ignoreBOM: true }).decode(bytes);

  const warnings: string[] = [];
  const contradiction = declarationWarning(findDeclarations(text.slice(0, DECLARATION_REACH))[0], encoding);
  if (contradiction) warnings.push(contradiction);
  if (strict === null) {
    const { row, column } = new LineIndex(text).vectorAt(text.indexOf('\ufffd'));
    warnings.push(
      `Some bytes are not valid ${name} and are shown as \ufffd, the first at row ${row}, column ${column}.`,
    );
  }
  if (from !== 'user' && !name.startsWith('utf-')) {
    const asUtf8 = decodeStrictly(bytes, 'utf-8');
    if (asUtf8 !== null && asUtf8.length < bytes.length) {
      warnings.push(
        `The document is labelled ${name}, but its bytes are valid UTF-8, so some characters are likely garbled.`,
      );
    }
  }
  return { text, encoding, hasByteOrderMark, isLossy: strict === null, warnings };
}
