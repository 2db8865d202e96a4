import { clue, NAMES, type Clues } from '../repair.ts';
import type { Structure } from '../structure.ts';

const WRAPPER = /^(?:wrap|wrapper|container|page|site|outer|inner|main|all|body|layout|row|grid)$/;
const LANDMARK = /^(?:footer|foot|sidebar|rail|aside|secondary|right)$/;
const CONTENT = /^(?:content|article|post|entry|story|text|left|primary|col|column|sidebar)$/;
const HEADER = /^(?:header|head|masthead|nav|navigation|menu|top|banner|logo|search|title)$/;
const BODY = /^(?:content|main|body|container|wrapper|article)$/;
const CLEARS = /^(?:clear|clearfix|clr|clearer|both)$/;

const isCalled = (s: Structure, token: number, pattern: RegExp): boolean =>
  s.habits.wordsOf(token).some((word) => pattern.test(word)) || pattern.test(s.nameOf(token));

function sharedWords({ habits }: Structure, parent: number, child: number): number {
  const [outer, inner] = [habits.wordsOf(parent), habits.wordsOf(child)];
  return inner.length === 0 ? 0 : outer.filter((word) => inner.includes(word)).length / Math.max(outer.length, 1);
}

const areTwins = ({ habits }: Structure, a: number, b: number): boolean =>
  habits.isNamed[a] === 1 && habits.signature[a] === habits.signature[b];

export const CLASS_NAMES: Clues<[parent: number, child: number]> = {
  insideItsTwin: clue(NAMES, areTwins),
  insideItsFamily: clue(
    NAMES,
    ({ habits }, parent, child) => habits.isNamed[parent] === 1 && habits.family[parent] === habits.family[child],
  ),
  followsItsFamily: clue(
    NAMES,
    ({ habits }, parent, child) =>
      child > parent + 1 && habits.isNamed[child] === 1 && habits.family[parent + 1] === habits.family[child],
  ),
  namedInUnnamed: clue(null, ({ habits }, parent, child) => habits.isNamed[child] > habits.isNamed[parent]),
  // `card-title` is a part of `card`, and a sibling of `card-body`.
  partOfParent: clue(NAMES, (s, parent, child) => sharedWords(s, parent, child) === 1 && !areTwins(s, parent, child)),
  sharesSomeWords: clue(NAMES, (s, parent, child) => sharedWords(s, parent, child) % 1 > 0),
  sharesWordsWithFirstChild: clue(NAMES, (s, parent, child) => child > parent + 1 && sharedWords(s, parent + 1, child)),
  landmarkInContent: clue(NAMES, (s, parent, child) => isCalled(s, child, LANDMARK) && isCalled(s, parent, CONTENT)),
  bodyInHeader: clue(NAMES, (s, parent, child) => isCalled(s, parent, HEADER) && isCalled(s, child, BODY)),
  inWrapper: clue(NAMES, (s, parent) => isCalled(s, parent, WRAPPER)),
  inClearingElement: clue(NAMES, (s, parent) => s.habits.wordsOf(parent).length === 1 && isCalled(s, parent, CLEARS)),
};
