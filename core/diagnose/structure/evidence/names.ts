import { clue, NAMES, type Clues } from '../repair.ts';
import type { Structure } from '../structure.ts';

const enum Part {
  Landmark = 1,
  Content = 2,
  Header = 4,
  Body = 8,
  Clearing = 16,
}

/** The words by which pages call their parts, in a class, an id or the name of an element. */
const PARTS = new Map<string, number>();
for (const [part, words] of [
  [Part.Landmark, 'footer foot sidebar rail aside secondary right'],
  [Part.Content, 'content article post entry story text left primary col column sidebar'],
  [Part.Header, 'header head masthead nav navigation menu top banner logo search title'],
  [Part.Body, 'content main body container wrapper article'],
  [Part.Clearing, 'clear clearfix clr clearer both'],
] as const) {
  for (const word of words.split(' ')) PARTS.set(word, (PARTS.get(word) ?? 0) | part);
}

const isCalled = (s: Structure, token: number, part: Part): boolean =>
  ((PARTS.get(s.nameOf(token)) ?? 0) & part) !== 0 ||
  s.habits.wordsOf(token).some((word) => (PARTS.get(word) ?? 0) & part);

function sharedWords({ habits }: Structure, parent: number, child: number): number {
  if (!habits.isNamed[parent] || !habits.isNamed[child]) return 0;
  const [outer, inner] = [habits.wordsOf(parent), habits.wordsOf(child)];
  return inner.length === 0 ? 0 : outer.filter((word) => inner.includes(word)).length / Math.max(outer.length, 1);
}

const areTwins = ({ habits }: Structure, a: number, b: number): boolean =>
  habits.isNamed[a] === 1 && habits.signature[a] === habits.signature[b];

export const CLASS_NAMES: Clues<[parent: number, child: number]> = {
  insideItsTwin: clue(NAMES, areTwins),
  insideItsFamily: clue(
    NAMES,
    ({ habits }, parent, child) =>
      habits.isNamed[parent] === 1 && habits.firstClass[parent] === habits.firstClass[child],
  ),
  followsItsFamily: clue(
    NAMES,
    ({ habits }, parent, child) =>
      child > parent + 1 && habits.isNamed[child] === 1 && habits.firstClass[parent + 1] === habits.firstClass[child],
  ),
  // `card-title` is a part of `card`, and a sibling of `card-body`.
  partOfParent: clue(NAMES, (s, parent, child) => sharedWords(s, parent, child) === 1 && !areTwins(s, parent, child)),
  sharesWordsWithFirstChild: clue(NAMES, (s, parent, child) => child > parent + 1 && sharedWords(s, parent + 1, child)),
  landmarkInContent: clue(
    NAMES,
    (s, parent, child) => isCalled(s, child, Part.Landmark) && isCalled(s, parent, Part.Content),
  ),
  bodyInHeader: clue(NAMES, (s, parent, child) => isCalled(s, parent, Part.Header) && isCalled(s, child, Part.Body)),
  inClearingElement: clue(
    NAMES,
    (s, parent) => s.habits.wordsOf(parent).length === 1 && isCalled(s, parent, Part.Clearing),
  ),
};
