import type { Grammar } from '../dialects/grammar.ts';
import { StartTagType, Syntax, type TagType } from '../dialects/tag-types.ts';
import { DelimitedTags } from '../scan/delimited-tags.ts';
import { Fault } from '../scan/faults.ts';
import { NameTable } from '../scan/name-table.ts';
import { TableWriter } from '../scan/table-writer.ts';
import { NONE, type TagTables } from '../scan/tables.ts';
import { TagReader } from '../scan/tag-reader.ts';
import { isNameStart } from '../text/chars.ts';

/* How much of the text so far is settled: whatever follows cannot change how it is read. */

/** What more text could go on: a reference, the `-->` in a script, or a surrogate pair. No reference has a longer name. */
const OPEN_END = /(?:&(?:#\w*|\w{0,32})|--?|[\ud800-\udbff])$/y;
const RAN_OUT: ReadonlySet<Fault> = new Set([
  Fault.RejectedByEndOfText,
  Fault.RejectedWithoutCloser,
  Fault.EofBeforeTagName,
  Fault.EofInTag,
  Fault.EofInComment,
  Fault.EofInDoctype,
  Fault.EofInCdata,
]);

/** How much is worth scanning. */
export function scannableLength(text: string, grammar: Grammar): number {
  const delimited = new DelimitedTags(text, grammar);
  let length = text.length;
  for (const pos of [text.length - 1, text.length - 2, text.lastIndexOf('&')]) {
    OPEN_END.lastIndex = pos;
    if (pos >= 0 && OPEN_END.test(text)) length = Math.min(length, pos);
  }
  for (let pos = text.indexOf('<', text.lastIndexOf('>') + 1); pos >= 0; pos = text.indexOf('<', pos + 1)) {
    const mayOpen = '/!?'.includes(text.charAt(pos + 1)) || isNameStart(text.charCodeAt(pos + 1));
    if (mayOpen || delimited.candidatesAt(pos).length > 0)
      return beforeUnclosedOpener(text.slice(0, Math.min(pos, length)), grammar);
  }
  return beforeUnclosedOpener(text.slice(0, length), grammar);
}

/** Without its closer a server tag's opener is passed over with no fault, so these are looked for before the scan. */
function beforeUnclosedOpener(text: string, grammar: Grammar): number {
  const isQuiet = (type: TagType): boolean =>
    !type.hasAttributes && (type.isServerTag || !grammar.dialect.tagTypes.includes(type));
  if (!grammar.candidates.flat().some((type) => type && isQuiet(type))) return text.length;
  const { delimited, attributes } = new TagReader(text, grammar, new TableWriter(0, new NameTable()));
  /** The run of such tags that overlap. It must not be cut. */
  let [begin, reach] = [0, 0];
  for (let pos = text.indexOf('<'); pos >= 0; pos = text.indexOf('<', pos + 1)) {
    for (const type of delimited.candidatesAt(pos)) {
      const from = isQuiet(type) || type === StartTagType.XML_DECLARATION ? delimited.openerEnd(type, pos) : NONE;
      if (from < 0) continue;
      if (pos >= reach) begin = pos;
      if (type.hasAttributes) {
        // A declaration that is cut off would be read as a processing instruction.
        const end = attributes.read(from, type.closer, false, text.indexOf('<', from), text.length);
        if (end < 0 && attributes.rejectionEnd >= text.length) return begin;
        reach = Math.max(reach, end);
        continue;
      }
      const end =
        type.syntax === Syntax.Validating ? validatingReach(delimited, type, from) : delimited.tagEnd(type, pos, from);
      if (end < 0 || end > text.length) return begin;
      reach = Math.max(reach, end);
    }
  }
  return text.length;
}

/** What follows its first `]>` decides whether a conditional comment is of this type. */
function validatingReach(delimited: DelimitedTags, type: TagType, from: number): number {
  const at = delimited.find(']>', from);
  return at < 0 ? NONE : at + type.closer.length;
}

/** How much of a scanned text is settled: all before the first tag that the end of the text cut off. */
export function settledLength({ tags, faults }: TagTables, text: string): number {
  let { length } = text;
  // A bogus comment has no fault for a missing end.
  if (tags.count > 0 && tags.end[tags.count - 1] === length && !text.endsWith('>')) length = tags.begin[tags.count - 1];
  for (let row = 0; row < faults.count; row++)
    if (RAN_OUT.has(faults.code[row])) length = Math.min(length, faults.begin[row]);
  for (let row = tags.count - 1; row >= 0; row--)
    if (tags.end[row] > length) length = Math.min(length, tags.begin[row]);
  return length;
}
