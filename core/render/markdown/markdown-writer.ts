import { CELLS } from '../../dialects/elements.ts';
import { knownNameId } from '../../dialects/names.ts';
import { Role } from '../../dialects/rendering.ts';
import { attributeValue } from '../../scan/parsed.ts';
import { asciiLower } from '../../text/chars.ts';
import type { Tree } from '../../tree/tree.ts';
import type { Frames } from '../frames.ts';
import { toggleMarkOf } from '../stand-ins.ts';
import type { Box } from '../styling/box.ts';
import type { SpannedText } from '../text-map.ts';
import type { Rendering, Writer } from '../writer.ts';
import { Blocks, type BlockKind } from './blocks.ts';
import { CodeBlock, languageOf } from './code-block.ts';
import { Inlines } from './inlines.ts';
import { Marks } from './marks.ts';
import { type Leaf } from './pieces.ts';
import { PipeTable, type Alignment } from './pipe-table.ts';
import { joined, spell } from './spell.ts';
import { Structure } from './structure.ts';
import { holdsData } from './table-kinds.ts';
import { Words } from './words.ts';
import { wordItemAt } from './word-lists.ts';

const [THEAD, TFOOT] = ['thead', 'tfoot'].map(knownNameId);
const NOTHING: SpannedText = { text: '', spans: [] };

/** Writes CommonMark, with GitHub's tables, task lists and strike-through. */
export class MarkdownWriter implements Writer {
  private readonly open: Frames;
  private readonly blocks: Blocks;
  private readonly structure: Structure;
  private readonly inlines: Inlines;
  private readonly words: Words;
  private readonly marks: Marks;
  /** The heading or cell that is open. Blocks in one are only lines of it. */
  private oneLine: 'heading' | 'cell' | null = null;
  /** Whether that is a heading or a header, which is bold anyway. */
  private isBold = false;
  private table: PipeTable | null = null;
  /** Whether the text that is being collected is directly in a `p`. */
  private isInParagraph = false;

  constructor(
    private readonly rendering: Rendering,
    private readonly tree: Tree,
    private readonly boxes: readonly (Box | undefined)[],
  ) {
    const { open, options, keepsSpans, parsed } = rendering;
    this.open = open;
    this.blocks = new Blocks(options.newLine, keepsSpans);
    this.structure = new Structure(parsed, this.blocks);
    this.inlines = new Inlines(keepsSpans);
    this.words = new Words(rendering, this.inlines, () => this.lineBreak());
    this.marks = new Marks(rendering, this.inlines, (text, row) => this.words.writeAdded(text, row));
  }

  text(begin: number, end: number, isRaw: boolean): void {
    this.words.write(begin, end, isRaw, this.open.row < 0 ? undefined : this.boxes[this.open.row]);
  }

  code(row: number, placeholder: string | null): void {
    if (placeholder) this.words.writeVerbatim(placeholder, row);
  }

  /** Two in a row end the paragraph. */
  lineBreak(): void {
    if (this.words.codeBlock) this.words.codeBlock.lineBreak();
    else if (this.inlines.breaks > 0 && !this.oneLine) this.endText();
    else this.inlines.lineBreak();
  }

  gap(): void {
    this.inlines.space();
  }

  replaced(row: number, role: Role): void {
    if (this.boxes[row]!.invisibleBox || this.words.codeBlock || this.words.isMuted(row)) return;
    const { options, parsed } = this.rendering;
    const { current } = this.structure;
    const toggle = options.markCheckboxes && !(role & Role.Image) ? toggleMarkOf(parsed, row) : null;
    if (!toggle) this.marks.image(row, role);
    else if (toggle[0] === '[' && current.list && current.prefix === null && this.inlines.isEmpty && !this.oneLine)
      current.task = toggle;
    else this.words.writeAdded(toggle, row);
    if (role & Role.SetOff) this.gap();
  }

  beforeRow(): void {}

  block(): void {
    const { open, structure } = this;
    const { row, role } = open;
    this.blockEdge();
    if (this.words.codeBlock) return;
    // A line cannot hold a code block, but the code keeps its typeface.
    if (this.oneLine) return open.onEnd(role & Role.Preformatted ? this.words.enterCode() : null);
    if (role & Role.Heading) this.heading();
    else if (role & Role.Preformatted) this.codeBlock();
    else if (role & Role.Rule) this.rule();
    else if (role & Role.List) open.onEnd(structure.list(row));
    else if (role & Role.ListItem) this.item();
    else if (role & Role.Quotation && this.rendering.options.markQuotations) open.onEnd(structure.quotation(row));
    else if (role & Role.Table) this.startTable();
    else if (role & Role.Row) this.table?.startRow(this.tree.nodeOf[row]!.parent!.name === TFOOT);
    else if (role & Role.Paragraph) this.paragraph();
  }

  cell(): void {
    const { open, table } = this;
    const { parsed, keepsSpans } = this.rendering;
    const { row, role } = open;
    this.blockEdge();
    if (!table || this.oneLine || !CELLS.hasId(parsed.tables.tags.name[row])) return;
    const attribute = (key: string): string => attributeValue(parsed, row, key) ?? '';
    const span = (key: string): number => Math.max(parseInt(attribute(key), 10) || 1, 1);
    const isHeader = (role & Role.Header) !== 0 || this.tree.nodeOf[row]!.parent!.parent?.name === THEAD;
    const alignment = this.boxes[row]!.alignsRight
      ? 'right'
      : ((/^(?:left|center)$/.exec(asciiLower(attribute('align')))?.[0] ?? null) as Alignment);
    this.collectLine('cell', isHeader, (leaf) =>
      table.addCell(
        { content: spell(this.inlines.take(), leaf, keepsSpans), isHeader, alignment },
        span('colspan'),
        span('rowspan'),
      ),
    );
  }

  quotation(): void {
    this.blockEdge();
    if (this.oneLine || this.words.codeBlock) return;
    this.open.onEnd(this.structure.quotation(this.open.row));
    this.open.onEnd(() => this.endText());
  }

  link(): boolean {
    const isShown = this.rendering.options.includeHyperlinkURLs && !this.boxes[this.open.row]!.invisibleBox;
    if (isShown && !this.words.codeBlock) this.marks.link();
    return false;
  }

  mark(): void {
    const { open, words } = this;
    if (words.codeBlock) return;
    this.marks.emphasis(this.isBold);
    if (open.role & Role.Code) open.onEnd(words.enterCode());
    if (open.role & Role.RubyText) open.onEnd(words.enterBrackets(open.row));
  }

  leave(): void {
    const { role, finish } = this.open;
    // A link that is a block may still have to write its label, and a list must not end before its text is written.
    if (role & (Role.Block | Role.Cell) && !(role & Role.Link)) this.blockEdge();
    finish?.();
    if (role & Role.Block && role & Role.Link) this.blockEdge();
    if (role & Role.SetOff) this.gap();
  }

  finish(): SpannedText {
    this.endText();
    return this.blocks.finish();
  }

  private blockEdge(): void {
    if (this.words.codeBlock) this.words.codeBlock.blockEdge();
    else if (this.oneLine) this.inlines.lineBreak();
    else this.endText();
  }

  private endText(): void {
    const { inlines } = this;
    if (inlines.isEmpty) return;
    const { current } = this.structure;
    const leaf = current.list && current.prefix === null ? 'item' : 'paragraph';
    this.write(this.isInParagraph ? 'paragraph' : 'text', spell(inlines.take(), leaf, this.rendering.keepsSpans));
  }

  private write(kind: BlockKind, content: SpannedText): void {
    const { current } = this.structure;
    // Only a paragraph can have a task's box.
    if (kind === 'closed' || kind === 'table') current.task = '';
    this.blocks.write(current, kind, content);
  }

  private paragraph(): void {
    const { open, isInParagraph } = this;
    const { parsed } = this.rendering;
    const item = wordItemAt(parsed, this.tree, open.row);
    if (item) {
      this.words.muted = item.marker;
      return open.onEnd(this.structure.wordItem(open.row, item));
    }
    // Google Docs puts the text of every item in such a paragraph.
    this.isInParagraph = !this.structure.current.list || attributeValue(parsed, open.row, 'role') !== 'presentation';
    open.onEnd(() => void (this.isInParagraph = isInParagraph));
  }

  private item(): void {
    const { open, structure } = this;
    const { row } = open;
    open.onEnd(structure.item(row, this.boxes[row]!.listStyle));
    // An item that has nothing in it at all still counts. One that only shows nothing is left out.
    if (this.tree.nodeOf[row]!.contentEnd === this.rendering.parsed.tables.tags.end[row]) this.write('closed', NOTHING);
  }

  private collectLine(leaf: 'heading' | 'cell', isBold: boolean, finish: (leaf: Leaf) => void): void {
    [this.oneLine, this.isBold] = [leaf, isBold];
    this.open.onEnd(() => {
      [this.oneLine, this.isBold] = [null, false];
      finish(leaf);
    });
  }

  private heading(): void {
    const { parsed, keepsSpans } = this.rendering;
    const { tags, names } = parsed.tables;
    const { row } = this.open;
    const hashes = '#'.repeat(Number(names[tags.name[row]][1]));
    const marker = { text: hashes, spans: keepsSpans ? [0, hashes.length, tags.begin[row], tags.end[row]] : [] };
    this.collectLine('heading', true, (leaf) => {
      if (!this.inlines.isEmpty)
        this.write('closed', joined([marker, ' ', spell(this.inlines.take(), leaf, keepsSpans)]));
    });
  }

  private codeBlock(): void {
    const { words, open } = this;
    const pre = this.tree.nodeOf[open.row]!;
    const block = (words.codeBlock = new CodeBlock(this.rendering.keepsSpans));
    open.onEnd(() => {
      words.codeBlock = null;
      if (!block.isBlank || (pre.lastChild && this.boxes[pre.lastChild.row]!.role & Role.Code))
        this.write('closed', block.fenced(languageOf(this.rendering.parsed, pre)));
    });
  }

  /** In a list, dashes could underline the text above or be taken for bullets. */
  private rule(): void {
    const { keepsSpans, parsed } = this.rendering;
    const { begin, end } = parsed.tables.tags;
    const { row } = this.open;
    const text = this.structure.current.list ? '___' : '---';
    this.write('closed', { text, spans: keepsSpans ? [0, text.length, begin[row], end[row]] : [] });
  }

  /** The caption, and what else stands in no cell, is written as it comes, and so before the table. */
  private startTable(): void {
    if (this.table || !holdsData(this.rendering, this.tree, this.boxes, this.tree.nodeOf[this.open.row]!)) return;
    const table = (this.table = new PipeTable());
    this.open.onEnd(() => {
      this.table = null;
      const content = table.spelt();
      if (content) this.write('table', content);
    });
  }
}
