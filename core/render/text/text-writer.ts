import { DECORATIONS, Role, type RenderRules } from '../../dialects/rendering.ts';
import { attributeValue, hasAttribute, type Parsed } from '../../scan/parsed.ts';
import { NONE } from '../../scan/tables.ts';
import type { Frames } from '../frames.ts';
import type { LayoutOptions } from '../options.ts';
import { WhiteSpace } from '../runs.ts';
import type { InlineStyles } from '../styling/inline-style.ts';
import type { SpannedText } from '../text-map.ts';
import type { Rendering, Writer } from '../writer.ts';
import { Blocks } from './blocks.ts';
import { Builders } from './builders.ts';
import { HeaderTables } from './header-tables.ts';
import { LinkWriter } from './link-writer.ts';
import { TextBuilder } from './text-builder.ts';
import { RunWriter } from './text-runs.ts';

/** Writes plain text, by the rules of a dialect. */
export class TextWriter implements Writer {
  protected readonly parsed: Parsed;
  protected readonly options: LayoutOptions;
  protected readonly open: Frames;
  protected readonly builders: Builders;
  protected readonly blocks: Blocks;
  protected readonly links: LinkWriter;
  private readonly headerTables: HeaderTables;

  constructor(
    protected readonly rendering: Rendering,
    private readonly rules: RenderRules,
    protected readonly styles: InlineStyles,
    page: TextBuilder = new TextBuilder(rendering.options, rules, rendering.keepsSpans),
    protected readonly runs: RunWriter = new RunWriter(
      rendering.parsed,
      rendering.options.convertNonBreakingSpaces,
      rules.tidyLines,
    ),
  ) {
    const { parsed, options, omissions, startTagAt } = rendering;
    this.parsed = parsed;
    this.options = options;
    this.open = rendering.open;
    const builders = (this.builders = new Builders(page));
    this.blocks = new Blocks(parsed, options, rules, builders);
    this.links = new LinkWriter(parsed, options, rules, builders, omissions, startTagAt);
    this.headerTables = new HeaderTables(parsed, rules, builders, options.tableCellSeparator);
  }

  text(begin: number, end: number, isRaw: boolean): void {
    const { runs } = this;
    runs.isRaw = isRaw;
    runs.whiteSpace = this.open.whiteSpace;
    runs.write(this.builders.current, begin, end);
  }

  /** A link around it is not empty. */
  code(row: number, placeholder: string | null): void {
    const { begin, end } = this.parsed.tables.tags;
    if (placeholder) this.runs.writeWord(this.builders.current, placeholder, begin[row], end[row], '');
    this.builders.shownElsewhere++;
  }

  lineBreak(): void {
    this.builders.current.lineBreak();
  }

  gap(): void {
    this.builders.current.addedSpace();
  }

  /** Writes its `alt` in its place. */
  replaced(row: number, role: Role): void {
    const { options, parsed, builders } = this;
    const begin = parsed.tables.tags.begin[row];
    const end = parsed.tables.tags.end[row];
    builders.shownElsewhere++;
    if (!options.includeAlternateText) return;
    if (hasAttribute(parsed, row, 'alt')) {
      const alt = this.tidied(attributeValue(parsed, row, 'alt') ?? '');
      const usual = alt ? `[${alt}]` : null;
      const text = options.renderAlternateText
        ? options.renderAlternateText(this.rendering.startTagAt(row), usual)
        : usual;
      if (text) this.runs.writeAdded(builders.current, text, begin, end);
    } else if (role & Role.Image) this.rendering.omissions.add('no-alt', begin, end);
  }

  protected tidied(alt: string): string {
    return this.rules.tidyLines ? alt.trim() : alt;
  }

  beforeRow(_row: number): void {}

  block(): void {
    const { open, headerTables } = this;
    if (open.role & Role.Row && headerTables.startRow()) return;
    this.enterBlock();
    if (open.role & Role.Table) open.onEnd(headerTables.enterTable(open.row));
  }

  protected enterBlock(): void {
    this.blocks.enter(this.open, this.styles.of(this.open.row), undefined);
  }

  cell(): void {
    const { open } = this;
    open.onEnd(this.headerTables.enterCell(open.row, this.styles.of(open.row)));
  }

  quotation(): void {}

  link(): boolean {
    const { open, links } = this;
    if (!this.options.includeHyperlinkURLs) return false;
    open.onEnd(links.enter(open.row, open.role));
    return links.replacesText;
  }

  mark(): void {
    const { row, role } = this.open;
    if (!(role & Role.Decorated) || !this.options.decorateFontStyles) return;
    const builder = this.builders.current;
    const { tags, names } = this.parsed.tables;
    const decoration = DECORATIONS[names[tags.name[row]]];
    builder.prefix(decoration, tags.begin[row], tags.end[row]);
    this.open.onEnd(() => builder.suffix(decoration, tags.begin[row], tags.end[row]));
  }

  leave(): void {
    const { open, builders } = this;
    const { role, bottomMargin } = open;
    open.finish?.();
    // Preformatted text has no space but its own, so none follows an address.
    if (role & Role.Link && open.whiteSpace === WhiteSpace.Pre && !this.rules.tidyLines) builders.current.dropSpace();
    if (role & Role.List) this.blocks.lists.leave();
    else if (role & Role.ListItem) builders.current.endItem(this.parsed.tables.tags.begin[open.row]);
    if (bottomMargin !== NONE) {
      builders.current.blockEdge(bottomMargin);
      builders.current.indent = open.outerIndent;
    }
    if (role & Role.SetOff) builders.current.addedSpace();
  }

  finish(): SpannedText {
    this.links.writeFootnotes();
    return this.builders.page.finish();
  }
}
