import type { Finding } from '../finding.ts';
import type { Structure } from './structure.ts';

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
  adopts(parent: number, child: number): void;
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
  readonly effect?: string;
}

export interface Clue<Arguments extends unknown[]> {
  /** What it rests on, for a message. */
  readonly basis: string | null;
  measure(structure: Structure, ...rest: Arguments): number | boolean;
}

export type Clues<Arguments extends unknown[]> = Readonly<Record<string, Clue<Arguments>>>;

/** One kind of repair. To add another, write one of these, list it in `candidates.ts` and fit the weights again. */
export interface RepairKind<R extends Repair = Repair> {
  readonly name: string;
  /** Lists the repairs of this kind that could explain a tag that is left over. */
  list(structure: Structure, place: number, add: (repair: R) => void): void;
  /** What it changes at once. What follows from that is found by reading on. */
  change(structure: Structure, repair: R, changes: Changes): void;
  /** Evidence for this kind of slip. The evidence on the resulting tree is in `evidence/`. */
  readonly clues: Clues<[repair: R]>;
  explain(structure: Structure, repair: R): Explanation;
}

export const INDENTATION = 'the indentation';
export const LINE_BREAKS = 'the line breaks';
export const COMMENT = 'a comment';
export const LIKENESS = 'the shape of similar elements';
export const NAMES = 'the class names';
export const CONTENT = 'what these elements may hold';
export const NEIGHBOURS = 'what stands on either side';
export const SPELLING = 'the spelling';
export const WORDS = 'the words around it';
export const COUNT = 'the count of tags';

export const clue = <Arguments extends unknown[]>(
  basis: string | null,
  measure: Clue<Arguments>['measure'],
): Clue<Arguments> => ({ basis, measure });
