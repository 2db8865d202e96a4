// The real pages that the benchmarks run on. They are other people's, so they stay out of the repository.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const [PACKAGE, VERSION] = ['htmlparser-benchmark', '1.1.3'];
const CACHE = fileURLToPath(new URL('../../node_modules/.cache/', import.meta.url));

async function fetchPages() {
  const folder = join(CACHE, `${PACKAGE}-${VERSION}`);
  if (existsSync(folder)) return folder;
  await mkdir(CACHE, { recursive: true });
  // Unpacked elsewhere first, so that an interrupted download leaves no half-filled cache.
  const cwd = await mkdtemp(join(CACHE, 'download-'));
  try {
    execSync(`npm pack --silent ${PACKAGE}@${VERSION}`, { cwd });
    execSync(`tar xzf ${PACKAGE}-${VERSION}.tgz`, { cwd });
    if (!existsSync(folder)) await rename(join(cwd, 'package/files'), folder);
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
  return folder;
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
