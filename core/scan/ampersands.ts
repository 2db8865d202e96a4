import { attributeHolding, firstTagFrom } from './lookup.ts';
import { startsRawText, type Parsed } from './parsed.ts';
import { NONE, TagFlag, type TagTables } from './tables.ts';

/**
 * Visits each `&` of a range that could start a reference where it stands: in text that is not raw, or in an
 * attribute's value. `attributeRow` is `NONE` in text.
 */
export function forEachAmpersand(
  parsed: Parsed<TagTables>,
  begin: number,
  end: number,
  visit: (pos: number, attributeRow: number) => void,
): void {
  const { tables } = parsed;
  const { tags, attributes } = tables;
  const text = parsed.text.slice(0, end);
  let next = firstTagFrom(tags, begin);
  while (next > 0 && tags.flags[--next] & (TagFlag.Server | TagFlag.Nested));
  /** The last tag so far that is no server tag, and the end of the server tags so far. */
  let last = NONE;
  let serverEnd = 0;

  for (let pos = text.indexOf('&', begin); pos >= 0; pos = text.indexOf('&', pos + 1)) {
    for (; next < tags.count && tags.begin[next] < pos; next++) {
      const flags = tags.flags[next];
      if (flags & TagFlag.Server) serverEnd = Math.max(serverEnd, tags.end[next]);
      if (!(flags & (TagFlag.Server | TagFlag.Nested)) || flags & TagFlag.TextOnly) last = next;
    }
    if (pos < serverEnd) continue;
    if (last !== NONE && pos < tags.end[last]) {
      const row = attributeHolding(tables, last, pos);
      if (row !== NONE && attributes.valueBegin[row] !== NONE && pos >= attributes.valueBegin[row]) visit(pos, row);
    } else if (last === NONE || !startsRawText(parsed, last)) visit(pos, NONE);
  }
}
