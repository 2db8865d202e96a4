// Deletes one end tag from a real page and asks whether diagnose() blames the right start tag, and no other.
// docs/problems.md has the method.  Usage: node e2e/bench/blame.mjs [--trials N] [--seed N] [--misses] [folder]
import { createHash } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { parse } from 'parse5';
import { format, version as prettierVersion } from 'prettier';
import { diagnose, Source } from 'tagscope';
import { loadPages } from './pages.mjs';

const GOAL = 0.9;
const CONSISTENT = 'consistent, all';
const MIN_ALIGNED = 0.9;
const MIN_DIVS = 10;
const OPTIONAL = new Set(
  'html head body p li dd dt option optgroup rp rt rb rtc caption colgroup thead tbody tfoot tr td th'.split(' '),
);
const TARGETS = { div: ({ name }) => name === 'div', any: ({ name }) => !OPTIONAL.has(name) };
const CACHE = new URL(`../../node_modules/.cache/prettier-${prettierVersion}-pages/`, import.meta.url);

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    trials: { type: 'string', default: '20' },
    seed: { type: 'string', default: '1' },
    misses: { type: 'boolean', default: false },
  },
});

const hash = (text) => createHash('sha256').update(text).digest('hex');
const read = (text) => new Source(text, { dialect: 'html5' });
const lineBegin = (text, pos) => text.lastIndexOf('\n', pos - 1) + 1;
const indentAt = (text, pos) => /^[ \t]*/.exec(text.slice(lineBegin(text, pos), pos))[0];

/** The elements whose two tags parse5 and plain bracket matching both pair: the truth owes nothing to diagnose(). */
function findPairs(text) {
  const browserEnds = new Map();
  const nodes = [parse(text, { sourceCodeLocationInfo: true, scriptingEnabled: false })];
  for (const node of nodes) {
    const location = node.sourceCodeLocation;
    if (location?.endTag) browserEnds.set(location.startOffset, location.endTag.startOffset);
    for (const child of (node.content ?? node).childNodes ?? []) nodes.push(child);
  }
  return read(text)
    .getAllElements()
    .filter(({ begin, endTag }) => endTag && browserEnds.get(begin) === endTag.begin)
    .map(({ name, begin, endTag }) => ({ name, start: begin, begin: endTag.begin, end: endTag.end }));
}

const multiLineDivs = (text, pairs) =>
  pairs.filter(({ name, start, begin }) => name === 'div' && lineBegin(text, begin) > start);

/** Such a page closes its divs at their opening indent only because it hardly indents at all. */
function isFlat(text, pairs) {
  const divs = multiLineDivs(text, pairs);
  return divs.filter(({ start }) => indentAt(text, start) === '').length > divs.length / 2;
}

function isConsistent(text, pairs) {
  const divs = multiLineDivs(text, pairs);
  const aligned = divs.filter(
    ({ start, begin }) => text.slice(lineBegin(text, begin), begin) === indentAt(text, start),
  );
  return divs.length >= MIN_DIVS && aligned.length >= MIN_ALIGNED * divs.length;
}

/** The page as Prettier writes it, or '' if Prettier refuses it. Formatting takes minutes, so it is cached. */
async function formatted(text) {
  const file = new URL(hash(text), CACHE);
  const cached = await readFile(file, 'utf8').catch(() => null);
  if (cached !== null) return cached;
  const result = await format(text, { parser: 'html', embeddedLanguageFormatting: 'off' }).catch(() => '');
  await mkdir(CACHE, { recursive: true });
  await writeFile(file, result);
  return result;
}

/** The end tag, with its line if it stands alone, so that no blank line marks the place. */
function deletion(text, { begin, end }) {
  const from = lineBegin(text, begin);
  const rest = /^[ \t]*\r?\n/.exec(text.slice(end, end + 200));
  return rest && text.slice(from, begin).trim() === '' ? [from, end + rest[0].length] : [begin, end];
}

function runTrial(text, known, pair) {
  const [from, to] = deletion(text, pair);
  const source = read(text.slice(0, from) + text.slice(to));
  const original = (pos) => (pos < from ? pos : pos + to - from);
  const fresh = diagnose(source).filter(({ code, begin }) => !known.has(`${code} ${original(begin)}`));
  const isBlamed = ({ code, begin }) => begin === pair.start && /^(?:missing-end-tag|unclosed-script)$/.test(code);
  return {
    isRight: fresh.length === 1 && isBlamed(fresh[0]),
    isRightByBrackets: !source.getTagAt(pair.start).element.endTag,
    describe: () => {
      const rowOf = (pos) => source.getRowColumnVector(pos).row;
      const reported = fresh.map(({ code, begin }) => `${code} in row ${rowOf(begin)}`).join(', ') || 'nothing';
      return `<${pair.name}> in rows ${rowOf(pair.start)} to ${rowOf(from)}: ${reported}`;
    },
  };
}

const tallies = new Map();
function tallyOf(label) {
  const empty = () => ({ trials: 0, right: 0, brackets: 0 });
  if (!tallies.has(label)) tallies.set(label, { label, pages: 0, div: empty(), any: empty() });
  return tallies.get(label);
}

function measure(name, text, pairs, half, groups) {
  const known = new Set(diagnose(read(text)).map(({ code, begin }) => `${code} ${begin}`));
  for (const group of groups) group.pages++;
  for (const [target, isTarget] of Object.entries(TARGETS)) {
    const drawn = pairs
      .filter(isTarget)
      .map((pair) => ({ pair, lot: hash(`${options.seed} ${name} ${target} ${pair.start}`) }))
      .sort((a, b) => (a.lot < b.lot ? -1 : 1))
      .slice(0, Number(options.trials));
    for (const { pair } of drawn) {
      const { isRight, isRightByBrackets, describe } = runTrial(text, known, pair);
      for (const { [target]: tally } of groups) {
        tally.trials++;
        tally.right += Number(isRight);
        tally.brackets += Number(isRightByBrackets);
      }
      // The held-out half is never shown, so that nobody tunes on it.
      if (options.misses && !isRight && half === 'tuning') console.log(`${name} (${groups[0].label}) ${describe()}`);
    }
  }
}

for (const [index, { name, text }] of (await loadPages(positionals[0])).entries()) {
  const half = index % 2 === 0 ? 'tuning' : 'held out';
  const groups = (...layouts) => layouts.map((layout) => tallyOf(`${half}: ${layout}`));
  const pairs = findPairs(text);
  if (isConsistent(text, pairs)) {
    measure(
      name,
      text,
      pairs,
      half,
      groups(isFlat(text, pairs) ? 'consistent, flat' : 'consistent, indented', CONSISTENT),
    );
    continue;
  }
  measure(name, text, pairs, half, groups('inconsistent, as written'));
  const pretty = await formatted(text);
  const prettyPairs = findPairs(pretty);
  if (isConsistent(pretty, prettyPairs))
    measure(name, pretty, prettyPairs, half, groups('consistent, by Prettier', CONSISTENT));
}

const percent = (count, trials) => `${((100 * count) / trials).toFixed(1)}%`;
const rows = [...tallies].sort().map(([label, { pages, div, any }]) => [
  label,
  {
    pages,
    div: `${percent(div.right, div.trials)} of ${div.trials}`,
    'any end tag': `${percent(any.right, any.trials)} of ${any.trials}`,
    'div, by brackets': percent(div.brackets, div.trials),
  },
]);
console.table(Object.fromEntries(rows));
const meetsGoal = ({ div, any }) => div.right >= GOAL * div.trials && any.right >= GOAL * any.trials;
const judged = [...tallies.values()].filter(({ label }) => label.endsWith(CONSISTENT));
if (judged.length === 0 || !judged.every(meetsGoal)) {
  console.error(judged.length === 0 ? 'No page is consistently indented.' : `"${CONSISTENT}" is below ${GOAL * 100}%.`);
  process.exitCode = 1;
}
