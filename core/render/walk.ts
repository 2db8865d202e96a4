import { MARKED, Role } from '../dialects/rendering.ts';
import { contentEnd, firstTagFrom } from '../scan/lookup.ts';
import { TagFlag } from '../scan/tables.ts';
import type { Range } from '../text/range.ts';
import { isBlank } from './characters.ts';
import type { Frames } from './frames.ts';
import { textBetween } from './links.ts';
import type { HidingCause } from './omissions.ts';
import { forEachPart, placeholderFor, unreadRanges } from './runs.ts';
import type { Styling } from './styling/styling.ts';
import type { SpannedText } from './text-map.ts';
import type { Rendering, Writer } from './writer.ts';

/** Walks the tags of a range once. It asks a `Styling` what each element is, and tells a `Writer` what is seen. */
export class Walk {
  private readonly open: Frames;
  private readonly unread: readonly Range[];
  /** Everything before this position has been written or dropped. */
  private pos: number;
  private isRaw = false;

  constructor(
    private readonly rendering: Rendering,
    private readonly styling: Styling,
    private readonly writer: Writer,
  ) {
    this.open = rendering.open;
    this.unread = unreadRanges(rendering.parsed);
    this.pos = rendering.range.begin;
  }

  run(): SpannedText {
    const { styling } = this;
    const { tags } = this.rendering.parsed.tables;
    const { begin, end } = this.rendering.range;
    for (let row = firstTagFrom(tags, begin); row < tags.count && tags.begin[row] < end; row++) {
      const isSkipped = tags.begin[row] < this.pos;
      if (!isSkipped) this.advanceTo(tags.begin[row]);
      if (tags.end[row] > this.pos) this.pos = tags.end[row];
      const flags = tags.flags[row];
      if (!(flags & TagFlag.Server)) this.isRaw = (flags & TagFlag.TextOnly) !== 0 && styling.startsRawText(row);
      if (isSkipped || flags & TagFlag.EndTag) continue;
      if (flags & TagFlag.Server) this.serverTag(row);
      if (flags & TagFlag.Normal && styling.counts(row)) this.enter(row);
    }
    this.advanceTo(end);
    while (this.open.depth > 0) this.leave();
    return this.writer.finish();
  }

  /** A server tag in text is dropped with its content, but for a template's output. */
  private serverTag(row: number): void {
    this.writer.code(row, placeholderFor(this.rendering.parsed, row));
    this.pos = Math.max(this.pos, this.styling.endOf(row));
  }

  /** Ends the elements that are over, and writes the text up to the next tag. */
  private advanceTo(pos: number): void {
    this.leaveEnded();
    if (this.unread.length > 0) this.writeParts(pos);
    else if (this.pos < pos) this.writer.text(this.pos, pos, this.isRaw);
    this.pos = Math.max(this.pos, pos);
    this.leaveEnded();
  }

  /** Apart from `advanceTo`, so that its usual path makes no closure. */
  private writeParts(pos: number): void {
    forEachPart(this.pos, pos, this.unread, (begin, end) => this.writer.text(begin, end, this.isRaw));
  }

  /** An element that reaches past its parent keeps the parent open, so each character is written once. */
  private leaveEnded(): void {
    while (this.open.end <= this.pos) this.leave();
  }

  private readonly leave = (): void => {
    this.writer.leave();
    this.open.pop();
  };

  private skip(row: number, isHidden: boolean = false): void {
    this.pos = this.styling.posAfter(row, this.pos, isHidden, this.leave);
  }

  private skipHidden(row: number, role: Role, cause: HidingCause): void {
    const { parsed, omissions } = this.rendering;
    const { pos } = this;
    this.skip(row, true);
    if (!omissions.isWanted || role & Role.Dropped || isBlank(textBetween(parsed, pos, this.pos))) return;
    omissions.add(cause, parsed.tables.tags.begin[row], this.pos);
  }

  private enter(row: number): void {
    const { styling, writer, open } = this;
    const { options, parsed } = this.rendering;
    const role = styling.roleOf(row);
    const hiddenBy = styling.hiddenBy(row);
    if (hiddenBy) return this.skipHidden(row, role, hiddenBy);
    if (role & Role.SetOff) writer.gap();
    if (role & Role.Dropped || options.excludeElement?.(this.rendering.startTagAt(row))) return this.skip(row);
    if (role & Role.LineBreak) return writer.lineBreak();

    if (role & Role.StartsQuotation) {
      open.push(open.row, styling.quotationEnd(row), 0 as Role, open.whiteSpace);
      writer.quotation();
    }
    if (role & Role.Row) writer.beforeRow(row);
    if (!(role & Role.AlternateText) || role & (Role.Block | Role.Cell | Role.Link)) {
      open.push(row, styling.endOf(row), role, styling.whiteSpaceOf(row, role) ?? open.whiteSpace);
      if (role & Role.Block) writer.block();
      else if (role & Role.Cell) writer.cell();
      if (role & Role.Preformatted) this.pos = styling.contentBeginOf(role, this.pos);
      if (role & Role.Link && writer.link()) this.pos = contentEnd(parsed.tables, row);
      if (role & MARKED) writer.mark();
    }
    if (role & Role.AlternateText) {
      writer.replaced(row, role);
      this.skip(row);
    }
  }
}
