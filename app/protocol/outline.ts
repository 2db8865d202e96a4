import type { DocumentMode } from '../../core/browser/index.ts';
import type { Range } from '../../core/index.ts';
import type { View } from './schema.ts';

/** `Other` is a comment, a declaration or code that opens no block. */
export const enum NodeKind {
  Element,
  Block,
  Branch,
  Text,
  Other,
}

/** What a view can say about a node. Each has the bit of its index in `Outline.badges`. */
const BADGES = [
  'implied-end',
  'missing-end',
  'overlap',
  'continued',
  'end-tag-added',
  'start-tag-added',
  'tag-removed',
  'tag-mended',
  'end-tag-moved',
  'late-end-tag',
  'implied',
  'moved',
  'cloned',
  'closed-earlier',
  'closed-later',
  'dropped',
  'partner-elsewhere',
] as const;
export type Badge = (typeof BADGES)[number];

export const bitOf = (badge: Badge | null): number => (badge ? 1 << BADGES.indexOf(badge) : 0);
export const badgesIn = (bits: number): Badge[] => BADGES.filter((badge) => bits & bitOf(badge));

/** One row of the tree. Its start tag or opening code ends at `contentBegin`, and its closing one begins at `contentEnd`. */
export interface TreeNode extends Range {
  readonly kind: NodeKind;
  /** Empty for a block or a branch, which its code names. */
  readonly name: string;
  /** Where the tag begins that it has its attributes from, or `NONE`. A browser's clone has that of its original. */
  readonly tagBegin: number;
  readonly contentBegin: number;
  readonly contentEnd: number;
  readonly badges: number;
  readonly depth: number;
}

export const OUTLINE_COLUMNS = [
  'kind',
  /** An index into `names`. */
  'name',
  'badges',
  'begin',
  'tagBegin',
  'contentBegin',
  'contentEnd',
  'end',
  'idBegin',
  'idEnd',
  'classBegin',
  'classEnd',
  /** Where the text ends that its content starts with. */
  'textEnd',
  'parent',
  'depth',
  /** The first node that follows all of this node's descendants. */
  'after',
  /** Its place among its siblings, from 1. */
  'place',
  /** By parent plus one, so that the top level comes first. */
  'childCount',
  /** The nodes in order of begin, which in a browser's tree is not their own, and where each of those begins. */
  'sorted',
  'sortedBegin',
] as const;

/** The tree of one view, in the order in which it is listed. A node is a row number. */
export interface Outline extends Readonly<Record<(typeof OUTLINE_COLUMNS)[number], Int32Array>> {
  readonly view: View;
  readonly count: number;
  readonly names: readonly string[];
  /** A browser decodes and joins text, so what its leaves say cannot be read off the source. */
  readonly inBrowser?: { readonly mode: DocumentMode; readonly labels: readonly string[] };
}
