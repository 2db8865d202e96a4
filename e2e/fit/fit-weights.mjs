// Fits the weights of the repair search on seeded slips in real pages, and writes them to the source.
import { readFile, writeFile } from 'node:fs/promises';
import { Source } from '../../dist/core/index.js';
import { loadPages } from '../bench/pages.mjs';
import { seededRandom } from '../bench/random.mjs';
import { cleaned, indented, onOneLine, partialsOf, withoutAttributes } from './layouts.mjs';
import { candidatesFor } from './search.mjs';
import { amongOthers, COINCIDENCES, SLIPS } from './slips.mjs';
import { fitSoftmax } from './softmax.mjs';

const TARGET = new URL('../../core/diagnose/structure/weights.ts', import.meta.url);

const random = seededRandom(1);
const pick = (items) => items[Math.floor(random() * items.length)];
const anySlip = SLIPS.flatMap(([share, slip]) => Array.from({ length: 2 * share }, () => slip));
const [[, missingEndTag]] = SLIPS;

function seeded(text, slips, count, divShare) {
  if (!text) return [];
  const elements = new Source(text, { dialect: 'html5' })
    .getAllElements()
    .filter(({ endTag, name }) => endTag && !/^(?:script|style|title|textarea|iframe)$/.test(name));
  const holders = elements.filter(({ name }) => /^(?:table|ul|ol|dl|select|form|td|tr|li|section|h\d|p)$/.test(name));
  const divs = elements.filter(({ name }) => name === 'div');
  return Array.from({ length: elements.length === 0 ? 0 : count }, () => {
    const slip = pick(slips)(
      text,
      pick(
        [random() < divShare ? divs : pick([elements, elements, holders]), elements].find(({ length }) => length > 0),
      ),
      pick,
    );
    return slip && candidatesFor(slip);
  }).filter(Boolean);
}

// The other half is kept for measuring.
const pages = (await loadPages(process.argv[2])).filter((_, index) => index % 2 === 0);
const examples = pages.flatMap(({ text }) => {
  const served = cleaned(text);
  if (!served) return [];
  const flat = cleaned(onOneLine(served));
  const tidy = cleaned(indented(served, pick(['  ', '    ', '\t'])));
  const [ownPartials, tidyPartials] = [served, tidy ?? ''].map(partialsOf);
  const inPartials = (partials, count) =>
    Array.from({ length: count }, () => seeded(cleaned(pick(partials) ?? ''), anySlip, 4, 0.3)).flat();
  return [
    ...seeded(served, anySlip, 24, 0.4),
    ...seeded(flat, anySlip.map(amongOthers), 6, 0.4),
    ...seeded(served, COINCIDENCES.map(amongOthers), 4, 0.7),
    ...seeded(flat, COINCIDENCES.map(amongOthers), 4, 0.7),
    ...seeded(tidy, anySlip.map(amongOthers), 10, 0.4),
    // A missing </div> is the hardest to blame.
    ...seeded(served, [missingEndTag], 30, 1),
    ...seeded(flat, [missingEndTag], 34, 1),
    ...inPartials(ownPartials, 8),
    ...inPartials(tidyPartials, 10),
    ...inPartials(tidyPartials.map(withoutAttributes), 6),
  ];
});

const { weights, accuracy } = fitSoftmax(examples, random);
const fitted = (await readFile(TARGET, 'utf8')).replace(/^ {2}(\w+): \{[^}]*\}/gm, (lines, group) =>
  lines.replace(/(\w+): -?[\d.]+/g, (_, name) => `${name}: ${weights[`${group}.${name}`] ?? 0}`),
);
await writeFile(TARGET, fitted);
const share = (100 * accuracy).toFixed(1);
console.log(
  `${Object.keys(weights).length} weights from ${examples.length} slips in ${pages.length} pages. The right repair leads in ${share}%.`,
);
