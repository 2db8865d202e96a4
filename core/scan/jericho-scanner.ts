import { TypeIndex, type Grammar } from '../dialects/grammar.ts';
import { knownNameId } from '../dialects/names.ts';
import { StartTagType } from '../dialects/tag-types.ts';
import { matchesAt } from '../text/chars.ts';
import { ScanState } from './scan-state.ts';
import type { TableWriter } from './table-writer.ts';
import { NONE, TagFlag } from './tables.ts';
import { TagReader } from './tag-reader.ts';

const SCRIPT = knownNameId('script');

/** Finds tags by the jericho dialect's rules. */
export class JerichoScanner {
  private readonly reader: TagReader;

  constructor(
    private readonly text: string,
    private readonly grammar: Grammar,
    private readonly out: TableWriter,
    private readonly state: ScanState = new ScanState(),
  ) {
    this.reader = new TagReader(text, grammar, out);
  }

  scan(): void {
    const { text, grammar, reader } = this;
    const { tags } = this.out;
    /** Before this position only server tags may begin. */
    let occupiedTo = 0;
    let doctypeEnd = 0;
    let inScript = this.state.textOnly === SCRIPT;

    for (let pos = text.indexOf('<'), next; pos >= 0; pos = next) {
      const occupied = pos < occupiedTo;
      next = text.indexOf('<', pos + 1);
      if (inScript && !occupied && matchesAt(text, '</script', pos)) inScript = false;
      const end = occupied || inScript ? reader.readTyped(pos, true, 0) : reader.read(pos, next);
      if (end < 0) continue;

      const row = tags.count - 1;
      const type = tags.type[row];
      if (occupied || pos < doctypeEnd) tags.flags[row] |= TagFlag.Nested;
      if (type === TypeIndex.Doctype) doctypeEnd = Math.max(doctypeEnd, end);
      else if (end > occupiedTo) occupiedTo = end;

      if (
        tags.name[row] === SCRIPT &&
        !(tags.flags[row] & (TagFlag.EndTag | TagFlag.Nested | TagFlag.EmptyElement | TagFlag.Foreign))
      ) {
        inScript = true;
        tags.flags[row] |= TagFlag.TextOnly;
      } else if (type > TypeIndex.UnregisteredEnd && grammar.types[type] === StartTagType.SERVER_COMMENT) {
        next = text.indexOf('<', end);
      }
    }
    this.state.textOnly = inScript ? SCRIPT : NONE;
  }
}
