import type { Fix } from '../diagnostic.ts';
import type { Finding } from '../finding.ts';
import type { Structure } from './structure.ts';
import type { WEIGHTS } from './weights.ts';

/** How an element comes to its end. */
export const enum Closing {
  /** At a tag that is, or becomes, its end tag. */
  Own,
  /** At an end tag that a repair adds. */
  Added,
  /** Without an end tag. */
  Implied,
}

/** What a repair does to the tree, one fact at a time. One listener scores the facts, and another carries them out. */
export interface Changes {
  ends(start: number, at: number, closing: Closing): void;
  /** `isAnyway` says that the child is known not to belong there, so that this is no evidence against the repair. */
  adopts(parent: number, child: number, isAnyway?: boolean): void;
  /** An end tag is left without a start tag. */
  strands(end: number, parent: number): void;
  /** A tag ceases to be one. */
  drops(token: number): void;
}

/** A small change to the text that could explain a place. */
export interface Repair {
  /** The tag that is blamed. */
  readonly culprit: number;
  /** The token from which the page reads on after the change, and the element that is then open. */
  readonly from: number;
  readonly top: number;
  /** Where it puts a tag that is missing. */
  readonly pos?: number;
}

/** A finding whose message comes in two parts, so that a guess can be worded as one. */
export interface Explanation extends Omit<Finding, 'message'> {
  /** What is wrong, as a clause that starts in lower case. */
  readonly claim: string;
  /** What a browser then does, in whole sentences. */
  readonly effect?: string;
  /** Other ways to mend the same mistake. */
  readonly otherFixes?: readonly Fix[];
}

export interface Clue<Arguments extends unknown[]> {
  /** What it rests on, for a message. */
  readonly basis: string | null;
  measure(structure: Structure, ...rest: Arguments): number | boolean;
}

export type ClueGroup = keyof typeof WEIGHTS;

/** One clue for each weight of a group. A clue without a weight is a type error, and so is a weight without a clue. */
export type Clues<Group extends ClueGroup, Arguments extends unknown[]> = Readonly<
  Record<Exclude<keyof (typeof WEIGHTS)[Group], 'prior'>, Clue<Arguments>>
>;

/** On where an element ends, and on an element as the child of another. */
export type EndingClues = Clues<'ending', [start: number, at: number, closing: Closing]>;
export type ChildClues = Clues<'child', [parent: number, child: number]>;

/** One kind of repair. To add another, write one of these, list it in `candidates.ts` and fit the weights again. */
export interface RepairKind<R extends Repair = Repair, Name extends ClueGroup = ClueGroup> {
  readonly name: Name;
  /** Lists the repairs of this kind that could explain a tag that is left over. */
  list(structure: Structure, place: number, add: (repair: R) => void): void;
  /** What it changes at once. What follows from that is found by reading on. */
  change(structure: Structure, repair: R, changes: Changes): void;
  /** Evidence for this kind of slip. The evidence on the resulting tree is in `evidence/`. */
  readonly clues: Clues<Name, [repair: R]>;
  explain(structure: Structure, repair: R): Explanation;
}

export const INDENTATION = 'the indentation';
export const LINE_BREAKS = 'the line breaks';
export const COMMENT = 'the comments';
export const LIKENESS = 'the shape of similar elements';
export const NAMES = 'the class names';
export const CONTENT = 'what these elements may hold';
export const SPELLING = 'the spelling';
export const WORDS = 'the words around it';

export const clue = <Arguments extends unknown[]>(
  basis: string | null,
  measure: Clue<Arguments>['measure'],
): Clue<Arguments> => ({ basis, measure });
