import type { Range } from '../../core/index.ts';
import type { Place } from './places.ts';

export interface Fact {
  readonly label: string;
  readonly text?: string;
  readonly code?: string;
  readonly place?: Place;
}

export interface Subject {
  readonly kind: string;
  readonly name: string;
  readonly range: Range;
  readonly facts: readonly Fact[];
}

export interface AttributeRow {
  readonly name: string;
  readonly range: Range;
  readonly valueRange: Range | null;
  readonly raw: string | null;
  readonly decoded: string | null;
  /** What an edit of it starts with: the value decoded but for its code, or nothing if it is too long to show. */
  readonly editable: string;
  readonly form: string;
}

export interface Details {
  /** What is selected, innermost first: a reference, its attribute, their element. */
  readonly subjects: readonly Subject[];
  readonly attributes: readonly AttributeRow[];
  readonly attributeCount: number;
  /** The start tag that the attributes belong to. */
  readonly startTag: Range | null;
}
