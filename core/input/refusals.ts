import { getBOMEncoding } from '@exodus/bytes/encoding-browser.js';
import { utf16FromZeroBytes } from './decode.ts';

export const DEFAULT_MAX_BYTES = 50_000_000;

/** Input that was refused or could not be fetched. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly code: 'too-large' | 'not-text' | 'not-fetched',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} bytes`;
  return bytes < 1e6 ? `${Number((bytes / 1e3).toFixed(1))} kB` : `${Number((bytes / 1e6).toFixed(1))} MB`;
}

export function refuseIfTooLarge(name: string, size: number, maxBytes: number): void {
  if (size > maxBytes) throw new InputError('too-large', `${name} is too large: the limit is ${formatSize(maxBytes)}.`);
}

/** How files of other kinds start, with each byte as one character. */
const SIGNATURES: readonly (readonly [start: string, kind: string])[] = [
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['GIF87a', 'a GIF image'],
  ['GIF89a', 'a GIF image'],
  ['%PDF-', 'a PDF document'],
  ['PK\x03\x04', 'a zip archive or an Office document'],
  ['PK\x05\x06', 'a zip archive'],
  ['\x1f\x8b', 'a gzip archive'],
  ['\xd0\xcf\x11\xe0', 'an Outlook .msg or older Office file'],
  ['bplist', 'a Safari web archive or another property list'],
];

const TEXT_CONTROLS = [0x09, 0x0a, 0x0c, 0x0d, 0x1b];

/** How many bytes `refuseIfNotText` looks at. */
const SNIFF_LENGTH = 4096;

function binaryKind(bytes: Uint8Array): string | null {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  const known = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (known) return known[1];
  if (start.startsWith('RIFF') && start.endsWith('WEBP')) return 'a WebP image';
  if (start.startsWith('\xff\xfe\0\0') || start.startsWith('\0\0\xfe\xff'))
    return 'in UTF-32, which browsers do not read';
  if (getBOMEncoding(bytes) || utf16FromZeroBytes(bytes)) return null;
  const sample = bytes.subarray(0, SNIFF_LENGTH);
  let controls = 0;
  for (let at = 0; at < sample.length; at++) if (sample[at] < 0x20 && !TEXT_CONTROLS.includes(sample[at])) controls++;
  return controls > 4 && controls > sample.length / 20 ? 'binary data' : null;
}

export function refuseIfNotText(name: string, bytes: Uint8Array): void {
  const kind = binaryKind(bytes);
  if (kind) throw new InputError('not-text', `${name} is not a text file that can be opened: it is ${kind}.`);
}
