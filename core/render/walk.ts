import { bitsOf } from '../dialects/names.ts';
import { DECORATIONS, MAIL_RULES, RENDER_RULES, Role, type RenderRules } from '../dialects/rendering.ts';
import type { StartTag } from '../model/tag.ts';
import { contentEnd, firstTagFrom } from '../scan/lookup.ts';
import { attributeValue, hasAttribute, startsRawText, textOnlyEnd, type Parsed } from '../scan/parsed.ts';
import { Ending, NONE, TagFlag } from '../scan/tables.ts';
import type { Range } from '../text/range.ts';
import { Blocks } from './blocks.ts';
import { Builders } from './builders.ts';
import { Frames, type Finish } from './frames.ts';
import { HeaderTables } from './header-tables.ts';
import { parseDeclarations, type Declarations } from './inline-style.ts';
import { LinkWriter } from './link-writer.ts';
import { textBetween } from './links.ts';
import { computeBoxes, type Box } from './mail/boxes.ts';
import { dropFiller, isBlank } from './mail/characters.ts';
import { ContentTables } from './mail/content-tables.ts';
import { MailPageBuilder } from './mail/mail-builders.ts';
import { MailRunWriter } from './mail/mail-runs.ts';
import { RowPlanner } from './mail/row-plan.ts';
import { markScript } from './mail/scripts.ts';
import type { HidingCause, Omissions } from './omissions.ts';
import { usesMailRules, type LayoutOptions } from './options.ts';
import { TextBuilder } from './text-builder.ts';
import type { SpannedText } from './text-map.ts';
import { forEachPart, placeholderFor, RunWriter, unreadRanges, WHITE_SPACE, WhiteSpace } from './text-runs.ts';

/** Most style attributes set nothing that shows in plain text, and need not be parsed. */
const STYLE_THAT_MATTERS = /margin|padding|none|white-space|right/i;
const ENDS_STRIKE = Role.Block | Role.Cell | Role.LineBreak;

/** Walks the tags of a range once, with the open elements on a stack, and tells a `TextBuilder` what each does. */
export class TextWalk {
  private readonly rules: RenderRules;
  private readonly builders: Builders;
  private readonly runs: RunWriter;
  private readonly blocks: Blocks;
  private readonly links: LinkWriter;
  private readonly headerTables: HeaderTables;
  /** These three are `null` unless mail options ask for them. */
  private readonly boxes: readonly (Box | undefined)[] | null;
  private readonly mailRuns: MailRunWriter | null;
  private readonly contentTables: ContentTables | null = null;
  private readonly unread: readonly Range[];
  private readonly open = new Frames();
  /** Everything before this position has been written or dropped. */
  private pos: number;

  constructor(
    private readonly parsed: Parsed,
    private readonly range: Range,
    private readonly options: LayoutOptions,
    private readonly startTagAt: (row: number) => StartTag,
    keepsSpans: boolean,
    private readonly omissions: Omissions,
  ) {
    const isMail = usesMailRules(options);
    const rules = (this.rules = isMail ? MAIL_RULES : RENDER_RULES[parsed.grammar.dialect.name]);
    const page = isMail ? new MailPageBuilder(options, keepsSpans) : new TextBuilder(options, rules, keepsSpans);
    const builders = (this.builders = new Builders(page));
    this.boxes = isMail ? computeBoxes(parsed, options) : null;
    this.mailRuns = isMail ? new MailRunWriter(parsed, options, omissions) : null;
    this.runs = this.mailRuns ?? new RunWriter(parsed, options.convertNonBreakingSpaces, rules.tidyLines);
    this.blocks = new Blocks(parsed, options, rules, builders);
    this.links = new LinkWriter(parsed, options, rules, builders, omissions, startTagAt);
    this.headerTables = new HeaderTables(parsed, rules, builders, options.tableCellSeparator);
    if (options.tablesByContent) {
      const planner = new RowPlanner(parsed, this.boxes!, (row) => this.links.showsAddress(row)).plan(range);
      this.contentTables = this.links.tables = new ContentTables(parsed, planner, builders, options.tableCellSeparator);
    }
    this.unread = unreadRanges(parsed);
    this.pos = range.begin;
  }

  render(): SpannedText {
    const { tags, elements } = this.parsed.tables;
    const { begin, end } = this.range;
    const first = firstTagFrom(tags, begin);
    for (let row = first; row < tags.count && tags.begin[row] < end; row++) {
      const isSkipped = tags.begin[row] < this.pos;
      if (!isSkipped) this.advanceTo(tags.begin[row]);
      if (tags.end[row] > this.pos) this.pos = tags.end[row];
      const flags = tags.flags[row];
      if (!(flags & TagFlag.Server)) this.runs.isRaw = this.rules.readsPresentation && startsRawText(this.parsed, row);
      if (isSkipped || flags & TagFlag.EndTag) continue;
      if (flags & TagFlag.Server) this.serverTag(row);
      if (!(flags & TagFlag.Normal)) continue;
      // In the jericho dialect what descends from a dropped element has no effect, even where its text shows.
      const parent = elements.parent[row];
      if (parent < first || this.rules.tidyLines || parent === this.open.row) this.enter(row);
    }
    this.advanceTo(end);
    while (this.open.depth > 0) this.leave();
    this.links.writeFootnotes();
    return this.builders.page.finish();
  }

  /** A server tag in text is dropped with its content, but for a template's output. A link around it is not empty. */
  private serverTag(row: number): void {
    const { begin, end } = this.parsed.tables.tags;
    const placeholder = placeholderFor(this.parsed, row);
    if (placeholder) this.runs.writeWord(this.builders.current, placeholder, begin[row], end[row], '');
    this.pos = Math.max(this.pos, this.endOf(row));
    this.builders.shownElsewhere++;
  }

  /** Ends the elements that are over, and writes the text up to the next tag. */
  private advanceTo(pos: number): void {
    this.leaveEnded();
    if (this.unread.length > 0) this.writeParts(pos);
    else if (this.pos < pos) this.runs.write(this.builders.current, this.pos, pos);
    this.pos = Math.max(this.pos, pos);
    this.leaveEnded();
  }

  /** Apart from `advanceTo`, so that its usual path makes no closure. */
  private writeParts(pos: number): void {
    forEachPart(this.pos, pos, this.unread, (begin, end) => this.runs.write(this.builders.current, begin, end));
  }

  /** An element that reaches past its parent keeps the parent open, so each character is written once. */
  private leaveEnded(): void {
    while (this.open.end <= this.pos) this.leave();
  }

  private leave(): void {
    const { open, builders, mailRuns } = this;
    const { row, role, outerIndent, outerWhiteSpace, bottomMargin, finish } = open;
    open.pop();
    this.runs.whiteSpace = outerWhiteSpace;
    if (mailRuns) {
      mailRuns.box = open.row === NONE ? undefined : this.boxes![open.row];
      if (role & ENDS_STRIKE || !mailRuns.box?.isStruck) mailRuns.endStrike();
    }
    finish?.();
    // Preformatted text has no space but its own, so none follows an address.
    if (role & Role.Link && outerWhiteSpace === WhiteSpace.Pre && !this.rules.tidyLines) builders.current.dropSpace();
    if (role & Role.List) this.blocks.lists.leave();
    else if (role & Role.ListItem) builders.current.endItem(this.parsed.tables.tags.begin[row]);
    if (bottomMargin !== NONE) {
      builders.current.blockEdge(bottomMargin);
      builders.current.indent = outerIndent;
    }
    if (role & Role.SetOff) builders.current.addedSpace();
  }

  private endOf(row: number): number {
    const box = this.boxes?.[row];
    if (box) return box.end;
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
    const { options, rules, builders, mailRuns, open: frame } = this;
    const box = this.boxes?.[row];
    const role = box ? box.role : bitsOf(rules.roles, this.parsed.tables.tags.name[row]);
    const readsInlineStyle = (role & Role.Block || rules.readsPresentation) && !options.readStyleSheets;
    const style = readsInlineStyle ? this.styleOf(row) : null;
    const hiddenBy = box ? box.hiddenBy : this.hiddenBy(row, style);
    if (hiddenBy) return this.skipHidden(row, role, hiddenBy);
    if (role & Role.SetOff) builders.current.addedSpace();
    if (role & Role.Dropped || options.excludeElement?.(this.startTagAt(row))) return this.skip(row);
    if (role & ENDS_STRIKE) mailRuns?.endStrike();
    if (role & Role.LineBreak) return builders.current.lineBreak();
    if (role & Role.AlternateText && !box) return this.writeAlternateText(row, role);

    const group = role & Role.Row ? this.contentTables?.startGroup(row) : null;
    if (group) {
      frame.push(frame.row, group.end, 0 as Role, 0, this.runs.whiteSpace);
      frame.onEnd(group.finish);
    }
    frame.push(row, this.endOf(row), role, builders.current.indent, this.runs.whiteSpace);
    if (role & (Role.Block | Role.Cell)) this.enterBlockOrCell(row, role, style, box);
    if (role & Role.Link && options.includeHyperlinkURLs && !box?.invisibleBox) this.enterLink(row, role);
    else if (role & Role.Decorated && options.decorateFontStyles) frame.onEnd(this.enterDecorated(row));
    if (mailRuns && box) {
      mailRuns.box = box;
      if (role & Role.AlternateText) this.writeAlternateText(row, role);
      else if (role & (Role.Superscript | Role.Subscript) && options.markSuperscripts) {
        frame.onEnd(markScript(this.parsed, row, box, builders.current));
      }
    }

    const declared = style && rules.readsPresentation ? WHITE_SPACE.get(style.get('white-space')) : undefined;
    const whiteSpace = box ? box.whiteSpace : declared;
    this.runs.whiteSpace = whiteSpace ?? (role & Role.Preformatted ? WhiteSpace.Pre : frame.outerWhiteSpace);
  }

  private styleOf(row: number): Declarations | null {
    const style = attributeValue(this.parsed, row, 'style');
    return style !== null && STYLE_THAT_MATTERS.test(style) ? parseDeclarations(style) : null;
  }

  private hiddenBy(row: number, style: Declarations | null): HidingCause | null {
    if (!this.rules.readsPresentation || this.options.includeHidden) return null;
    if (style?.get('display') === 'none') return 'display';
    return hasAttribute(this.parsed, row, 'hidden') ? 'hidden' : null;
  }

  private skipHidden(row: number, role: Role, cause: HidingCause): void {
    const { parsed, omissions, pos } = this;
    this.skip(row);
    if (!omissions.isWanted || role & Role.Dropped || isBlank(textBetween(parsed, pos, this.pos))) return;
    omissions.add(cause, parsed.tables.tags.begin[row], this.pos);
  }

  private enterBlockOrCell(row: number, role: Role, style: Declarations | null, box: Box | undefined): void {
    const { open: frame, contentTables, headerTables } = this;
    if (!(role & Role.Block)) {
      return frame.onEnd(contentTables ? contentTables.enterCell(row, box!) : headerTables.enterCell(row, style));
    }
    if (role & Role.Row && contentTables) frame.onEnd(contentTables.enterRow(row));
    else if (role & Role.Row && headerTables.startRow()) return;
    this.blocks.enter(frame, style, box);
    if (role & Role.Table && !contentTables) frame.onEnd(headerTables.enterTable(row));
    else if (role & Role.Preformatted && this.rules.tidyLines) {
      // A browser drops a line end that directly follows <pre>.
      this.pos += /^\r?\n?/.exec(this.parsed.text.slice(this.pos, this.pos + 2))![0].length;
    }
  }

  private enterLink(row: number, role: Role): void {
    this.open.onEnd(this.links.enter(row, role));
    if (this.links.replacesText) this.pos = contentEnd(this.parsed.tables, row);
  }

  private enterDecorated(row: number): Finish {
    const builder = this.builders.current;
    const { tags, names } = this.parsed.tables;
    const decoration = DECORATIONS[names[tags.name[row]]];
    builder.prefix(decoration, tags.begin[row], tags.end[row]);
    return () => builder.suffix(decoration, tags.begin[row], tags.end[row]);
  }

  /** Writes an element's `alt` in its place. */
  private writeAlternateText(row: number, role: Role): void {
    const { options, parsed, builders } = this;
    const begin = parsed.tables.tags.begin[row];
    const end = parsed.tables.tags.end[row];
    if (this.boxes?.[row]?.invisibleBox) return this.skip(row);
    builders.shownElsewhere++;
    if (options.includeAlternateText && hasAttribute(parsed, row, 'alt')) {
      let alt = attributeValue(parsed, row, 'alt');
      if (options.dropInvisibleCharacters) alt &&= dropFiller(alt);
      if (this.rules.tidyLines) alt &&= alt.trim();
      const usual = alt ? `[${alt}]` : null;
      const text = options.renderAlternateText ? options.renderAlternateText(this.startTagAt(row), usual) : usual;
      if (text) this.runs.writeAdded(builders.current, text, begin, end);
    } else if (options.includeAlternateText && role & Role.Image) this.omissions.add('no-alt', begin, end);
    this.skip(row);
  }
}
