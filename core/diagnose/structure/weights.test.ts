import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Source } from '../../model/source.ts';
import { SEEDED } from '../../testing/markup.ts';
import { applyEdits } from '../../text/range.ts';
import { indentedPage } from '../testing/pages.ts';
import { problemsOf } from '../testing/underline.ts';

/* A bad fit of the weights fails here. The bounds are a few points under what the weights reach. */

const PAGES = fc.sample(fc.tuple(fc.array(indentedPage, { minLength: 3, maxLength: 3 }), fc.nat()), {
  ...SEEDED,
  numRuns: 150,
});
const LAYOUTS = { indented: (text) => text, flat: (text) => text.replace(/\s*\n\s*/g, '') };
/** Each gives an edit, and where the tag to blame then begins. */
const MISTAKES = {
  'a lost end tag': ({ begin, endTag }) => [{ begin: endTag.begin, end: endTag.end, text: '' }, begin],
  'a lost slash': ({ endTag: { begin } }) => [{ begin: begin + 1, end: begin + 2, text: '' }, begin],
  'a wrong name': ({ endTag: { begin, end } }) => [{ begin, end, text: '</nav>' }, begin],
  'a stray end tag': ({ end }) => [{ begin: end, end, text: '</aside>' }, end],
};

function trials(layout, mistake) {
  return PAGES.map(([parts, choice]) => {
    const text = LAYOUTS[layout](parts.join(''));
    const elements = new Source(text).getAllElements().filter(({ name }) => /^(?:div|section|ul|span|em)$/.test(name));
    if (elements.length === 0) return null;
    const [edit, blamed] = MISTAKES[mistake](elements[choice % elements.length]);
    const problems = problemsOf(applyEdits(text, [edit]));
    return { isRight: problems.length === 1 && problems[0].begin === blamed, certainty: problems[0].certainty };
  }).filter((trial) => trial !== null);
}
const shareRight = (some) => some.filter(({ isRight }) => isRight).length / some.length;

test.each([
  ['indented', 'a lost end tag', 0.96],
  ['flat', 'a lost end tag', 0.88],
  ['indented', 'a lost slash', 0.96],
  ['flat', 'a lost slash', 0.95],
  ['indented', 'a wrong name', 0.96],
  ['indented', 'a stray end tag', 0.96],
])('in %s pages, %s is blamed', (layout, mistake, bound) => {
  expect(shareRight(trials(layout, mistake))).toBeGreaterThanOrEqual(bound);
});

test('sure is right 95 times in 100 and is said of most mistakes, and likely is right more often than not', () => {
  const all = Object.keys(LAYOUTS).flatMap((layout) =>
    Object.keys(MISTAKES).flatMap((mistake) => trials(layout, mistake)),
  );
  const [sure, likely] = ['sure', 'likely'].map((wanted) => all.filter(({ certainty }) => certainty === wanted));
  expect(shareRight(sure)).toBeGreaterThanOrEqual(0.95);
  expect(sure.length / all.length).toBeGreaterThan(0.65);
  expect(shareRight(likely)).toBeGreaterThan(0.5);
});
