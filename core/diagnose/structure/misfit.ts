import { findAttribute } from '../../scan/lookup.ts';
import { NONE } from '../../scan/tables.ts';
import type { Page } from '../page.ts';

/** A difference in indentation counts a little more for each column, so that two shifts are worse than one. */
const COST_PER_COLUMN = 0.02;
const MAX_COLUMNS = 16;
/** Indentation says less about a tag that does not start its line. */
const MID_LINE_WEIGHT = 0.6;
/** An end tag on a line of its own usually answers a start tag that ends its line. */
const UNEVEN_COST = 0.25;
const MAX_CLASS_LENGTH = 200;

/** How badly a start tag and an end tag fit as a pair, by the layout: 0 is perfectly, 1 is clearly not. */
export function misfit({ layout, tags }: Page, start: number, end: number): number {
  const from = tags.begin[start];
  const to = tags.begin[end];
  if (layout.lineAt(tags.end[start]) === layout.lineAt(to)) return 0;
  const startsLine = layout.startsLine(to);
  const uneven = startsLine === layout.endsLine(tags.end[start]) ? 0 : UNEVEN_COST;
  const columns = Math.abs(layout.indentAt(from) - layout.indentAt(to));
  if (columns === 0) return uneven + (startsLine === layout.startsLine(from) ? 0 : UNEVEN_COST);
  const weight = startsLine && layout.startsLine(from) ? 1 : MID_LINE_WEIGHT;
  return uneven + weight * (1 + Math.min(columns, MAX_COLUMNS) * COST_PER_COLUMN);
}

export function classOf({ text, tables }: Page, row: number): string {
  const attribute = findAttribute(text, tables, row, 'class');
  if (attribute === NONE) return '';
  const begin = tables.attributes.valueBegin[attribute];
  return text.slice(begin, Math.min(tables.attributes.valueEnd[attribute], begin + MAX_CLASS_LENGTH));
}
