// Reads a long stream of real pages with StreamedSource and its peers, each in a process of its own.
//   npm run bench:stream -- [folder of pages] [--megabytes 1000]
import { execFileSync } from 'node:child_process';
import { createReadStream } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { loadPages } from './pages.mjs';

const MAX_MEGABYTES_OF_MEMORY = 150;
const PEER = 'parse5-sax-parser, with locations';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { megabytes: { type: 'string', default: '1000' }, reader: { type: 'string' } },
});

async function countWithTagscope(chunks, dialect) {
  const { StreamedSource } = await import('../../dist/core/index.js');
  let count = 0;
  for await (const node of new StreamedSource(chunks, { dialect, encoding: 'utf-8' })) if (node.kind === 'tag') count++;
  return count;
}

/** The peers take strings. */
async function* decoded(chunks) {
  const decoder = new TextDecoder();
  for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
}

/** Each counts the tags in chunks of bytes. */
const READERS = {
  async [PEER](chunks) {
    const { SAXParser } = await import('parse5-sax-parser');
    const parser = new SAXParser({ sourceCodeLocationInfo: true });
    let count = 0;
    for (const event of ['startTag', 'endTag', 'comment', 'doctype']) parser.on(event, () => count++);
    await pipeline(decoded(chunks), parser);
    return count;
  },
  async 'htmlparser2, events'(chunks) {
    const { Parser } = await import('htmlparser2');
    let count = 0;
    const add = (_, isImplied) => (count += isImplied ? 0 : 1);
    const parser = new Parser({ onopentag: () => count++, onclosetag: add, oncomment: add });
    for await (const text of decoded(chunks)) parser.write(text);
    parser.end();
    return count;
  },
  'StreamedSource, jericho': (chunks) => countWithTagscope(chunks, 'jericho'),
  'StreamedSource, html5': (chunks) => countWithTagscope(chunks, 'html5'),
};

async function* repeated(file, bytes) {
  while (bytes > 0) {
    for await (const chunk of createReadStream(file, { end: bytes - 1 })) {
      bytes -= chunk.length;
      yield chunk;
    }
  }
}

async function measure(reader, file) {
  const start = performance.now();
  const tags = await READERS[reader](repeated(file, Number(flags.megabytes) * 1e6));
  const seconds = (performance.now() - start) / 1000;
  console.log(JSON.stringify({ tags, seconds, megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6 }));
}

function compare(file) {
  console.log(`${flags.megabytes} MB of real pages, read from a file; memory is the peak of the whole process`);
  const results = {};
  for (const reader of Object.keys(READERS)) {
    const args = [fileURLToPath(import.meta.url), file, '--reader', reader, '--megabytes', flags.megabytes];
    const { tags, seconds, megabytes } = (results[reader] = JSON.parse(execFileSync(process.execPath, args)));
    const cells = [`${seconds.toFixed(1)} s`, `${megabytes.toFixed(0)} MB`, `${tags.toLocaleString('en')} tags`];
    const isMet = seconds < results[PEER].seconds && megabytes < MAX_MEGABYTES_OF_MEMORY;
    if (reader.startsWith('StreamedSource')) cells.push(isMet ? 'met' : 'MISSED');
    console.log(reader.padEnd(36) + cells.map((cell) => cell.padStart(17)).join(''));
  }
}

if (flags.reader) await measure(flags.reader, positionals[0]);
else {
  const folder = await mkdtemp(join(tmpdir(), 'tagscope-bench-'));
  try {
    const file = join(folder, 'pages.html');
    await writeFile(
      file,
      (await loadPages(positionals[0])).map((page) => `${page.text}\n`),
    );
    compare(file);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
