import type { CharTest } from '../text/chars.ts';
import type { Compatibility, ReferenceRules } from '../text/references.ts';
import { bitsByName, bitsOf, knownNameId, type NameSet } from './names.ts';
import type { TagType } from './tag-types.ts';

export type DialectName = 'jericho' | 'html5';

/** What a dialect says about an element's name. */
export const enum Trait {
  Html = 1,
  Void = 2,
  NoNesting = 4,
  OptionalEnd = 8,
  Block = 16,
  /** Neither block nor inline, as `li` and `head` are. A name with neither bit is inline if the dialect says so. */
  Structural = 32,
  /** Holds only text. */
  RawText = 64,
  /** Holds only text, in which references count. */
  EscapableText = 128,
}

/** One row of the table of optional end tags. The lists are names between spaces. */
export interface OptionalEnd {
  readonly name: string;
  readonly startTags?: string | NameSet;
  readonly endTags?: string | NameSet;
  readonly jumpsOver?: string | NameSet;
}

/** The optional-end table turned around: for each tag name, one bit for each element that the tag affects. */
export interface OptionalEndTable {
  readonly bit: Int32Array;
  readonly endedByStartTag: Int32Array;
  readonly endedByEndTag: Int32Array;
  readonly jumpsOver: Int32Array;
  /** The elements that a start tag with an unknown name ends. */
  readonly endedByOtherStartTag: number;
}

export function optionalEndTable(rows: readonly OptionalEnd[], endedByOtherStartTag?: string): OptionalEndTable {
  const column = (pick: (row: OptionalEnd) => string | NameSet | undefined): Int32Array =>
    bitsByName(rows.map((row, index) => [1 << index, pick(row) ?? '']));
  const bit = column((row) => row.name);
  return {
    bit,
    endedByStartTag: column((row) => row.startTags),
    endedByEndTag: column((row) => row.endTags),
    jumpsOver: column((row) => row.jumpsOver),
    endedByOtherStartTag: endedByOtherStartTag ? bit[knownNameId(endedByOtherStartTag)] : 0,
  };
}

/** The tables and switches that say how text is read. */
export interface Dialect {
  readonly name: DialectName;
  readonly isSpace: CharTest;
  readonly traits: Int32Array;
  readonly optionalEnds: OptionalEndTable;
  /** The tag types that are on whatever the options say. */
  readonly tagTypes: readonly TagType[];
  readonly unknownElementsAreInline: boolean;
  /** Whether an element with an optional end tag also ends with any enclosing element that is not inline. */
  readonly enclosingEndsOptional: boolean;
  readonly valuesKeepNoBreakSpace: boolean;
  references(compatibility: Compatibility): ReferenceRules;
}

export function hasTrait(dialect: Dialect, nameId: number, trait: Trait): boolean {
  return (bitsOf(dialect.traits, nameId) & trait) !== 0;
}

export function isInlineName(dialect: Dialect, nameId: number): boolean {
  const traits = bitsOf(dialect.traits, nameId);
  if (traits & (Trait.Block | Trait.Structural)) return false;
  return (traits & Trait.Html) !== 0 || dialect.unknownElementsAreInline;
}

/** Whether a tag ends an open element that has left out its end tag. The names are in lower case. */
export function endsImplicitly({ optionalEnds }: Dialect, open: string, tag: string, isEndTag: boolean): boolean {
  const ended = bitsOf(isEndTag ? optionalEnds.endedByEndTag : optionalEnds.endedByStartTag, knownNameId(tag));
  return (ended & bitsOf(optionalEnds.bit, knownNameId(open))) !== 0;
}

export const isVoidName = (dialect: Dialect, name: string): boolean => hasTrait(dialect, knownNameId(name), Trait.Void);
