import type { Range, TextEdit } from '../text/range.ts';
import { escapeValue } from '../text/escape.ts';

/** A range of the source and what is written in its place. `toString` is called each time output is made. */
export interface OutputSegment extends Range {
  toString(): string;
}

/** Attribute names and their decoded values; `null` stands for an attribute without a value. */
export type AttributeMap = Map<string, string | null>;

export class TextSegment implements OutputSegment {
  constructor(
    readonly begin: number,
    readonly end: number,
    private readonly text: string,
  ) {}

  toString(): string {
    return this.text;
  }
}

export class BlankSegment implements OutputSegment {
  constructor(
    readonly begin: number,
    readonly end: number,
  ) {}

  toString(): string {
    return ' '.repeat(this.end - this.begin);
  }
}

export class AttributesSegment implements OutputSegment {
  constructor(
    readonly begin: number,
    readonly end: number,
    private readonly map: AttributeMap,
  ) {}

  toString(): string {
    let text = '';
    for (const [name, value] of this.map) text += value === null ? ` ${name}` : ` ${name}="${escapeValue(value)}"`;
    return text;
  }
}

/** An edit that begins inside an earlier one. */
export interface Overlap {
  readonly segment: OutputSegment;
  readonly earlier: OutputSegment;
  /** True if it lies wholly inside and is left out. Otherwise it is written after the earlier one. */
  readonly isSkipped: boolean;
}

/** By begin; at one begin insertions first, then the longer. The sort is stable, so ties stay as registered. */
export function inOutputOrder(a: Range, b: Range): number {
  return a.begin - b.begin || Number(a.end > a.begin) - Number(b.end > b.begin) || b.end - a.end;
}

/** What the sorted segments do to the source: edits that no longer overlap, and the overlaps that were resolved. */
export function resolveOverlaps(sorted: readonly OutputSegment[]): { edits: TextEdit[]; overlaps: Overlap[] } {
  const edits: TextEdit[] = [];
  const overlaps: Overlap[] = [];
  let earlier: OutputSegment | undefined;
  for (const segment of sorted) {
    const pos = earlier?.end ?? 0;
    if (earlier && segment.begin < pos) overlaps.push({ segment, earlier, isSkipped: segment.end <= pos });
    if (segment.begin < pos && segment.end <= pos) continue;
    const begin = Math.max(segment.begin, pos);
    const text = segment instanceof BlankSegment ? ' '.repeat(segment.end - begin) : segment.toString();
    edits.push({ begin, end: segment.end, text });
    earlier = segment;
  }
  return { edits, overlaps };
}
