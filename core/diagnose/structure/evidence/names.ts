import { clue, NAMES, type ChildClues } from '../repair.ts';
import type { Structure } from '../structure.ts';

function sharedWords({ habits }: Structure, parent: number, child: number): number {
  if (!habits.isNamed[parent] || !habits.isNamed[child]) return 0;
  const [outer, inner] = [habits.wordsOf(parent), habits.wordsOf(child)];
  return inner.length === 0 ? 0 : outer.filter((word) => inner.includes(word)).length / Math.max(outer.length, 1);
}

const haveSameClass = ({ habits }: Structure, a: number, b: number): boolean =>
  habits.isNamed[a] === 1 && habits.signature[a] === habits.signature[b];

export const CLASS_NAMES = {
  insideSameClass: clue(NAMES, haveSameClass),
  insideSameFirstClass: clue(
    NAMES,
    ({ habits }, parent, child) =>
      habits.isNamed[parent] === 1 && habits.firstClass[parent] === habits.firstClass[child],
  ),
  sameClassAsFirstChild: clue(
    NAMES,
    ({ habits }, parent, child) =>
      child > parent + 1 && habits.isNamed[child] === 1 && habits.firstClass[parent + 1] === habits.firstClass[child],
  ),
  // `card-title` is a part of `card`, and a sibling of `card-body`.
  partOfParent: clue(
    NAMES,
    (s, parent, child) => sharedWords(s, parent, child) === 1 && !haveSameClass(s, parent, child),
  ),
  sharesWordsWithFirstChild: clue(NAMES, (s, parent, child) => child > parent + 1 && sharedWords(s, parent + 1, child)),
} satisfies Partial<ChildClues>;
