import { Cascade } from '../../css/cascade.ts';
import { NO_STYLE, type Style } from '../../css/properties.ts';
import { bitsOf } from '../../dialects/names.ts';
import { MAIL_RULES, Role } from '../../dialects/rendering.ts';
import { attributeValue, type Parsed } from '../../scan/parsed.ts';
import { NONE } from '../../scan/tables.ts';
import type { TreeNode } from '../../tree/node.ts';
import type { Tree } from '../../tree/tree.ts';
import type { SymbolFont } from '../characters.ts';
import type { RendererSettings } from '../options.ts';
import { WHITE_SPACE } from '../runs.ts';
import { Box, inherits, pixels, TABULAR } from './box.ts';
import { Hiding } from './hiding.ts';
import { withQuotation } from './quotations.ts';

const SYMBOL_FONT = /^\s*(wingdings|symbol)\s*(?:,|$)/i;
const STRUCTURE = Role.Block | Role.Cell | Role.Row | Role.Table | Role.ListItem;

/** The role that `display` gives an element in place of its usual one. */
function displayed(role: Role, style: Style): Role {
  if (role & (Role.Dropped | Role.LineBreak | Role.Rule)) return role;
  const display = style.display;
  const content = role & ~STRUCTURE;
  const asBlock = content | Role.Block | (role & (Role.Table | Role.Row | Role.ListItem));
  switch (display) {
    case 'block':
    case 'flow-root':
    case 'list-item':
    case 'flex':
    case 'grid':
      return asBlock;
    case 'table':
      return content | Role.Block | Role.Table;
    case 'table-row':
      return content | Role.Block | Role.Row;
    case 'table-cell':
      return role & (Role.AlternateText | Role.List) ? role : (content & ~Role.Quotation) | Role.Cell;
    case 'inline':
    case 'contents':
      // A browser wraps the rows and cells of such a table in a new one.
      return role & (TABULAR | Role.List) ? role : content & ~Role.Quotation;
    case 'inline-block':
    case 'inline-flex':
    case 'inline-grid':
    case 'inline-table':
      return role & (TABULAR | Role.List | Role.Quotation) ? role : content | Role.SetOff;
    default:
      return style.float === 'left' || style.float === 'right' ? role | Role.SetOff : role;
  }
}

function aligned(role: Role, style: Style): Role {
  const align = role & STRUCTURE ? undefined : style['vertical-align'];
  if (align === 'super') return (role & ~Role.Subscript) | Role.Superscript;
  return align === 'sub' ? (role & ~Role.Superscript) | Role.Subscript : role;
}

/** In Markdown a heading, a list or a table stays one however it is laid out. A style can only part words, or mark them. */
function inMarkdown(usual: Role, parent: Box, style: Style): Role {
  let role = usual;
  if (!(usual & STRUCTURE)) {
    const shown = displayed(usual, style) | parent.childRole;
    role |= shown & Role.Block ? Role.Block : shown & (Role.Cell | Role.SetOff) ? Role.SetOff : 0;
  }
  const [weight, slant, line] = [style['font-weight'], style['font-style'], style['text-decoration-line']];
  const set = (bit: Role, isOn: boolean): number => (role = isOn ? role | bit : role & ~bit);
  if (!inherits(weight)) set(Role.Strong, weight === 'bold' || weight === 'bolder' || (pixels(weight) ?? 0) >= 600);
  if (!inherits(slant)) set(Role.Emphasis, slant === 'italic' || slant === 'oblique');
  if (line !== undefined) set(Role.Struck, line === 'line-through');
  return aligned(role, style);
}

/** Computes the boxes of a document, one element after the other. */
class BoxBuilder {
  private readonly cascade: Cascade;
  private readonly hiding: Hiding;
  private readonly isMarkdown: boolean;
  /** By role. Markdown asks little of a box, so most elements of a page share one of these. Their ranges mean nothing. */
  private readonly plainBoxes = new Map<Role, Box>();

  constructor(
    private readonly parsed: Parsed,
    tree: Tree,
    private readonly options: RendererSettings,
  ) {
    this.cascade = new Cascade(parsed, tree, options.readStyleSheets);
    this.isMarkdown = options.format === 'markdown';
    this.hiding = new Hiding(parsed, options.readStyleSheets || this.isMarkdown, tree.isQuirks);
  }

  build(node: TreeNode, index: number, parent: Box): Box {
    const { options } = this;
    const style = this.cascade.styleOf(node, index);
    const role = this.roleOf(node, parent, style);
    if (this.isMarkdown && style === NO_STYLE && this.isPlain(node, role, parent)) return this.plainBox(role);
    const box = new Box(node.row === NONE ? parent.begin : this.parsed.tables.tags.begin[node.row], node.end);
    box.role = role;
    if (style !== NO_STYLE) box.whiteSpace = WHITE_SPACE.get(style['white-space'] as string);
    if (style !== NO_STYLE || !this.isMarkdown) this.readSpacing(box, node.row, parent, style);
    this.readText(box, node.row, parent, style);
    if ((options.readStyleSheets || this.isMarkdown) && (style.display === 'flex' || style.display === 'grid')) {
      const isRow = style.display === 'flex' && !String(style['flex-direction']).startsWith('column');
      box.childRole = isRow && !(box.role & (Role.List | Role.ListItem | Role.Table)) ? Role.Cell : Role.Block;
      if (box.childRole === Role.Cell && !this.isMarkdown) box.role |= Role.Row;
    }
    if (!options.includeHidden) this.hiding.read(box, node, parent, style);
    return box;
  }

  /** Whether neither an attribute nor the parent has a say in the box of an element without a style. */
  private isPlain(node: TreeNode, role: Role, parent: Box): boolean {
    const inheritsNothing =
      !parent.alignsRight && !parent.symbolFont && !parent.listStyle && !parent.isStruck && !parent.textHider;
    return (
      inheritsNothing &&
      !(role & (Role.Font | Role.Struck)) &&
      !(role & STRUCTURE && this.attribute(node.row, 'align')) &&
      !this.hiding.causeInMarkup(node)
    );
  }

  private plainBox(role: Role): Box {
    let box = this.plainBoxes.get(role);
    if (box) return box;
    this.plainBoxes.set(role, (box = new Box(0, 0)));
    box.role = role;
    return box;
  }

  private attribute(row: number, key: string): string | null {
    return row === NONE ? null : attributeValue(this.parsed, row, key);
  }

  private number(row: number, key: string): number | null {
    const text = this.attribute(row, key);
    return text === null || !/^\s*\d/.test(text) ? null : parseFloat(text);
  }

  private roleOf(node: TreeNode, parent: Box, style: Style): Role {
    const { readStyleSheets, keepAllLinks, markQuotations, markRuby } = this.options;
    let role: Role = bitsOf(MAIL_RULES.roles, node.name);
    if (!markRuby) role &= ~Role.RubyText;
    else if (role & Role.RubyBracket) role |= Role.Dropped;
    if (markQuotations && node.row !== NONE) role = withQuotation(this.parsed, node, role);
    if ((role & Role.NoScript && readStyleSheets) || (role & Role.ImageMap && keepAllLinks)) role &= ~Role.Dropped;
    if (this.isMarkdown) return style === NO_STYLE && !parent.childRole ? role : inMarkdown(role, parent, style);
    if (readStyleSheets) role = displayed(role, style);
    if (
      parent.childRole &&
      !(role & ((STRUCTURE & ~Role.Block) | Role.List | Role.Quotation | Role.Rule | Role.LineBreak))
    ) {
      role = (role & ~Role.Block) | parent.childRole;
    }
    return aligned(role, style);
  }

  private readSpacing(box: Box, row: number, parent: Box, style: Style): void {
    box.cellPadding = box.role & Role.Table ? (this.number(row, 'cellpadding') ?? 0) : parent.cellPadding;
    const padding = box.role & Role.Cell ? box.cellPadding : 0;
    box.paddingTop = pixels(style['padding-top']) ?? padding;
    box.paddingBottom = pixels(style['padding-bottom']) ?? padding;
    box.marginTop = pixels(style['margin-top']);
    box.marginBottom = pixels(style['margin-bottom']);
    box.marginLeft = pixels(style['margin-left']);
    box.height = pixels(style.height) ?? (box.role & TABULAR ? this.number(row, 'height') : null);
  }

  private readText(box: Box, row: number, parent: Box, style: Style): void {
    const { role } = box;
    const align =
      style['text-align'] ?? (role & STRUCTURE && !(role & Role.Table) ? this.attribute(row, 'align') : null);
    box.alignsRight = align ? /right|end/i.test(align as string) : parent.alignsRight && !(role & Role.Table);
    const family = style['font-family'] ?? (role & Role.Font ? this.attribute(row, 'face') : null) ?? undefined;
    box.symbolFont = inherits(family)
      ? parent.symbolFont
      : ((SYMBOL_FONT.exec(family as string)?.[1].toLowerCase() ?? null) as SymbolFont | null);
    // A browser's own style sheet gives each list its kind of marker, so only items inherit one.
    const marker = style['list-style-type'];
    box.listStyle = !inherits(marker) ? (marker as string) : role & Role.List ? undefined : parent.listStyle;
    const line = style['text-decoration-line'];
    box.isStruck = parent.isStruck || (line === undefined ? (role & Role.Struck) !== 0 : line === 'line-through');
  }
}

/** The box of each element, by the row of its start tag. */
export function computeBoxes(parsed: Parsed, tree: Tree, options: RendererSettings): (Box | undefined)[] {
  const builder = new BoxBuilder(parsed, tree, options);
  const boxes = Array<Box | undefined>(parsed.tables.tags.count).fill(undefined);
  const ancestors = [new Box(0, parsed.text.length)];
  tree.nodes.forEach((node, index) => {
    const box = (ancestors[node.depth] = builder.build(node, index, ancestors[node.depth - 1]));
    if (node.row !== NONE) boxes[node.row] = box;
  });
  return boxes;
}
