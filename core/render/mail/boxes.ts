import { Cascade } from '../../css/cascade.ts';
import type { Style, Value } from '../../css/properties.ts';
import { bitsOf } from '../../dialects/names.ts';
import { MAIL_RULES, Role } from '../../dialects/rendering.ts';
import { attributeValue, hasAttribute, type Parsed } from '../../scan/parsed.ts';
import { NONE } from '../../scan/tables.ts';
import type { TreeNode } from '../../tree/node.ts';
import { Tree } from '../../tree/tree.ts';
import type { HidingCause } from '../omissions.ts';
import type { RendererSettings } from '../options.ts';
import { WHITE_SPACE, type WhiteSpace } from '../text-runs.ts';

/** What an element's style means for its text. Lengths are in pixels, and `null` where no style sets them. */
export class Box {
  role = 0 as Role;
  /** Why it is not seen, with all that it holds. */
  hiddenBy: HidingCause | null = null;
  /** The box whose `visibility`, or font size of zero, it has. A descendant can undo these. */
  invisibleBox: Box | null = null;
  sizelessBox: Box | null = null;
  /** What a flex or grid container makes of its children. */
  childRole = 0 as Role;
  whiteSpace: WhiteSpace | undefined = undefined;
  marginTop: number | null = null;
  marginBottom: number | null = null;
  marginLeft: number | null = null;
  paddingTop = 0;
  paddingBottom = 0;
  height: number | null = null;
  /** That of the table around it. */
  cellPadding = 0;
  alignsRight = false;
  isInWingdings = false;
  isStruck = false;

  constructor(
    readonly begin: number,
    readonly end: number,
  ) {}
}

const STRUCTURE = Role.Block | Role.Cell | Role.Row | Role.Table | Role.ListItem;
const TABULAR = Role.Table | Role.Row | Role.Cell;
const pixels = (value: Value | undefined): number | null => (typeof value === 'number' ? value : null);
const inherits = (value: Value | undefined): boolean => value === undefined || value === 'inherit' || value === 'unset';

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

/** Heights do not bind inline boxes, and the parts of a table grow with their content. */
function isClipped({ role, paddingTop, paddingBottom }: Box, style: Style): boolean {
  if (style.height !== 0 && style['max-height'] !== 0) return false;
  if (pixels(style['min-height']) || paddingTop + paddingBottom > 0) return false;
  if (!['hidden', 'clip', 'auto', 'scroll'].includes(style['overflow-y'] as string)) return false;
  if (role & TABULAR) return style.display === 'block' || style.display === 'inline-block';
  return (role & (Role.Block | Role.SetOff | Role.AlternateText)) !== 0;
}

/** Computes the boxes of a document, one element after the other. */
class BoxBuilder {
  private readonly cascade: Cascade;

  constructor(
    private readonly parsed: Parsed,
    tree: Tree,
    private readonly options: RendererSettings,
  ) {
    this.cascade = new Cascade(parsed, tree, options.readStyleSheets);
  }

  build(node: TreeNode, index: number, parent: Box): Box {
    const { options } = this;
    const style = this.cascade.styleOf(node, index);
    const box = new Box(node.row === NONE ? parent.begin : this.parsed.tables.tags.begin[node.row], node.end);
    box.role = this.roleOf(node, parent, style);
    box.whiteSpace = WHITE_SPACE.get(style['white-space'] as string);
    this.readSpacing(box, node.row, parent, style);
    this.readText(box, node.row, parent, style);
    if (options.readStyleSheets && (style.display === 'flex' || style.display === 'grid')) {
      const isRow = style.display === 'flex' && !String(style['flex-direction']).startsWith('column');
      box.childRole = isRow && !(box.role & (Role.List | Role.ListItem | Role.Table)) ? Role.Cell : Role.Block;
      if (box.childRole === Role.Cell) box.role |= Role.Row;
    }
    if (!options.includeHidden) this.readHiding(box, node.row, parent, style);
    return box;
  }

  private attribute(row: number, key: string): string | null {
    return row === NONE ? null : attributeValue(this.parsed, row, key);
  }

  private number(row: number, key: string): number | null {
    const text = this.attribute(row, key);
    return text === null || !/^\s*\d/.test(text) ? null : parseFloat(text);
  }

  private roleOf({ name }: TreeNode, parent: Box, style: Style): Role {
    const { readStyleSheets, keepAllLinks } = this.options;
    let role: Role = bitsOf(MAIL_RULES.roles, name);
    if ((role & Role.NoScript && readStyleSheets) || (role & Role.ImageMap && keepAllLinks)) role &= ~Role.Dropped;
    if (readStyleSheets) role = displayed(role, style);
    if (
      parent.childRole &&
      !(role & ((STRUCTURE & ~Role.Block) | Role.List | Role.Quotation | Role.Rule | Role.LineBreak))
    ) {
      role = (role & ~Role.Block) | parent.childRole;
    }
    const align = role & STRUCTURE ? undefined : style['vertical-align'];
    if (align === 'super') role = (role & ~Role.Subscript) | Role.Superscript;
    else if (align === 'sub') role = (role & ~Role.Superscript) | Role.Subscript;
    return role;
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
    box.isInWingdings = inherits(family) ? parent.isInWingdings : /^\s*wingdings\s*(?:,|$)/i.test(family as string);
    const line = style['text-decoration-line'];
    box.isStruck = parent.isStruck || (line === undefined ? (role & Role.Struck) !== 0 : line === 'line-through');
  }

  private readHiding(box: Box, row: number, parent: Box, style: Style): void {
    const { readStyleSheets } = this.options;
    const display = style.display;
    const hasHidden = row !== NONE && hasAttribute(this.parsed, row, 'hidden');
    if (display === 'none') box.hiddenBy = 'display';
    else if (hasHidden && (display === undefined || !readStyleSheets)) box.hiddenBy = 'hidden';
    if (!readStyleSheets) return;

    if ((pixels(style.opacity) ?? 1) <= 0) box.hiddenBy ??= 'opacity';
    else if (isClipped(box, style)) box.hiddenBy ??= 'height';
    const visibility = style.visibility;
    if (inherits(visibility)) box.invisibleBox = parent.invisibleBox;
    else if (visibility === 'hidden' || visibility === 'collapse') box.invisibleBox = parent.invisibleBox ?? box;
    const size = style['font-size'];
    const resetsSize =
      size === undefined &&
      ((box.role & Role.Table && this.cascade.isQuirks) || (box.role & Role.Font && this.attribute(row, 'size')));
    if (size === 0) box.sizelessBox = box;
    else if (inherits(size) && !resetsSize) box.sizelessBox = parent.sizelessBox;
  }
}

/** The box of each element, by the row of its start tag. */
export function computeBoxes(parsed: Parsed, options: RendererSettings): (Box | undefined)[] {
  // The walk makes cells of those without a table too.
  const tree = new Tree(parsed, true);
  const builder = new BoxBuilder(parsed, tree, options);
  const boxes = Array<Box | undefined>(parsed.tables.tags.count).fill(undefined);
  const ancestors = [new Box(0, parsed.text.length)];
  tree.nodes.forEach((node, index) => {
    const box = (ancestors[node.depth] = builder.build(node, index, ancestors[node.depth - 1]));
    if (node.row !== NONE) boxes[node.row] = box;
  });
  return boxes;
}
