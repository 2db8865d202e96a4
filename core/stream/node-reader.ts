import type { Grammar } from '../dialects/grammar.ts';
import { InputError } from '../input/refusals.ts';
import { NameTable } from '../scan/name-table.ts';
import { scanMarkup } from '../scan/parse.ts';
import { startsRawText } from '../scan/parsed.ts';
import { ScanState } from '../scan/scan-state.ts';
import { TableWriter } from '../scan/table-writer.ts';
import { NONE, TagFlag } from '../scan/tables.ts';
import { Finder } from '../text/finder.ts';
import { StreamedReference, StreamedTag, StreamedText, type StreamedNode, type Window } from './nodes.ts';
import { scannableLength, settledLength } from './settled.ts';

/** A longer text comes in pieces. */
const MAX_TEXT_LENGTH = 1_000_000;
/** Text that is not settled is scanned again only when it has grown by a quarter, which keeps the whole linear. */
const ALWAYS_RESCANNED = 256;

/** Takes text a piece at a time, scans what is settled, and keeps the rest for later. */
export class NodeReader {
  private readonly state = new ScanState();
  private names = new NameTable();
  private unread = '';
  private offset = 0;
  private scanAt = 0;
  /** Text that has been read, and that more may join. */
  private text = '';
  private isRawText = false;

  constructor(
    private readonly grammar: Grammar,
    private readonly maxTagLength: number,
  ) {}

  *read(more: string, isLast: boolean): Generator<StreamedNode> {
    this.unread += more;
    if (!isLast && this.unread.length < this.scanAt) return;
    const { grammar, state, offset, unread } = this;
    const text = isLast ? unread : unread.slice(0, scannableLength(unread, grammar));
    // The open elements of an svg are known by the ids of their names.
    if (!state.foreign?.hasOpenElements) this.names = new NameTable();
    const tables = scanMarkup(text, grammar, new TableWriter(text.length, this.names), state);
    const length = isLast ? text.length : settledLength(tables, text);
    // A tag was cut off there, so that place is in no script.
    if (length < text.length) state.textOnly = NONE;

    const window: Window = { text, grammar, tables, offset };
    const { tags } = tables;
    const ampersands = new Finder(text, '&');
    let pos = 0;
    /** A server tag that begins inside another tag may reach past it, and has no references there. */
    let reach = 0;
    for (let row = 0; row <= tags.count && pos < length; row++) {
      const begin = row < tags.count ? Math.min(tags.begin[row], length) : length;
      if (begin < pos) {
        reach = Math.max(reach, tags.end[row]);
        continue;
      }
      for (let at = ampersands.next(pos); !this.isRawText && at >= 0 && at < begin; at = ampersands.next(at + 1)) {
        const match = grammar.references.read(text, at, false);
        if (!match || match.end > begin || at < reach) continue;
        this.text += text.slice(pos, at);
        while (this.text !== '') yield this.takeText(offset + at);
        yield new StreamedReference(offset + at, text.slice(at, (pos = match.end)), match.text);
      }
      this.text += text.slice(pos, begin);
      if (begin === length) break;
      while (this.text !== '') yield this.takeText(offset + begin);
      this.refuseIfTooLong(offset + begin, tags.end[row] - begin);
      yield new StreamedTag(window, row);
      pos = tags.end[row];
      if (
        grammar.dialect.name === 'html5' &&
        (tags.flags[row] & (TagFlag.Server | TagFlag.TextOnly)) !== TagFlag.Server
      )
        this.isRawText = startsRawText(window, row);
    }

    this.unread = unread.slice(length);
    this.offset += length;
    const held = this.unread.length;
    const isOver = isLast || held > this.maxTagLength + ALWAYS_RESCANNED;
    while (this.text.length > (isOver ? 0 : MAX_TEXT_LENGTH)) yield this.takeText(this.offset);
    if (isOver) this.refuseIfTooLong(this.offset, held);
    this.scanAt = held < ALWAYS_RESCANNED ? 0 : held * 1.25;
  }

  private takeText(end: number): StreamedText {
    const { text } = this;
    const length = MAX_TEXT_LENGTH - Number(text.codePointAt(MAX_TEXT_LENGTH - 1)! > 0xffff);
    this.text = text.slice(length);
    return new StreamedText(end - text.length, text.slice(0, length));
  }

  private refuseIfTooLong(begin: number, length: number): void {
    if (length <= this.maxTagLength) return;
    const message = `The tag at position ${begin} has not ended after ${this.maxTagLength} characters. Mend it, or raise the option maxTagLength.`;
    throw new InputError('too-large', message);
  }
}
