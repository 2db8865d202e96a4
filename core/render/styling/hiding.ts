import { NO_STYLE, type Style, type Value } from '../../css/properties.ts';
import { knownNameId } from '../../dialects/names.ts';
import { Role } from '../../dialects/rendering.ts';
import { attributeValue, hasAttribute, type Parsed } from '../../scan/parsed.ts';
import { NONE } from '../../scan/tables.ts';
import type { TreeNode } from '../../tree/node.ts';
import type { HidingCause } from '../omissions.ts';
import { inherits, pixels, TABULAR, type Box } from './box.ts';

const DIALOG = knownNameId('dialog');
/** In pixels. Who wants something off the screen writes -999px or more. */
const OFF_SCREEN = -999;

const clips = (overflow: Value | undefined): boolean =>
  overflow === 'hidden' || overflow === 'clip' || overflow === 'auto' || overflow === 'scroll';
const isOffScreen = (length: Value | undefined): boolean => (pixels(length) ?? 0) <= OFF_SCREEN;
const isOutOfFlow = ({ position }: Style): boolean => position === 'absolute' || position === 'fixed';

/** Sizes do not bind inline boxes, and the parts of a table grow with their content. */
function takesSize({ role }: Box, style: Style): boolean {
  if (role & TABULAR) return style.display === 'block' || style.display === 'inline-block';
  return (role & (Role.Block | Role.SetOff | Role.AlternateText)) !== 0 || isOutOfFlow(style);
}

function causeInStyle(box: Box, parent: Box, style: Style): HidingCause | null {
  if ((pixels(style.opacity) ?? 1) <= 0) return 'opacity';
  if ((isOutOfFlow(style) || style.position === 'relative') && (isOffScreen(style.left) || isOffScreen(style.top)))
    return 'position';
  if (!takesSize(box, style)) return null;
  const isFlat = (style.height === 0 || style['max-height'] === 0) && !pixels(style['min-height']);
  if (isFlat && box.paddingTop + box.paddingBottom <= 0 && clips(style['overflow-y'])) return 'height';
  // A flex item grows from a width of 0. Text for screen readers is put in a box of one pixel.
  const isThin =
    style['max-width'] === 0 || (style.width === 0 && !parent.childRole) || (style.width === 1 && isOutOfFlow(style));
  return isThin && !pixels(style['min-width']) && clips(style['overflow-x']) ? 'width' : null;
}

/** Finds what hides an element, or only its text. */
export class Hiding {
  /** @param readsAll whether more counts than `hidden` and `display: none` */
  constructor(
    private readonly parsed: Parsed,
    private readonly readsAll: boolean,
    private readonly isQuirks: boolean,
  ) {}

  /** What hides an element unless its style has a `display`. */
  causeInMarkup({ row, name }: TreeNode): HidingCause | null {
    if (row === NONE) return null;
    if (hasAttribute(this.parsed, row, 'hidden')) return 'hidden';
    return this.readsAll && name === DIALOG && !hasAttribute(this.parsed, row, 'open') ? 'closed' : null;
  }

  read(box: Box, node: TreeNode, parent: Box, style: Style): void {
    const { readsAll } = this;
    const { display } = style;
    if (display === 'none') box.hiddenBy = 'display';
    else if (display === undefined || !readsAll) box.hiddenBy = this.causeInMarkup(node);
    if (!readsAll) return;
    if (style !== NO_STYLE) box.hiddenBy ??= causeInStyle(box, parent, style);
    if (style !== NO_STYLE || parent.textHider) this.readInherited(box, node.row, parent, style);
  }

  private readInherited(box: Box, row: number, parent: Box, style: Style): void {
    const { role } = box;
    const hasOwn = (key: string): boolean => (role & Role.Font) !== 0 && !!attributeValue(this.parsed, row, key);
    const { visibility, color, 'font-size': size, 'text-indent': indent } = style;
    if (inherits(visibility)) box.invisibleBox = parent.invisibleBox;
    else if (visibility === 'hidden' || visibility === 'collapse') box.invisibleBox = parent.invisibleBox ?? box;

    const resetsSize = size === undefined && ((role & Role.Table && this.isQuirks) || hasOwn('size'));
    if (size === 0) box.sizelessBox = box;
    else if (inherits(size) && !resetsSize) box.sizelessBox = parent.sizelessBox;

    // A link or a button has a colour of its own, and a gradient may shine through transparent letters.
    const resetsColour = color === undefined && (role & (Role.Link | Role.SetOff) || hasOwn('color'));
    if (color === 'transparent') box.colourlessBox = style['background-clip'] === 'text' ? null : box;
    else if (inherits(color) && !resetsColour) box.colourlessBox = parent.colourlessBox;

    if (inherits(indent)) box.indentedBox = parent.indentedBox;
    else if (isOffScreen(indent) && role & (Role.Block | Role.Cell | Role.SetOff)) box.indentedBox = box;
  }
}
