import { TypeIndex } from '../../dialects/grammar.ts';
import { attributeKeyIs } from '../../scan/lookup.ts';
import type { Page } from '../page.ts';

/** A difference in indentation counts a little more for each column, so that two shifts are worse than one. */
const COST_PER_COLUMN = 0.02;
const MAX_COLUMNS = 16;
/** Indentation says less about a tag that does not start its line. */
const MID_LINE_WEIGHT = 0.6;
/** An end tag on a line of its own usually answers a start tag that ends its line. */
const UNEVEN_COST = 0.25;
/** Careless authors leave an end tag too far right more often than too far left. */
const RIGHTWARD_WEIGHT = 0.6;
const COMMENT_GAIN = 1.5;
const MAX_VALUE_LENGTH = 200;
const MAX_ATTRIBUTES = 16;

/** How badly a start tag and an end tag fit as a pair: 0 is well, 1 is clearly not. */
export function misfit(page: Page, start: number, end: number): number {
  return layoutMisfit(page, start, end) - (isNamedByComment(page, start, end) ? COMMENT_GAIN : 0);
}

function layoutMisfit({ layout, tags }: Page, start: number, end: number): number {
  const from = tags.begin[start];
  const to = tags.begin[end];
  if (layout.lineAt(tags.end[start]) === layout.lineAt(to)) return 0;
  const startsLine = layout.startsLine(to);
  const uneven = startsLine === layout.endsLine(tags.end[start]) ? 0 : UNEVEN_COST;
  const columns = layout.indentAt(from) - layout.indentAt(to);
  if (columns === 0) return uneven + (startsLine === layout.startsLine(from) ? 0 : UNEVEN_COST);
  const weight = (startsLine && layout.startsLine(from) ? 1 : MID_LINE_WEIGHT) * (columns < 0 ? RIGHTWARD_WEIGHT : 1);
  return uneven + weight * (1 + Math.min(Math.abs(columns), MAX_COLUMNS) * COST_PER_COLUMN);
}

/** `</div><!-- end #header -->` */
function isNamedByComment(page: Page, start: number, end: number): boolean {
  const { text, tags, layout } = page;
  const next = end + 1;
  if (next === tags.count || tags.type[next] !== TypeIndex.Comment) return false;
  if (layout.lineAt(tags.begin[next]) !== layout.lineAt(tags.begin[end])) return false;
  const comment = text.slice(tags.begin[next] + 4, Math.min(tags.end[next] - 3, tags.begin[next] + MAX_VALUE_LENGTH));
  const names = `${valueOf(page, start, 'id')} ${valueOf(page, start, 'class')}`.toLowerCase().split(/\s+/);
  return comment
    .toLowerCase()
    .split(/[^\w-]+/)
    .some((word) => word !== '' && names.includes(word));
}

/** Whether two tags start their lines, one exactly below the other. */
export function isAligned({ layout, tags }: Page, start: number, end: number): boolean {
  const [from, to] = [tags.begin[start], tags.begin[end]];
  return layout.startsLine(from) && layout.startsLine(to) && layout.indentAt(from) === layout.indentAt(to);
}

/** The start of an attribute's value as it is written. Only the first few attributes are looked at. */
export function valueOf({ text, tables: { tags, attributes } }: Page, row: number, key: string): string {
  const from = tags.firstAttribute[row];
  for (let at = from; at < Math.min(tags.firstAttribute[row + 1], from + MAX_ATTRIBUTES); at++) {
    if (!attributeKeyIs(text, attributes, at, key)) continue;
    const begin = attributes.valueBegin[at];
    return text.slice(begin, Math.min(attributes.valueEnd[at], begin + MAX_VALUE_LENGTH));
  }
  return '';
}
