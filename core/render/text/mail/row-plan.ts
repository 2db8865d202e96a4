import { Role } from '../../../dialects/rendering.ts';
import { firstTagFrom } from '../../../scan/lookup.ts';
import type { Parsed } from '../../../scan/parsed.ts';
import { NONE, TagFlag } from '../../../scan/tables.ts';
import { isAsciiSpace, skipWhile } from '../../../text/chars.ts';
import type { Range } from '../../../text/range.ts';
import { Box } from '../../styling/box.ts';
import { dropFiller, isBlank } from '../../characters.ts';
import { Content, isDataRow, mayContinueData } from './row-content.ts';
import { blankLinesFor } from './spacing.ts';

/** Rows that follow each other and share their columns. */
export interface RowGroup {
  end: number;
  dataRows: number;
  lines: number;
  /** The widths that it shares with its neighbours, where each row of a list is a table of its own. */
  readonly widths: number[];
}

export interface RowPlan {
  /** `null` if its cells follow each other. */
  readonly group: RowGroup | null;
  /** It shows nothing, and is high enough to be a blank line. */
  readonly isSpacer: boolean;
  /** Its cells are columns of text, which a blank line parts. */
  readonly hasColumns: boolean;
}

/** An open element that has a role. */
interface Open {
  readonly row: number;
  readonly box: Box;
  /** Of the innermost cell or row. */
  readonly content: Content;
  /** Those of the innermost row, unless a cell or table lies between. */
  readonly cells: Content[] | null;
  /** What its next row could join. */
  group: RowGroup | null;
}

const ENDS_LINE = Role.Block | Role.Cell | Role.LineBreak;
const OWNS_ROWS = Role.Block | Role.Cell | Role.Link | Role.Decorated | Role.Superscript | Role.Subscript;

/** Measures what each cell shows, in one pass, and decides for each row whether its cells stay side by side. */
export class RowPlanner {
  /** By the row's place in the tag table. */
  readonly plans = new Map<number, RowPlan>();
  /** The cells whose first text is aligned to the right. */
  readonly rightAligned = new Set<number>();

  private readonly open: Open[] = [];
  private readonly boxStack: Box[] = [];
  /** How much text has been passed, and how much at the end of the latest data row. */
  private passed = 0;
  private latest = { passed: 0, widths: [] as number[] };

  constructor(
    private readonly parsed: Parsed,
    private readonly boxes: readonly (Box | undefined)[],
    private readonly showsAddress: (row: number) => boolean,
  ) {}

  plan({ begin, end }: Range): this {
    const { tags } = this.parsed.tables;
    const { boxStack } = this;
    this.open.push({ row: NONE, box: new Box(begin, end), content: new Content(), cells: null, group: null });
    let pos = begin;
    for (let row = firstTagFrom(tags, begin); row < tags.count && tags.begin[row] < end; row++) {
      if (tags.begin[row] < pos) continue;
      this.leaveEnded(pos);
      // Server code most likely stands for a word.
      this.addText(pos, tags.flags[row] & TagFlag.Server ? tags.end[row] : tags.begin[row]);
      this.leaveEnded(tags.begin[row]);
      pos = tags.end[row];
      const box = this.boxes[row];
      if (!box) continue;
      if (box.hiddenBy || box.role & Role.Dropped) pos = Math.max(pos, Math.min(box.end, boxStack.at(-1)?.end ?? end));
      else this.enter(row, box);
    }
    this.leaveEnded(pos);
    this.addText(pos, end);
    this.leaveEnded(Infinity);
    return this;
  }

  private addText(begin: number, end: number): void {
    const { text, grammar } = this.parsed;
    const box = this.boxStack.at(-1);
    if (begin >= end || box?.textHider) return;
    const top = this.open.at(-1)!;
    const shown =
      skipWhile(text, begin, isAsciiSpace, end) === end
        ? ''
        : dropFiller(grammar.references.decode(text.slice(begin, end), false, true));
    if (isBlank(shown)) return top.content.addSpace();
    this.passed += top.content.addText(shown, box?.alignsRight ?? false);
    // Text between the rows of a table is a template's loop, or a slip. Elsewhere it ends a group.
    if (!(top.box.role & Role.Table)) top.group = null;
  }

  private enter(row: number, box: Box): void {
    const { role } = box;
    const outer = this.open.at(-1)!;
    this.boxStack.push(box);
    if (role & ENDS_LINE) outer.content.endLine();
    if (role & Role.AlternateText) outer.content.hasImage = true;
    if (!(role & OWNS_ROWS)) return;
    const content = role & (Role.Cell | Role.Row) ? new Content() : outer.content;
    if (role & (Role.List | Role.Quotation | Role.Preformatted)) content.isComplex = true;
    if (role & Role.Heading) content.hasHeading = true;
    if (role & Role.Link && this.showsAddress(row)) content.hasAddress = true;
    if (!(role & Role.Row)) outer.group = null;
    const cells = role & Role.Row ? [] : role & (Role.Cell | Role.Table) ? null : outer.cells;
    this.open.push({ row, box, content, cells, group: null });
  }

  private leaveEnded(pos: number): void {
    const { boxStack, open } = this;
    while (boxStack.length > 0 && boxStack.at(-1)!.end <= pos) {
      if (boxStack.pop() !== open.at(-1)!.box) continue;
      const inner = open.pop()!;
      const { row, box, content } = inner;
      const outer = open.at(-1)!;
      if (box.role & ENDS_LINE) content.endLine();
      if (content === outer.content) continue;
      if (box.height !== null) content.height = Math.max(content.height ?? 0, box.height);
      if (box.role & Role.Row) this.planRow(inner, outer);
      else outer.cells?.push(content);
      if (content.alignsRight) this.rightAligned.add(row);
      outer.content.add(content);
    }
  }

  private planRow({ row, box, content, cells }: Open, owner: Open): void {
    const isData = isDataRow(cells!);
    if (isData) {
      const { latest, passed } = this;
      const follows = latest.passed === passed - content.width && latest.widths.length === cells!.length;
      const group = (owner.group ??= {
        end: 0,
        dataRows: 0,
        lines: 0,
        widths: follows ? latest.widths : cells!.map(() => 0),
      });
      const { widths } = group;
      if (widths.length === cells!.length)
        cells!.forEach((cell, at) => (widths[at] = Math.max(widths[at], cell.widestLine)));
      group.dataRows++;
      group.lines += cells!.reduce((most, cell) => Math.max(most, cell.lines), 0);
      this.latest = { passed, widths };
      content.addDataRow(cells!);
    } else if (owner.group && !mayContinueData(content, cells!, owner.group.dataRows)) owner.group = null;
    if (owner.group) owner.group.end = box.end;
    this.plans.set(row, {
      group: owner.group,
      isSpacer: content.isEmpty && (content.height === null || blankLinesFor(content.height) > 0),
      hasColumns: cells!.filter((cell) => cell.width > 0).length > 1 && cells!.some((cell) => !cell.isOneShortLine),
    });
  }
}
