// Deletes one </div> from a real page and asks whether diagnose() blames the right <div>.
//   npm run bench:blame -- [--trials N] [--seed N] [folder of pages]
import { parseArgs } from 'node:util';
import { diagnose, Source } from '../../dist/core/index.js';
import { onOneLine } from '../fit/layouts.mjs';
import { withLine } from '../fit/slips.mjs';
import { loadPages } from './pages.mjs';
import { seededRandom } from './random.mjs';

const MIN_DIVS = 20;
const MAX_LENGTH = 250_000;
const LAYOUTS = { 'as served': (text) => text, 'on one line': onOneLine };

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { trials: { type: 'string', default: '10' }, seed: { type: 'string', default: '1' } },
});
const random = seededRandom(Number(flags.seed));
const read = (text) => new Source(text, { dialect: 'html5' });

/** The diagnostics that each of some deletions adds, with the start tag that should be blamed. */
function trialsOn(text) {
  const source = read(text);
  const divs = source.getAllElements('div');
  const isBalanced =
    divs.every(({ endTag }) => endTag) &&
    source.getAllTags().filter(({ name }) => name === 'div').length === 2 * divs.length;
  if (divs.length < MIN_DIVS || !isBalanced) return [];
  const known = new Set(diagnose(source).map(({ code, begin }) => `${code} ${begin}`));
  return Array.from({ length: Number(flags.trials) }, () => {
    const victim = divs[Math.floor(random() * divs.length)];
    const cut = withLine(text, victim.endTag);
    const isNew = ({ code, begin }) => !known.has(`${code} ${begin < cut.begin ? begin : begin + cut.end - cut.begin}`);
    return { right: victim.begin, added: diagnose(read(text.slice(0, cut.begin) + text.slice(cut.end))).filter(isNew) };
  });
}

const isBlamed = ({ right, added }) => added.some(({ begin }) => begin === right);
const isOffered = ({ right, added }) =>
  isBlamed({ right, added: added.flatMap((each) => [each, ...each.alternatives]) });
const isSure = ({ added }) => added.length === 1 && added[0].certainty === 'sure';
const share = (trials, test) => `${((100 * trials.filter(test).length) / trials.length).toFixed(1)}%`;

// The weights are fitted on the other half of the usual pages.
const pages = (await loadPages(positionals[0])).filter(
  ({ text }, index) => (positionals[0] || index % 2 === 1) && text.length <= MAX_LENGTH,
);
const rows = Object.entries(LAYOUTS).map(([layout, lay]) => {
  const trials = pages.flatMap(({ text }) => trialsOn(lay(text)));
  const figures = { blamed: share(trials, isBlamed), offered: share(trials, isOffered), sure: share(trials, isSure) };
  return [layout, { trials: trials.length, ...figures, 'right when sure': share(trials.filter(isSure), isBlamed) }];
});
console.table(Object.fromEntries(rows));
