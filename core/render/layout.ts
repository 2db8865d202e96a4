import { bitsOf, KNOWN_NAMES, knownNameId } from '../dialects/names.ts';
import type { StartTag } from '../model/tag.ts';
import { contentEnd, firstTagFrom } from '../scan/lookup.ts';
import { attributeValue, hasAttribute, startsRawText, textOnlyEnd, type Parsed } from '../scan/parsed.ts';
import { Ending, NONE, TagFlag } from '../scan/tables.ts';
import { asciiLower, matchesAt } from '../text/chars.ts';
import type { Range } from '../text/range.ts';
import { DataTable, type CellFormat } from './data-table.ts';
import {
  DECORATIONS,
  defaultBlockStyles,
  RENDER_RULES,
  Role,
  type BlockStyle,
  type RenderRules,
} from '../dialects/rendering.ts';
import { Frames } from './frames.ts';
import { parseDeclarations, spacing, type Declarations } from './inline-style.ts';
import { isInAngleBrackets, isShownAddress, sourceRepeatsAddress, textRepeatsAddress } from './links.ts';
import { ListMarkers } from './list-markers.ts';
import type { RendererOptions, RendererSettings } from './options.ts';
import { TextBuilder } from './text-builder.ts';
import type { SpannedText } from './text-map.ts';
import { forEachPart, RunWriter, unreadRanges, WhiteSpace } from './text-runs.ts';

const [TABLE, TH] = ['table', 'th'].map(knownNameId);

const WHITE_SPACE: ReadonlyMap<string | undefined, WhiteSpace> = new Map([
  ['normal', WhiteSpace.Normal],
  ['nowrap', WhiteSpace.Normal],
  ['pre', WhiteSpace.Pre],
  ['pre-wrap', WhiteSpace.PreWrap],
  ['break-spaces', WhiteSpace.PreWrap],
  ['pre-line', WhiteSpace.PreLine],
]);

/** Most style attributes set nothing that shows in plain text, and need not be parsed. */
const STYLE_THAT_MATTERS = /margin|padding|none|white-space|right/i;

export type LayoutOptions = RendererSettings & RendererOptions & { readonly newLine: string };

/** Walks the tags of a range once, with the open elements on a stack, and tells a `TextBuilder` what each does. */
export class Layout {
  private readonly rules: RenderRules;
  private readonly runs: RunWriter;
  private readonly lists: ListMarkers;
  private readonly unread: readonly Range[];
  private readonly open = new Frames();
  /** By name id, as they are needed. */
  private readonly blockStyles: (BlockStyle | undefined)[] = KNOWN_NAMES.map(() => undefined);
  private readonly page: TextBuilder;
  /** The page's builder, or that of the data table's cell that is open. */
  private builder: TextBuilder;
  private table: DataTable | null = null;
  /** Everything before this position has been written or dropped. */
  private pos = 0;

  constructor(
    private readonly parsed: Parsed,
    private readonly options: LayoutOptions,
    private readonly startTagAt: (row: number) => StartTag,
    private readonly keepsSpans: boolean,
  ) {
    this.rules = RENDER_RULES[parsed.grammar.dialect.name];
    this.runs = new RunWriter(parsed, options.convertNonBreakingSpaces, this.rules.tidyLines);
    this.lists = new ListMarkers(parsed, options.listBullets, this.rules.readsPresentation);
    this.unread = unreadRanges(parsed);
    this.builder = this.page = new TextBuilder(options, this.rules, keepsSpans);
  }

  render(begin: number, end: number): SpannedText {
    const { tags, elements } = this.parsed.tables;
    this.pos = begin;
    const first = firstTagFrom(tags, begin);
    for (let row = first; row < tags.count && tags.begin[row] < end; row++) {
      const isSkipped = tags.begin[row] < this.pos;
      if (!isSkipped) this.advanceTo(tags.begin[row]);
      if (tags.end[row] > this.pos) this.pos = tags.end[row];
      const flags = tags.flags[row];
      if (!(flags & TagFlag.Server)) this.runs.isRaw = this.rules.readsPresentation && startsRawText(this.parsed, row);
      if (isSkipped || flags & TagFlag.EndTag) continue;
      if (flags & TagFlag.Server) this.pos = Math.max(this.pos, this.endOf(row));
      if (!(flags & TagFlag.Normal)) continue;
      // In the jericho dialect what descends from a dropped element has no effect, even where its text shows.
      const parent = elements.parent[row];
      if (parent < first || this.rules.tidyLines || parent === this.open.row) this.enter(row);
    }
    this.advanceTo(end);
    while (this.open.depth > 0) this.leave();
    return this.page.finish();
  }

  /** Ends the elements that are over, and writes the text up to the next tag. */
  private advanceTo(pos: number): void {
    this.leaveEnded();
    if (this.unread.length > 0)
      forEachPart(this.pos, pos, this.unread, (begin, end) => this.runs.write(this.builder, begin, end));
    else if (this.pos < pos) this.runs.write(this.builder, this.pos, pos);
    this.pos = Math.max(this.pos, pos);
    this.leaveEnded();
  }

  /** An element that reaches past its parent keeps the parent open, so each character is written once. */
  private leaveEnded(): void {
    while (this.open.end <= this.pos) this.leave();
  }

  private leave(): void {
    const { row, role, outerIndent, outerWhiteSpace, bottomMargin, finish } = this.open;
    this.open.pop();
    this.runs.whiteSpace = outerWhiteSpace;
    if (role & Role.List) this.lists.leave();
    else if (role & Role.ListItem) this.builder.endItem(this.parsed.tables.tags.begin[row]);
    else finish?.();
    if (bottomMargin !== NONE) {
      this.builder.blockEdge(bottomMargin);
      this.builder.indent = outerIndent;
    }
    if (role & Role.SetOff) this.builder.addedSpace();
  }

  private endOf(row: number): number {
    const { tags, elements } = this.parsed.tables;
    const runsOn =
      this.rules.readsPresentation && elements.ending[row] === Ending.Missing && tags.flags[row] & TagFlag.TextOnly;
    return runsOn ? textOnlyEnd(this.parsed, row) : elements.end[row];
  }

  /**
   * Drops an element, but not the text that follows the end of its parent. In the jericho dialect each ancestor that
   * ends by then is left, and text goes on where the outermost of them ends.
   */
  private skip(row: number): void {
    const { open, pos: tagEnd } = this;
    this.pos = Math.max(tagEnd, this.endOf(row));
    if (this.rules.tidyLines) this.pos = Math.max(tagEnd, Math.min(this.pos, open.end));
    else {
      while (open.depth > 0 && contentEnd(this.parsed.tables, open.row) <= this.pos) {
        this.pos = Math.max(tagEnd, open.end);
        this.leave();
      }
    }
  }

  private enter(row: number): void {
    const { options, rules } = this;
    const role = bitsOf(rules.roles, this.parsed.tables.tags.name[row]);
    const style = role & Role.Block || rules.readsPresentation ? this.styleOf(row) : null;
    if (this.isHidden(row, style)) return this.skip(row);
    if (role & Role.SetOff) this.builder.addedSpace();
    if (role & Role.Dropped || options.excludeElement?.(this.startTagAt(row))) return this.skip(row);
    if (role & Role.AlternateText) {
      this.writeAlternateText(row);
      return this.skip(row);
    }
    if (role & Role.LineBreak) return this.builder.lineBreak();

    const frame = this.open;
    frame.push(row, this.endOf(row), role, this.builder.indent, this.runs.whiteSpace);
    if (role & Role.Block) this.enterBlock(frame, style);
    else if (role & Role.Cell) frame.finish = this.enterCell(row, style);
    else if (role & Role.Link && options.includeHyperlinkURLs) frame.finish = this.enterLink(row);
    else if (role & Role.Decorated && options.decorateFontStyles) frame.finish = this.enterDecorated(row);

    const whiteSpace = style && rules.readsPresentation ? WHITE_SPACE.get(style.get('white-space')) : undefined;
    this.runs.whiteSpace = whiteSpace ?? (role & Role.Preformatted ? WhiteSpace.Pre : frame.outerWhiteSpace);
  }

  private styleOf(row: number): Declarations | null {
    const style = attributeValue(this.parsed, row, 'style');
    return style !== null && STYLE_THAT_MATTERS.test(style) ? parseDeclarations(style) : null;
  }

  private isHidden(row: number, style: Declarations | null): boolean {
    if (!this.rules.readsPresentation || this.options.includeHidden) return false;
    return style?.get('display') === 'none' || hasAttribute(this.parsed, row, 'hidden');
  }

  private enterBlock(frame: Frames, style: Declarations | null): void {
    const { row, role } = frame;
    const { builder, options, parsed } = this;
    const { tags } = parsed.tables;
    if (role & Role.Row && this.table && builder === this.page) return this.table.startRow();
    const { topMargin, bottomMargin, indent } = (this.blockStyles[tags.name[row]] ??= this.blockStyleOf(row));
    let left = (style && spacing(style, 'left', this.rules.paddingIndents)) ?? (indent ? options.blockIndentSize : 0);
    if (role & Role.List) left += options.listIndentSize;
    const isStrayItem = role & Role.ListItem && this.lists.depth === 0;
    if (isStrayItem && this.rules.tidyLines) left += options.listIndentSize;

    builder.blockEdge((style && spacing(style, 'top')) ?? topMargin);
    builder.indent += left;
    frame.bottomMargin = (style && spacing(style, 'bottom')) ?? bottomMargin;

    if (role & Role.List) {
      this.lists.enter(row);
    } else if (role & Role.ListItem) {
      const markerIndent = builder.indent - (isStrayItem ? 0 : options.listIndentSize);
      builder.marker(this.lists.markerFor(row), markerIndent, options.listIndentSize, tags.begin[row], tags.end[row]);
    } else if (role & Role.Rule) {
      builder.rule(builder === this.page ? options.hrLineLength : 0, tags.begin[row], tags.end[row]);
    } else if (role & Role.Table && !this.table && this.isDataTable(row)) {
      const table = (this.table = new DataTable());
      frame.finish = () => {
        table.writeTo(builder, options.maxLineLength, options.tableCellSeparator);
        this.table = null;
      };
    } else if (role & Role.Preformatted && this.rules.tidyLines) {
      // A browser drops a line end that directly follows <pre>.
      this.pos += /^\r?\n?/.exec(parsed.text.slice(this.pos, this.pos + 2))![0].length;
    }
  }

  private blockStyleOf(row: number): BlockStyle {
    const name = KNOWN_NAMES[this.parsed.tables.tags.name[row]];
    const style = defaultBlockStyles(this.parsed.grammar.dialect.name)[name];
    const changes = this.options.blockStyles[name];
    return changes ? { ...style, ...changes } : style;
  }

  private isDataTable(row: number): boolean {
    const { tags, elements } = this.parsed.tables;
    if (['presentation', 'none'].includes(asciiLower(attributeValue(this.parsed, row, 'role') ?? '').trim()))
      return false;
    let hasHeader = false;
    for (let inner = row + 1; inner < elements.partner[row]; inner++) {
      if (tags.name[inner] === TABLE) return false;
      hasHeader ||= tags.name[inner] === TH;
    }
    return hasHeader;
  }

  private enterCell(row: number, style: Declarations | null): Frames['finish'] {
    const { table, page, options } = this;
    if (!table || this.builder !== page) {
      this.builder.cellEdge(options.tableCellSeparator);
      return null;
    }
    const span = (key: string): number => Math.max(parseInt(attributeValue(this.parsed, row, key) ?? '', 10) || 1, 1);
    const format: CellFormat = {
      isHeader: this.parsed.tables.tags.name[row] === TH,
      alignsRight:
        (style?.get('text-align') ?? asciiLower(attributeValue(this.parsed, row, 'align') ?? '')) === 'right',
      colspan: span('colspan'),
      rowspan: span('rowspan'),
    };
    const unwrapped = { maxLineLength: 0, newLine: '\n', includeFirstElementTopMargin: false };
    const cell = (this.builder = new TextBuilder(unwrapped, this.rules, this.keepsSpans));
    return () => {
      table.addCell(cell.finish(), format);
      this.builder = page;
    };
  }

  private enterLink(row: number): Frames['finish'] {
    const { builder, parsed, options, rules } = this;
    const { tags } = parsed.tables;
    let href = attributeValue(parsed, row, 'href');
    if (rules.comparesDecodedLinks) href &&= href.trim();
    const isScript = rules.comparesDecodedLinks && href !== null && matchesAt(href, 'javascript:', 0);
    const shown = href !== null && !isScript && isShownAddress(href) ? `<${href}>` : null;
    const address = options.renderHyperlinkURL ? options.renderHyperlinkURL(this.startTagAt(row), shown) : shown;
    if (!address) return null;

    const [begin, end] = [tags.end[row], contentEnd(parsed.tables, row)];
    const isRepeated =
      href !== null &&
      (rules.comparesDecodedLinks
        ? textRepeatsAddress(parsed, begin, end, href)
        : sourceRepeatsAddress(parsed.text.slice(begin, end), href));
    if (isRepeated) return this.replaceLinkText(row, address, address === shown);
    const wordsBefore = builder.wordCount;
    const write = (): void => builder.address(address, true, tags.begin[row], tags.end[row]);
    // The address of a link around a heading or a paragraph belongs on that text's line.
    return () => (rules.tidyLines && builder.wordCount > wordsBefore ? builder.beforeMargin(write) : write());
  }

  /** The link's text is its address, so the address stands in its place. */
  private replaceLinkText(row: number, address: string, hasBrackets: boolean): Frames['finish'] {
    const { builder, parsed } = this;
    const { text, grammar, tables } = parsed;
    const [begin, end] = [tables.tags.begin[row], tables.elements.end[row]];
    this.pos = contentEnd(tables, row);
    if (!this.rules.tidyLines) return () => builder.address(address, false, begin, end);
    const isSpaceAt = (pos: number): boolean => grammar.dialect.isSpace(text.charCodeAt(pos));
    if (isSpaceAt(tables.tags.end[row])) builder.space();
    builder.address(
      hasBrackets && isInAngleBrackets(text, begin, end) ? address.slice(1, -1) : address,
      false,
      begin,
      end,
    );
    if (isSpaceAt(this.pos - 1)) builder.space();
    return null;
  }

  private enterDecorated(row: number): Frames['finish'] {
    const { builder } = this;
    const { tags, names } = this.parsed.tables;
    const decoration = DECORATIONS[names[tags.name[row]]];
    builder.prefix(decoration, tags.begin[row], tags.end[row]);
    return () => builder.suffix(decoration, tags.begin[row], tags.end[row]);
  }

  private writeAlternateText(row: number): void {
    const { builder, options, parsed } = this;
    const { tags } = parsed.tables;
    if (!options.includeAlternateText || !hasAttribute(parsed, row, 'alt')) return;
    let alt = attributeValue(parsed, row, 'alt');
    if (this.rules.tidyLines) alt &&= alt.trim();
    const usual = alt ? `[${alt}]` : null;
    const text = options.renderAlternateText ? options.renderAlternateText(this.startTagAt(row), usual) : usual;
    if (!text) return;
    if (!this.rules.tidyLines) return this.runs.writeWord(builder, text, tags.begin[row], tags.end[row], '');
    text.split(/\s+/).forEach((word, at) => builder.word(word, tags.begin[row], tags.end[row], at > 0 ? ' ' : ''));
  }
}
