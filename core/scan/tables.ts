import type { FaultTable } from './faults.ts';
import type { Template } from './template/template.ts';

/*
 * A parsed document is a few tables of integers, one typed array to a column. They hold no text and no objects,
 * so they are small, quick to fill, and can be transferred out of a worker. Columns may be longer than `count`.
 */

/** In a column of rows or positions: there is none. */
export const NONE = -1;

export const enum TagFlag {
  EndTag = 1,
  /** A normal start or end tag: one with an element's name. */
  Normal = 2,
  Server = 4,
  /** It ends with `/>`, whatever that means for this name. */
  Slash = 8,
  /** The `/>` closes the element. */
  EmptyElement = 16,
  /** It begins inside an earlier tag. */
  Nested = 32,
  /** It is svg or math, or stands inside one or in an XML document. */
  Foreign = 64,
  /** What follows it is text up to its end tag. */
  TextOnly = 128,
}

/** Every tag, in order of `begin`. */
export interface TagTable {
  count: number;
  begin: Int32Array;
  end: Int32Array;
  /** An index into `Tables.names`. */
  name: Int32Array;
  /** An index into `Grammar.types`. */
  type: Uint8Array;
  flags: Uint8Array;
  /** A tag's attributes are the rows from its entry here to the next tag's. One entry longer than the rest. */
  firstAttribute: Int32Array;
}

export interface AttributeTable {
  count: number;
  begin: Int32Array;
  nameEnd: Int32Array;
  /** Inside any quotes; `NONE` without an `=`. */
  valueBegin: Int32Array;
  valueEnd: Int32Array;
  /** The quote's character code, or 0. */
  quote: Uint8Array;
}

/** Why an element ends where it does. */
export const enum Ending {
  /** It is void, or of a type that has no end tag. */
  NoEndTag,
  EmptyElementTag,
  EndTag,
  /** Its end tag is optional, and a later tag ended it. */
  Implied,
  /** Its end tag is optional, and nothing ended it. */
  EndOfText,
  /** It may not nest, and the next start tag of its name ended it. */
  Interrupted,
  /** It needs an end tag and has none, so it spans only its start tag. */
  Missing,
}

/** As a parent: the element is left out of the hierarchy, or the row is an end tag. */
export const OUTSIDE = -2;

/** Shares its rows with the tag table: an element is known by the row of its start tag. */
export interface ElementTable {
  end: Int32Array;
  ending: Uint8Array;
  /** For a start tag, the tag that ended its element. For an end tag, its start tag. Otherwise `NONE`. */
  partner: Int32Array;
  /** `NONE` at the top level, or `OUTSIDE`. */
  parent: Int32Array;
}

/** What the scanner produces. */
export interface TagTables {
  readonly names: readonly string[];
  readonly tags: TagTable;
  readonly attributes: AttributeTable;
  readonly faults: FaultTable;
  /** The code and its blocks, if the text was read in a template language. */
  readonly template?: Template;
}

export interface Tables extends TagTables {
  readonly elements: ElementTable;
}
