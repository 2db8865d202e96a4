/* An asset is a style sheet, an image or a font that a drawn page uses. */

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  css: 'text/css',
  apng: 'image/apng',
  avif: 'image/avif',
  bmp: 'image/bmp',
  gif: 'image/gif',
  ico: 'image/x-icon',
  jpeg: 'image/jpeg',
  jpg: 'image/jpeg',
  png: 'image/png',
  svg: 'image/svg+xml',
  webp: 'image/webp',
  otf: 'font/otf',
  ttf: 'font/ttf',
  woff: 'font/woff',
  woff2: 'font/woff2',
};

export const MAX_ASSET_BYTES = 10_000_000;

/** By its name. `null` if it is no asset, or is hidden, as all is whose name or folder starts with a dot. */
export function assetTypeOf(path: string): string | null {
  const ending = /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? '';
  return Object.hasOwn(MEDIA_TYPES, ending) && !/(?:^|[\\/])\./.test(path) ? MEDIA_TYPES[ending] : null;
}

/*
 * A document on disk has no address, so it is given one on a host that cannot exist. The opened folder lies deep in that
 * host, which tells `../style.css`, a file above the folder, from `/style.css`, one at the top of the site.
 */
const HOST = 'https://tagscope.invalid/';
const ABOVE = `${HOST}~/`;
const FOLDER = `${ABOVE}${'~/'.repeat(15)}`;

export const addressOfPath = (path: string): string => FOLDER + path.split('/').map(encodeURIComponent).join('/');

export const isOnOwnSite = (address: string): boolean => address.startsWith(HOST);

/** An address of the own site is shown as a path from the opened folder. */
export function shownAddress(address: string): string {
  if (address.startsWith(FOLDER)) return address.slice(FOLDER.length);
  return address.startsWith(ABOVE)
    ? `…/${address.slice(HOST.length).replaceAll('~/', '')}`
    : address.replace(HOST, '/');
}

/** Where tools keep the files that they serve as they are. */
const SERVED_FOLDERS = ['', 'public/', 'static/'];

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/**
 * The paths in the opened folder that an address of the own site may mean, the likeliest first. The top of the site may
 * be any folder that holds the page. There are none for a file above the opened folder.
 */
export function pathsOf(address: string, pagePath: string): string[] {
  const after = (prefix: string): string => decoded(address.slice(prefix.length).replace(/\?.*/s, ''));
  if (address.startsWith(ABOVE)) return address.startsWith(FOLDER) ? [after(FOLDER)] : [];
  const tops = ['', ...Array.from(pagePath.matchAll(/\//g), ({ index }) => pagePath.slice(0, index + 1))];
  return SERVED_FOLDERS.flatMap((folder) => tops.map((top) => top + folder + after(HOST)));
}

/** A style sheet is UTF-8 unless its first bytes say otherwise. */
export function decodeSheet(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  const marked = start.startsWith('\xff\xfe') ? 'utf-16le' : start.startsWith('\xfe\xff') ? 'utf-16be' : null;
  try {
    return new TextDecoder(marked ?? /^@charset "(?!utf-16)([^"]+)"/i.exec(start)?.[1]).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

/** The parts of a mail or archive that its page can name. */
export interface Embedded {
  /** The page's own address, if it has one. */
  readonly base: string | null;
  /** By absolute address, which may be a `cid:` one. */
  readonly parts: ReadonlyMap<string, Blob>;
}
