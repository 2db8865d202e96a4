import type { Range } from '../../core/index.ts';
import type { Place } from './places.ts';

export interface TagPart extends Range {
  readonly role: string;
  readonly text: string;
}

export interface StackEntry extends Place {
  readonly name: string;
}

export interface Step extends Place {
  readonly index: number;
  readonly count: number;
  readonly sentence: string;
  /** The element that this step starts, whether or not it stays open. */
  readonly started: StackEntry | null;
  /** The innermost of the elements that are open after this step, outermost first. */
  readonly stack: readonly StackEntry[];
  readonly depth: number;
  /** The elements that this step ends, innermost first. */
  readonly closed: readonly StackEntry[];
  readonly parts: readonly TagPart[];
  /** The text around the step as the parser sees it: before, at and after. */
  readonly parseText: readonly [string, string, string];
}

export type ProbeResult = (Place & { readonly excerpt: string }) | null;

export interface ProbeRow {
  readonly call: string;
  readonly onDemand: ProbeResult;
  readonly afterFullParse: ProbeResult;
}

export interface DialectDifference extends Place {
  readonly message: string;
}
