import type { Tables } from '../../core/tables.ts';
import type { RangeTable } from './places.ts';

/** The nodes of the Elements tree in source order, which is also the order in which a tree lists them. */
export interface Outline {
  readonly count: number;
  /** The row of the node's tag, or `NONE` for text. */
  readonly tag: Int32Array;
  readonly begin: Int32Array;
  readonly end: Int32Array;
  readonly parent: Int32Array;
  readonly depth: Int32Array;
  /** The first node that follows all of this node's descendants. */
  readonly after: Int32Array;
  /** Its place among its siblings, from 1. */
  readonly place: Int32Array;
  /** By parent plus one, so that the top level comes first. */
  readonly childCount: Int32Array;
}

/** What the page needs to colour, fold and outline a version of the document without parsing it. */
export interface Analysis {
  readonly tables: Omit<Tables, 'faults'>;
  /** The id of each type in the tag table. */
  readonly typeIds: readonly string[];
  readonly outline: Outline;
  readonly references: RangeTable;
  /** Text that looks like a tag but was not read as one. */
  readonly rejections: RangeTable;
  readonly elementCount: number;
  readonly lineEnds: string;
  readonly parseMilliseconds: number;
}
