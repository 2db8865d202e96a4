// Measures the built library beside its peers, in one process.
//   npm run bench -- [folder of pages] [--only speed,markdown,memory,growth,mail] [--shape words] [--stage parse,render] [--rounds 7]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { compile } from 'html-to-text';
import htmlhint from 'htmlhint';
import { parseDocument } from 'htmlparser2';
import { parse } from 'parse5';
import Turndown from 'turndown';
import { parse as parseUltra } from 'ultrahtml';
import { diagnose, OutputDocument, Source, SourceCompactor } from '../../dist/core/index.js';
import { NodeReader } from '../../dist/core/stream/node-reader.js';
import { loadMdream } from './downloads.mjs';
import { median } from './median.mjs';
import { loadPages } from './pages.mjs';
import { SHAPES } from './shapes.mjs';

const DIALECTS = ['jericho', 'html5'];
const MAX_BYTES_PER_CHARACTER = 2;
/** Its rules on tags, duplicates and escapes. */
const HTMLHINT_RULES = { 'tag-pair': true, 'attr-no-duplication': true, 'id-unique': true, 'spec-char-escape': true };
const MAX_GROWTH = 15;
const CLEARLY_LINEAR = 13;
const MAX_MAIL_RATIO = 2;
const MAIL_PASSES = 10;
const MIN_SAMPLE_MS = 20;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: 'speed,markdown,memory,growth' },
    shape: { type: 'string', default: '' },
    stage: { type: 'string', default: '' },
    rounds: { type: 'string', default: '7' },
  },
});
const ROUNDS = Number(flags.rounds);
const { gc } = globalThis;
if (!gc) throw new Error('Run this with "npm run bench", or with "node --expose-gc".');

const printRow = (label, ...cells) => console.log(label.padEnd(36) + cells.map((cell) => cell.padStart(13)).join(''));

let misses = 0;
function verdict(isMet) {
  if (!isMet) misses++;
  return isMet ? 'met' : 'MISSED';
}

function elapsedTime(job) {
  const start = performance.now();
  job();
  return performance.now() - start;
}

/** Elapsed time counts other programs, and processor time counts parallel threads. The lesser is nearer the truth. */
function undisturbedTime(job) {
  const before = process.cpuUsage();
  const elapsed = elapsedTime(job);
  const { user, system } = process.cpuUsage(before);
  return Math.min(elapsed, (user + system) / 1000);
}

/** Adds each job's milliseconds to its list. Jobs take turns, so that a busy moment of the machine hits all alike. */
function timeInTurn(jobs, rounds, timeOf, times = jobs.map(() => [])) {
  for (let round = 0; round < rounds; round++) {
    // No collection is forced: that throws compiled code away, so a job would time the compiler.
    jobs.forEach((job, at) => times[at].push(timeOf(job)));
  }
  return times;
}

function parsed(text, dialect) {
  const source = new Source(text, { dialect });
  source.getChildElements();
  return source;
}

function readEverything(source) {
  let length = 0;
  for (const element of source.getAllElements()) {
    length += element.name.length;
    for (const attribute of element.attributes ?? []) length += attribute.value?.length ?? 0;
  }
  return length;
}

async function measureSpeed(texts) {
  const { htmlToMarkdown } = await loadMdream();
  const htmlToText = compile({ wordwrap: 76 });
  const [TREE, TEXT, LINT] = ['htmlparser2, tree with indices', 'mdream, as text', 'HTMLHint'];
  const rows = [
    { label: TREE, work: (text) => parseDocument(text, { withStartIndices: true, withEndIndices: true }) },
    { label: 'parse5, with locations', work: (text) => parse(text, { sourceCodeLocationInfo: true }) },
    { label: 'ultrahtml', work: (text) => parseUltra(text) },
    { label: LINT, work: (text) => htmlhint.HTMLHint.verify(text, HTMLHINT_RULES) },
    { label: 'html-to-text', work: (text) => htmlToText(text) },
    { label: TEXT, work: (text) => htmlToMarkdown(text, { format: 'text' }) },
    ...[
      ['parse', TREE, 10, parsed],
      ['parse and read everything', TREE, 2, (text, dialect) => readEverything(parsed(text, dialect))],
      ['parse and diagnose', LINT, 1.5, (text, dialect) => diagnose(new Source(text, { dialect }))],
      ['parse and render', TEXT, 1, (text, dialect) => new Source(text, { dialect }).getRenderer().toString()],
    ].flatMap(([name, peer, target, work]) =>
      DIALECTS.map((dialect) => ({ label: `${name}, ${dialect}`, peer, target, work: (text) => work(text, dialect) })),
    ),
  ];
  compare('Speed', rows, texts);
}

async function measureMarkdown(texts) {
  const { htmlToMarkdown } = await loadMdream();
  const turndown = new Turndown().remove(['script', 'style']);
  const work = (text) => STAGES.markdown(new Source(text, { dialect: 'html5' }));
  const rows = [
    { label: 'turndown', work: (text) => turndown.turndown(text) },
    { label: 'mdream', work: (text) => htmlToMarkdown(text) },
    { label: 'Markdown, against turndown', peer: 'turndown', target: 10, work },
    { label: 'Markdown, against mdream', peer: 'mdream', target: 0.5, work },
  ];
  compare('Markdown', rows, texts);
}

/** Times each row's `work` on all texts. A row with a `peer` must be `target` times as fast as the row of that label. */
function compare(title, rows, texts) {
  const jobs = rows.map((row) => () => texts.forEach(row.work));
  for (const warmUp of jobs) warmUp();
  const times = timeInTurn(jobs, ROUNDS, elapsedTime).map(median);
  printRow(`\n${title}`, ' median', 'times faster', 'target');
  rows.forEach(({ label, peer, target }, at) => {
    const ratio = times[rows.findIndex((row) => row.label === peer)] / times[at];
    const comparison = peer ? [ratio.toFixed(1), String(target), verdict(ratio >= target)] : [];
    printRow(label, `${times[at].toFixed(0)} ms`, ...comparison);
  });
}

/** Meant for a folder of mails. They are small, so a round takes them ten times. */
function measureMail(texts) {
  const works = [compile({ wordwrap: 76 }), (text) => STAGES.mail(new Source(text, { dialect: 'html5' }))];
  const jobs = works.map((work) => () => {
    for (let pass = 0; pass < MAIL_PASSES; pass++) for (const text of texts) work(text);
  });
  for (const warmUp of jobs) warmUp();
  const [theirs, ours] = timeInTurn(jobs, ROUNDS, undisturbedTime).map((times) => median(times) / MAIL_PASSES);
  printRow('\nMail', ' median', 'times as long', 'at most');
  printRow('html-to-text', `${theirs.toFixed(0)} ms`);
  const comparison = [(ours / theirs).toFixed(2), String(MAX_MAIL_RATIO), verdict(ours / theirs <= MAX_MAIL_RATIO)];
  printRow('parse and render, mail preset', `${ours.toFixed(0)} ms`, ...comparison);
}

async function bytesInUse() {
  // The memory of a dead typed array is given back a moment after the collection.
  for (let pass = 0; pass < 3; pass++) {
    gc();
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function measureMemory(texts, characters) {
  printRow('\nMemory beyond the text', ' bytes/char', 'target');
  const kept = [];
  for (const dialect of DIALECTS) {
    const before = await bytesInUse();
    kept.push(texts.map((text) => parsed(text, dialect)));
    const size = ((await bytesInUse()) - before) / characters;
    printRow(dialect, size.toFixed(2), String(MAX_BYTES_PER_CHARACTER), verdict(size <= MAX_BYTES_PER_CHARACTER));
  }
  kept.length = 0;
}

function editEveryTag(source) {
  const output = new OutputDocument(source);
  for (const tag of source.getAllStartTags()) if (tag.attributes) output.setAttribute(tag, 'title', 'x');
  return output.toString();
}

/** What StreamedSource does with chunks of 1,000 characters, without its promises. */
function readInChunks(source) {
  const text = String(source);
  const reader = new NodeReader(new Source('', { dialect: source.dialect }).state.grammar, Infinity);
  let count = 0;
  for (let pos = 0; pos <= text.length; pos += 1000)
    for (const _ of reader.read(text.slice(pos, pos + 1000), pos + 1000 > text.length)) count++;
  return count;
}

/** Each starts from the text, so it includes the parse. */
const STAGES = {
  parse: (source) => source.getChildElements(),
  diagnose,
  render: (source) => source.getRenderer().toString(),
  mail: (source) => source.getRenderer({ preset: 'mail' }).toString(),
  markdown: (source) => source.getRenderer({ format: 'markdown' }).toString(),
  extract: (source) => source.getTextExtractor().toString(),
  output: editEveryTag,
  format: (source) => source.getSourceFormatter().toString(),
  compact: (source) => new SourceCompactor(source).toString(),
  stream: readInChunks,
};

/** How many times as long the large text takes as the small one, which is a tenth of its size. */
function growth(stage, options, small, large) {
  // Ten small results are kept as one large one is, or only the large would pay for outliving the young heap.
  const run = (text, count) =>
    Array.from({ length: count }, () => {
      const source = new Source(text, options);
      return [source, stage(source)];
    });
  // After warming up, one run tells how often a quick job must be repeated to be long enough to time.
  run(small, 3);
  const warmUp = undisturbedTime(() => run(small, 10));
  const repeats = Math.min(Math.ceil(MIN_SAMPLE_MS / warmUp), 200);
  const repeated = (text, count) => () => {
    for (let pass = 0; pass < repeats; pass++) run(text, count);
  };
  const jobs = [repeated(small, 10), repeated(large, 1)];
  // There are hundreds of these, so only a result that is near the target, or past it, gets all the rounds.
  const times = timeInTurn(jobs, 1, undisturbedTime);
  const factor = () => (10 * median(times[1])) / median(times[0]);
  if (factor() > CLEARLY_LINEAR) timeInTurn(jobs, ROUNDS - 1, undisturbedTime, times);
  return { factor: factor(), time: median(times[1]) / repeats };
}

function measureGrowth(texts) {
  const megabyte = texts.join('\n').slice(0, 1e6);
  const shapes = { 'real pages': (count) => megabyte.repeat(count / 10_000), ...SHAPES };
  console.log(`\nTime for ten times the input, ${DIALECTS.join('/')}; the target is at most ${MAX_GROWTH} times`);
  const stages = Object.keys(STAGES).filter((stage) => flags.stage === '' || flags.stage.split(',').includes(stage));
  printRow('', ...stages, 'slowest');
  for (const [name, make] of Object.entries(shapes)) {
    if (!name.includes(flags.shape)) continue;
    // Through bytes, as from a file: a string made by joining is slower to read than a flat one.
    const [small, large] = [10_000, 100_000].map((count) => Buffer.from(make(count)).toString());
    const language = /^(\w+): /.exec(name)?.[1];
    const results = stages.map((stage) =>
      DIALECTS.map((dialect) => growth(STAGES[stage], { dialect, language }, small, large)),
    );
    printRow(
      name,
      ...results.map((pair) => pair.map(({ factor }) => factor.toFixed(1)).join('/')),
      `${Math.max(...results.flat().map(({ time }) => time)).toFixed(0)} ms`,
      verdict(results.flat().every(({ factor }) => factor <= MAX_GROWTH)),
    );
  }
}

const texts = (await loadPages(positionals[0])).map((page) => page.text);
const characters = texts.reduce((sum, text) => sum + text.length, 0);
console.log(`${texts.length} pages, ${characters.toLocaleString('en')} characters; medians of ${flags.rounds} rounds`);
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
const parts = flags.only.split(',');
if (parts.includes('speed')) await measureSpeed(texts);
if (parts.includes('markdown')) await measureMarkdown(texts);
if (parts.includes('mail')) measureMail(texts);
if (parts.includes('memory')) await measureMemory(texts, characters);
if (parts.includes('growth')) measureGrowth(texts);
console.log(misses === 0 ? '\nEvery target is met.' : `\nTargets missed: ${misses}.`);
