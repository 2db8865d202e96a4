import { Fault } from '../scan/faults.ts';
import { tagHolding } from '../scan/lookup.ts';
import { NONE, TagFlag } from '../scan/tables.ts';
import { addTo } from './groups.ts';
import type { Page } from './page.ts';

export interface TagFault {
  readonly fault: Fault;
  readonly pos: number;
}

const TEMPLATE_EXPRESSION = /\{\{[^{}]*\}\}|\{%[^%]*%\}/g;

/** The faults inside tags, by the row of the tag, less those that HTML allows or a template accounts for. */
export function faultsByTag(page: Page): Map<number, TagFault[]> {
  const { text, tags } = page;
  const byTag = new Map<number, TagFault[]>();
  let row = NONE;
  page.forEachFault((fault, pos) => {
    if (fault < Fault.CharacterInAttributeName || fault > Fault.EndTagWithAttributes) return;
    // The jericho dialect also minds the @, # and [ of framework attributes.
    if (fault === Fault.CharacterInAttributeName && !`"'<=`.includes(text[pos])) return;
    if (fault === Fault.MissingWhitespace && text[pos] === '/') return;
    if (row === NONE || pos < tags.begin[row] || pos >= tags.end[row]) row = tagHolding(tags, pos);
    while (row > 0 && tags.flags[row] & TagFlag.Nested) row--;
    if (row === NONE || !(tags.flags[row] & TagFlag.Normal)) return;
    addTo(byTag, row, { fault, pos });
  });
  for (const [tag, [{ pos }]] of byTag) if (isAtTemplateExpression(page, tag, pos)) byTag.delete(tag);
  return byTag;
}

function isAtTemplateExpression({ text, tags }: Page, row: number, pos: number): boolean {
  const offset = pos - tags.begin[row];
  for (const match of text.slice(tags.begin[row], tags.end[row]).matchAll(TEMPLATE_EXPRESSION)) {
    if (offset <= match.index + match[0].length) return offset >= match.index;
  }
  return false;
}
