// Garbles one tag of a real page, and asks whether diagnose() names that place, restores it, and is right when it is sure.
//   npm run bench:garbled -- [folder of pages]
import { diagnose, Source } from '../../dist/core/index.js';
import { applyEdits } from '../../dist/core/text/range.js';
import { loadPages } from './pages.mjs';
import { seededRandom } from './random.mjs';

const MAX_LENGTH = 150_000;
/** The tags that a mistake can happen in, and what it makes of them. */
const MISTAKES = {
  'no > in a start tag': [/^(<\w.*)>$/s, '$1'],
  'no > in an end tag': [/^(<\/.*)>$/s, '$1'],
  '< for >': [/>$/, '<'],
  'an end tag for >': [/^(<(a|b|p|span|li|div)\b.*)>$/s, '$1</$2>'],
  'no <': [/^<(\/\w+>)$/, '$1'],
  '>>': [/^<\/\w+>$/, '$&>'],
  '? for /': [/^<\//, '<?'],
  '\\ for /': [/^<\//, '<\\'],
  'a space after </': [/^<\//, '</ '],
  'no name after </': [/^<\/\w+>$/, '</>'],
  'no closing quote': [/(="[^"]+)"/, '$1'],
  'curly quotes': [/="([^"]+)"/, '=“$1”'],
};

const random = seededRandom(1);
const read = (text) => new Source(text, { dialect: 'html5', language: 'html' });
const share = (trials, key) => `${((100 * trials.filter((trial) => trial[key]).length) / trials.length).toFixed(1)}%`;
const squeezed = (text) => text.replace(/\s+/g, '');

const trials = [];
for (const { text } of (await loadPages(process.argv[2])).filter((page) => page.text.length <= MAX_LENGTH)) {
  const tags = read(text)
    .getAllTags()
    .filter(({ type }) => type.id.endsWith('normal'));
  const known = new Set(diagnose(read(text)).map(({ code, begin }) => `${code} ${begin}`));
  for (const [name, [pattern, replacement]] of Object.entries(MISTAKES)) {
    const fitting = tags.filter((tag) => pattern.test(String(tag)));
    if (fitting.length === 0) continue;
    const tag = fitting[Math.floor(random() * fitting.length)];
    const written = String(tag).replace(pattern, replacement);
    const garbled = text.slice(0, tag.begin) + written + text.slice(tag.end);
    const end = tag.begin + written.length;
    const added = diagnose(read(garbled)).filter(
      ({ code, begin }) =>
        (begin >= tag.begin && begin < end) || !known.has(`${code} ${begin < end ? begin : begin - end + tag.end}`),
    );
    const own = added.find(({ begin }) => begin >= tag.begin && begin < end);
    const isRestored = !!own?.fix && squeezed(applyEdits(garbled, own.fix.edits)) === squeezed(text);
    trials.push({
      name,
      isFound: !!own,
      isAlone: !!own && added.length === 1,
      isRestored,
      isSure: own?.certainty === 'sure' && !!own.fix,
    });
  }
}

const rowOf = (some) => ({
  trials: some.length,
  found: share(some, 'isFound'),
  alone: share(some, 'isAlone'),
  restored: share(some, 'isRestored'),
  sure: share(some, 'isSure'),
  'restored when sure': share(
    some.filter(({ isSure }) => isSure),
    'isRestored',
  ),
});
const rows = Object.keys(MISTAKES).map((name) => [name, rowOf(trials.filter((trial) => trial.name === name))]);
console.table(Object.fromEntries([...rows, ['all', rowOf(trials)]]));
