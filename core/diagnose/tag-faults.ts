import { Fault } from '../scan/faults.ts';
import { tagHolding } from '../scan/lookup.ts';
import { NONE, TagFlag } from '../scan/tables.ts';
import { addTo } from '../text/groups.ts';
import type { ScannedDocument } from './document.ts';

export interface TagFault {
  readonly fault: Fault;
  readonly pos: number;
}

/** The faults inside tags, by the row of the tag, less those that HTML allows. */
export function faultsByTag(doc: ScannedDocument): Map<number, TagFault[]> {
  const { text, tags } = doc;
  const byTag = new Map<number, TagFault[]>();
  let row = NONE;
  doc.forEachFault((fault, pos) => {
    if (fault < Fault.CharacterInAttributeName || fault > Fault.EndTagWithAttributes) return;
    // The jericho dialect also minds the @, # and [ of framework attributes.
    if (fault === Fault.CharacterInAttributeName && !`"'<=`.includes(text[pos])) return;
    if (fault === Fault.MissingWhitespace && text[pos] === '/') return;
    if (row === NONE || pos < tags.begin[row] || pos >= tags.end[row]) row = tagHolding(tags, pos);
    while (row > 0 && tags.flags[row] & TagFlag.Nested) row--;
    if (row === NONE || !(tags.flags[row] & TagFlag.Normal)) return;
    // What a template writes there is unknown, and may well be a space.
    if (doc.touchesCode({ begin: pos - Number(fault === Fault.MissingWhitespace), end: pos + 1 })) return;
    addTo(byTag, row, { fault, pos });
  });
  return byTag;
}
