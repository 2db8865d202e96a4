import type { Range } from '../../text/range.ts';
import type { DocumentMode } from '../compare.ts';

/** A term of the HTML standard, and the address of its section. */
export interface Term {
  readonly name: string;
  readonly url: string;
}

export interface StepElement {
  /** An element's name, `#text`, `#comment`, `#processing-instruction` or `#doctype`. In the list of active formatting elements, also `#marker`. */
  readonly name: string;
  readonly label: string;
  /** Its start tag, or that of the element which it copies. `null` if it is implied. */
  readonly range: Range | null;
  /** What this step did to it. */
  readonly change: 'added' | 'implied' | 'copied' | 'moved' | 'closed' | null;
}

export interface StepNode extends StepElement {
  readonly depth: number;
  /** `svg` or `math` for an element of those namespaces. */
  readonly namespace: string | null;
  readonly isOpen: boolean;
}

/** Part of a list that may be long. */
export interface Excerpt<Row> {
  readonly rows: readonly Row[];
  /** How many rows are left out before these, and how many there are in all. */
  readonly first: number;
  readonly total: number;
}

/** One token, or one run of character tokens, and the state of the parser after it. */
export interface BrowserStep extends Range {
  readonly index: number;
  readonly count: number;
  readonly sentence: string;
  readonly terms: readonly Term[];
  readonly modeBefore: string;
  readonly mode: string;
  readonly documentMode: DocumentMode;
  /** Both lists are oldest first. */
  readonly stack: Excerpt<StepElement>;
  readonly formatting: Excerpt<StepElement>;
  readonly tree: Excerpt<StepNode>;
}

/** A token as far as it has been read. The fields of a tag are its attributes. */
export interface TokenSoFar {
  readonly kind: string;
  readonly name?: string;
  readonly fields: readonly (readonly [name: string, value: string])[];
}

/** One character, and the state of the tokenizer and the parser after it. Its index is its position. */
export interface CharacterStep extends BrowserStep {
  readonly tokenizer: {
    readonly stateBefore: string;
    readonly state: string;
    readonly token: TokenSoFar | null;
    /** Whether this character has completed the token. */
    readonly isComplete: boolean;
    /** The standard's codes for the parse errors that it makes. */
    readonly errors: readonly string[];
  };
}
