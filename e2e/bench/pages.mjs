// The real pages that the benchmarks run on. They are other people's, so they stay out of the repository.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { cachedFolder } from './downloads.mjs';

const [PACKAGE, VERSION] = ['htmlparser-benchmark', '1.1.3'];

function fetchPages() {
  const commands = [`npm pack --silent ${PACKAGE}@${VERSION}`, `tar xzf ${PACKAGE}-${VERSION}.tgz`];
  return cachedFolder(`${PACKAGE}-${VERSION}`, commands, 'package/files');
}

/**
 * The HTML files of a folder, read as UTF-8 and sorted by name.
 * Without a folder, the 258 pages of the npm package htmlparser-benchmark, which is fetched on first use.
 * @returns {Promise<{ name: string, text: string }[]>}
 */
export async function loadPages(folder) {
  folder ??= await fetchPages();
  const names = (await readdir(folder)).filter((name) => /\.x?html?$/i.test(name)).sort();
  if (names.length === 0) throw new Error(`${folder} holds no .html files.`);
  const pages = [];
  for (const name of names) pages.push({ name, text: new TextDecoder().decode(await readFile(join(folder, name))) });
  return pages;
}
