import { TypeIndex, type Grammar } from '../dialects/grammar.ts';
import { knownNameId } from '../dialects/names.ts';
import { StartTagType } from '../dialects/tag-types.ts';
import { matchesAt } from '../text/chars.ts';
import { TableWriter } from './table-writer.ts';
import { TagFlag, type TagTables } from './tables.ts';
import { TagReader } from './tag-reader.ts';

const SCRIPT = knownNameId('script');

/** Finds every tag, from the start of the text to its end, by the jericho dialect's rules. */
export function scanJericho(text: string, grammar: Grammar): TagTables {
  const out = new TableWriter(text.length);
  const reader = new TagReader(text, grammar, out);
  const { tags } = out;
  /** Before this position only server tags may begin. */
  let occupiedTo = 0;
  let doctypeEnd = 0;
  let inScript = false;

  for (let pos = text.indexOf('<'), next; pos >= 0; pos = next) {
    next = text.indexOf('<', pos + 1);
    const occupied = pos < occupiedTo;
    if (inScript && !occupied && matchesAt(text, '</script', pos)) inScript = false;
    const end = occupied || inScript ? reader.readTyped(pos, true, 0) : reader.read(pos, next);
    if (end < 0) continue;

    const row = tags.count - 1;
    const type = tags.type[row];
    if (occupied || pos < doctypeEnd) tags.flags[row] |= TagFlag.Nested;
    if (type === TypeIndex.Doctype) doctypeEnd = Math.max(doctypeEnd, end);
    else if (end > occupiedTo) occupiedTo = end;

    if (tags.name[row] === SCRIPT && !(tags.flags[row] & (TagFlag.EndTag | TagFlag.Nested))) {
      inScript = true;
      tags.flags[row] |= TagFlag.TextOnly;
    } else if (type > TypeIndex.UnregisteredEnd && grammar.types[type] === StartTagType.SERVER_COMMENT) {
      next = text.indexOf('<', end);
    }
  }
  return out;
}
