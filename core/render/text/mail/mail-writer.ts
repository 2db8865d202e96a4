import { MAIL_RULES, Role } from '../../../dialects/rendering.ts';
import { dropFiller } from '../../characters.ts';
import { toggleMarkOf } from '../../stand-ins.ts';
import type { Box } from '../../styling/box.ts';
import type { InlineStyles } from '../../styling/inline-style.ts';
import type { Rendering } from '../../writer.ts';
import { TextWriter } from '../text-writer.ts';
import { ContentTables } from './content-tables.ts';
import { MailPageBuilder } from './mail-builders.ts';
import { MailRunWriter } from './mail-runs.ts';
import { RowPlanner } from './row-plan.ts';
import { markScript } from './scripts.ts';

const ENDS_STRIKE = Role.Block | Role.Cell;

/** Writes plain text with any of the mail options, which need to know each element's box. */
export class MailWriter extends TextWriter {
  declare protected readonly runs: MailRunWriter;
  private readonly tables: ContentTables | null = null;

  constructor(
    rendering: Rendering,
    styles: InlineStyles,
    private readonly boxes: readonly (Box | undefined)[],
  ) {
    const { parsed, options, omissions, keepsSpans, range } = rendering;
    super(
      rendering,
      MAIL_RULES,
      styles,
      new MailPageBuilder(options, keepsSpans),
      new MailRunWriter(parsed, options, omissions),
    );
    if (!options.tablesByContent) return;
    const planner = new RowPlanner(parsed, boxes, (row) => this.links.showsAddress(row)).plan(range);
    this.tables = this.links.tables = new ContentTables(parsed, planner, this.builders, options.tableCellSeparator);
  }

  private get box(): Box | undefined {
    return this.open.row < 0 ? undefined : this.boxes[this.open.row];
  }

  override text(begin: number, end: number, isRaw: boolean): void {
    this.runs.box = this.box;
    super.text(begin, end, isRaw);
  }

  override lineBreak(): void {
    this.runs.endStrike();
    super.lineBreak();
  }

  override replaced(row: number, role: Role): void {
    const { begin, end } = this.parsed.tables.tags;
    const toggle = this.options.markCheckboxes ? toggleMarkOf(this.parsed, row) : null;
    if (!this.boxes[row]!.invisibleBox) {
      if (toggle) this.builders.current.word(toggle, begin[row], end[row]);
      else super.replaced(row, role);
    }
    if (role & Role.SetOff) this.gap();
  }

  protected override tidied(alt: string): string {
    return super.tidied(this.options.dropInvisibleCharacters ? dropFiller(alt) : alt);
  }

  override beforeRow(row: number): void {
    const { open } = this;
    this.runs.endStrike();
    const group = this.tables?.startGroup(row);
    if (!group) return;
    open.push(open.row, group.end, 0 as Role, open.whiteSpace);
    open.onEnd(group.finish);
  }

  override block(): void {
    const { open, tables } = this;
    this.runs.endStrike();
    if (!tables) return super.block();
    if (open.role & Role.Row) open.onEnd(tables.enterRow(open.row));
    this.enterBlock();
  }

  protected override enterBlock(): void {
    const { open } = this;
    this.blocks.enter(open, this.options.readStyleSheets ? null : this.styles.of(open.row), this.box);
  }

  override cell(): void {
    const { open, tables } = this;
    this.runs.endStrike();
    if (tables) open.onEnd(tables.enterCell(open.row, this.box!));
    else super.cell();
  }

  override quotation(): void {
    const builder = this.builders.current;
    if (!(builder instanceof MailPageBuilder)) return;
    builder.blockEdge(1);
    this.open.onEnd(() => builder.blockEdge(1));
    this.open.onEnd(builder.enterQuotation());
  }

  override link(): boolean {
    return !this.box!.invisibleBox && super.link();
  }

  override mark(): void {
    const { open, options } = this;
    const builder = this.builders.current;
    const { begin, end } = this.parsed.tables.tags;
    const { row } = open;
    super.mark();
    if (open.role & (Role.Superscript | Role.Subscript) && options.markSuperscripts)
      open.onEnd(markScript(this.parsed, row, this.box!, builder));
    else if (open.role & Role.RubyText) {
      builder.prefix('(', begin[row], end[row]);
      open.onEnd(() => builder.suffix(')', begin[row], end[row], '('));
    }
  }

  override leave(): void {
    const { open } = this;
    if (open.role & ENDS_STRIKE || !this.boxes[open.outerRow]?.isStruck) this.runs.endStrike();
    super.leave();
  }
}
