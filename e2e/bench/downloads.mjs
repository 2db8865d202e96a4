// What the benchmarks fetch on first use, into the cache under node_modules.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const CACHE = fileURLToPath(new URL('../../node_modules/.cache/', import.meta.url));

/** The cache's folder `name`. If it is missing, the commands run in an empty folder, and their `result` becomes it. */
export async function cachedFolder(name, commands, result) {
  const folder = join(CACHE, name);
  if (existsSync(folder)) return folder;
  await mkdir(CACHE, { recursive: true });
  // Made elsewhere first, so that an interrupted download leaves no half-filled cache.
  const cwd = await mkdtemp(join(CACHE, 'download-'));
  try {
    for (const command of commands) execSync(command, { cwd });
    if (!existsSync(folder)) await rename(join(cwd, result), folder);
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
  return folder;
}

const MDREAM = '1.7.2';
const BINDING_SUFFIXES = { linux: '-gnu', win32: '-msvc' };

/** No dev dependency, as npm leaves its native binding out under Node 20 unless that is asked for by name. */
export async function loadMdream() {
  const binding = `@mdream/rust-${process.platform}-${process.arch}${BINDING_SUFFIXES[process.platform] ?? ''}`;
  const install = `npm install --silent --ignore-scripts --prefix peer mdream@${MDREAM} ${binding}@${MDREAM}`;
  const folder = await cachedFolder(`mdream-${MDREAM}`, [install], 'peer');
  return import(pathToFileURL(join(folder, 'node_modules/mdream/dist/index.mjs')).href);
}
