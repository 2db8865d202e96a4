import { DOCUMENT_PARTS, ENDS_IN_SELECT, MIXED_FOREIGN, TABLE_FRAME, TABLE_PARTS } from '../dialects/elements.ts';
import { TypeIndex } from '../dialects/grammar.ts';
import { Fault } from '../scan/faults.ts';
import { contentEnd } from '../scan/lookup.ts';
import type { Parsed } from '../scan/parsed.ts';
import { Ending, NONE, TagFlag } from '../scan/tables.ts';
import { FRONT_MATTER } from '../templates/conventions.ts';
import { isAsciiSpace, skipBackWhile, skipWhile } from '../text/chars.ts';
import type { Range } from '../text/range.ts';
import type { TreeNode } from '../tree/node.ts';
import { Tree } from '../tree/tree.ts';
import { displayOf, Flow, type Display } from './display.ts';
import { Effect } from './effects.ts';
import { keptByEngine } from './kept.ts';
import { SheetEffects } from './style-sheets.ts';

/** What may become of the white space before a piece. */
export const enum Gap {
  /** Every character counts. */
  Kept,
  /** It shows as one space, so it may change, but not come or go. */
  Shown,
  Free,
}

/** A tag, or a text without the white space at its ends. The last piece is empty, and stands for the end. */
export interface Piece extends Range {
  /** `NONE` for text. */
  readonly row: number;
  flow: Flow;
  gap: Gap;
}

interface Box extends Display {
  readonly isInSelect: boolean;
  /** The start tag of the table that moves what stands here out to its front. */
  readonly table: Piece | null;
}

const ROOT: Box = { flow: Flow.Break, keepsSpace: false, isInSelect: false, table: null };
const FORM_FEED = 0x0c;
const isCollapsible = (code: number): boolean => isAsciiSpace(code) && code !== FORM_FEED;

const CONDITIONAL = /^<!(?:--(?:<!)?)?\[(?:if|endif)\b/i;
const REVEALED_END = /<!\[endif\]/i;

/** Asks a browser's tree about each tag, as only a tag that it obeys ends a line. */
class PieceReader {
  readonly pieces: Piece[] = [];
  private readonly tree: Tree;
  private readonly boxes = new Map<TreeNode, Box>();
  /** The element that holds what is being read. */
  private holder: TreeNode;
  /** In XML and SVG, the start tags of elements that have text of their own. */
  private readonly holdsText = new Set<number>();
  private readonly sheets: SheetEffects;
  private lastRevealedEnd = NONE;
  private isRevealed = false;
  private isInHead = false;
  private hasContent = false;
  /** The stretches to keep that are still to come, the next one last, and where those that have begun end. */
  private readonly kept: Range[];
  private keptUntil = NONE;

  constructor(private readonly parsed: Parsed) {
    const { text, tables } = parsed;
    this.tree = new Tree(parsed);
    this.holder = this.tree.holders[0];
    const { count, begin, end, flags } = tables.tags;
    this.kept = keptByEngine(parsed).reverse();
    this.sheets = new SheetEffects(parsed);
    if (DOCUMENT_PARTS.names.some((name) => this.sheets.effectsOn(NONE, name) & Effect.KeepsSpace))
      this.keptUntil = Infinity;
    for (let row = 0; row < count; row++) {
      if (begin[row] + 2 < end[row] && text[begin[row] + 1] === '!' && REVEALED_END.test(this.headOf(row)))
        this.lastRevealedEnd = row;
      const next = row + 1 < count ? begin[row + 1] : text.length;
      const hasText = skipWhile(text, end[row], isCollapsible, next) < next;
      if (hasText || tables.tags.type[row] === TypeIndex.Cdata || flags[row] & TagFlag.Server)
        this.holdsText.add(this.elementAfter(row));
    }
  }

  read(): Piece[] {
    const { text, tables } = this.parsed;
    const { tags, faults } = tables;
    let pos = text.startsWith('\ufeff') ? 1 : 0;
    const frontMatter = FRONT_MATTER.exec(text)?.[0];
    if (frontMatter) pos = this.add(pos, frontMatter.length, NONE, Flow.Code).end;
    for (let row = 0; row < tags.count; row++) {
      if (tags.begin[row] < pos) continue;
      this.holder = this.tree.holders[row];
      this.addText(pos, tags.begin[row]);
      this.addTag(row);
      pos = tags.end[row];
    }
    this.holder = this.tree.holders[tags.count];
    // A tag that the end of the text cuts off is no text.
    const isCutOff = faults.count > 0 && faults.code[faults.count - 1] === Fault.EofInTag;
    this.addText(pos, isCutOff ? faults.begin[faults.count - 1] : text.length);
    if (isCutOff) this.add(Math.max(pos, faults.begin[faults.count - 1]), text.length, NONE, Flow.Code);
    this.add(text.length, text.length, NONE, Flow.Break);
    return this.pieces;
  }

  private add(begin: number, end: number, row: number, flow: Flow): Piece {
    const data = this.boxOf(this.holder);
    // What a table moves out joins the text before the table.
    const isMovedOut =
      data.table && (flow === Flow.Text || !TABLE_FRAME.hasId(this.holder.name)) && data.flow !== Flow.Invisible;
    const followsMovedText = data.table && this.pieces.at(-1)!.flow === Flow.Text;
    if (isMovedOut) data.table.flow = Flow.Inline;
    while (this.kept.length > 0 && this.kept.at(-1)!.begin <= begin)
      this.keptUntil = Math.max(this.keptUntil, this.kept.pop()!.end);
    const isInKept = (this.pieces.at(-1)?.end ?? 0) <= this.keptUntil;
    const isKept = isInKept || data.keepsSpace || this.isRevealed || isMovedOut || followsMovedText;
    const piece = { begin, end, row, flow, gap: isKept ? Gap.Kept : Gap.Shown };
    this.pieces.push(piece);
    return piece;
  }

  private addText(from: number, to: number): void {
    const { text } = this.parsed;
    const begin = skipWhile(text, from, isCollapsible, to);
    if (begin >= to) return;
    const isInvisible = this.boxOf(this.holder).flow === Flow.Invisible;
    this.add(begin, skipBackWhile(text, to, isCollapsible, begin), NONE, isInvisible ? Flow.Invisible : Flow.Text);
    if (!isInvisible) [this.hasContent, this.isInHead] = [true, false];
  }

  private addTag(row: number): void {
    const { tags, names } = this.parsed.tables;
    const flags = tags.flags[row];
    const piece = this.add(tags.begin[row], tags.end[row], row, Flow.Inline);
    const name = names[tags.name[row]];
    if (flags & TagFlag.Server) piece.flow = Flow.Code;
    else if (!(flags & TagFlag.Normal)) piece.flow = this.flowOfDeclaration(row);
    else if (DOCUMENT_PARTS.has(name) && !this.holder.isForeign && !this.tree.nodeOf[row]?.isForeign) {
      piece.flow = this.hasContent ? Flow.Invisible : Flow.Break;
      this.isInHead = !this.hasContent && name !== 'body';
      if (!(flags & TagFlag.EndTag) && this.displayOf(row, name).keepsSpace) this.keptUntil = Infinity;
    } else if (flags & TagFlag.EndTag) piece.flow = this.endTag(row, name);
    else piece.flow = this.startTag(piece, name);
  }

  private flowOfDeclaration(row: number): Flow {
    const { type, end } = this.parsed.tables.tags;
    if (type[row] === TypeIndex.Doctype && !this.hasContent) {
      this.isInHead = true;
      return Flow.Break;
    }
    if (type[row] === TypeIndex.Cdata) return Flow.Inline;
    const head = this.headOf(row);
    if (!CONDITIONAL.test(head)) return Flow.Invisible;
    const tail = this.parsed.text.slice(Math.max(0, end[row] - 16), end[row]);
    this.isRevealed = row < this.lastRevealedEnd && !REVEALED_END.test(tail);
    // Outlook shows what a conditional comment holds.
    return this.isInHead ? Flow.Invisible : Flow.Inline;
  }

  /** The parts of the document and implied elements have the box of their parent. */
  private boxOf(node: TreeNode | null): Box {
    while (node && !this.boxes.has(node)) node = node.parent;
    return node ? this.boxes.get(node)! : ROOT;
  }

  private startTag(piece: Piece, name: string): Flow {
    const { row } = piece;
    const { tags } = this.parsed.tables;
    const node = this.tree.nodeOf[row]!;
    const { isForeign } = node;
    const outer = this.boxOf(node.parent);
    if (node.isDropped) return Flow.Inline;
    if (!isForeign && name === 'form' && outer.table) return Flow.Invisible;

    let { flow, keepsSpace } = this.displayOf(row, name);
    if (isForeign) {
      // The root of an XML document is no inline picture.
      flow = node.parent!.isForeign || node.depth === 1 ? Flow.Break : Flow.Inline;
      keepsSpace ||= MIXED_FOREIGN.includes(name) || this.holdsText.has(row);
    } else if (ENDS_IN_SELECT.has(name) && outer.isInSelect) flow = Flow.Break;
    else if (name === 'noscript' && this.isInHead) flow = Flow.Break;
    else if (flow !== Flow.Invisible) [this.hasContent, this.isInHead] = [true, false];

    // A browser may reopen an inline element after the block that ended it.
    const isReopened = flow === Flow.Inline && !isForeign && !(tags.flags[row] & TagFlag.TextOnly);
    if (keepsSpace && isReopened) this.keptUntil = Math.max(this.keptUntil, this.contentEndOf(row));

    const isInFrame = TABLE_FRAME.has(name) || name === 'colgroup' || !TABLE_PARTS.has(name);
    const table =
      name === 'table' ? piece : isInFrame && (flow !== Flow.Break || TABLE_PARTS.has(name)) ? outer.table : null;
    if (outer.table && flow === Flow.Inline && !TABLE_PARTS.has(name)) outer.table.flow = Flow.Inline;
    const isInSelect = outer.isInSelect || name === 'select';
    this.boxes.set(node, { flow, keepsSpace: keepsSpace || outer.keepsSpace, isInSelect, table });
    return flow;
  }

  private endTag(row: number, name: string): Flow {
    const ended = this.tree.nodeOf[row];
    if (ended) return this.boxOf(ended).flow;
    // The start tag of a template's table or row may be in another file.
    return (name === 'table' || TABLE_PARTS.has(name)) && this.parsed.grammar.language ? Flow.Break : Flow.Inline;
  }

  private displayOf(row: number, name: string): Display {
    return displayOf(this.parsed, row, this.sheets.effectsOn(row, name));
  }

  /** The start tag of the element that holds what follows a tag. */
  private elementAfter(row: number): number {
    const { tags, elements } = this.parsed.tables;
    if (row > 0 && tags.flags[row] & TagFlag.Server) row--;
    if (tags.flags[row] & TagFlag.EndTag) return elements.parent[elements.partner[row]];
    return elements.end[row] > tags.end[row] ? row : elements.parent[row];
  }

  private contentEndOf(row: number): number {
    const { text, tables } = this.parsed;
    return tables.elements.ending[row] === Ending.Missing ? text.length : contentEnd(tables, row);
  }

  private headOf(row: number): string {
    const { begin, end } = this.parsed.tables.tags;
    return this.parsed.text.slice(begin[row], Math.min(end[row], begin[row] + 16));
  }
}

/** The tags and texts of a document, and what may become of the white space between them. */
export function piecesOf(parsed: Parsed, breaksEverywhere: boolean): Piece[] {
  const pieces = new PieceReader(parsed).read();
  if (breaksEverywhere) for (const piece of pieces) if (piece.flow === Flow.Inline) piece.flow = Flow.Break;
  let touchesBreak = true;
  for (const piece of pieces) {
    if (touchesBreak && piece.gap === Gap.Shown) piece.gap = Gap.Free;
    if (piece.flow !== Flow.Invisible) touchesBreak = piece.flow === Flow.Break;
  }
  for (let at = pieces.length - 1; at >= 0; at--) {
    const piece = pieces[at];
    if (piece.flow !== Flow.Invisible) touchesBreak = piece.flow === Flow.Break;
    if (touchesBreak && piece.gap === Gap.Shown) piece.gap = Gap.Free;
  }
  return pieces;
}
