import { Role } from '../../dialects/rendering.ts';
import type { Tree } from '../../tree/tree.ts';
import type { HidingCause } from '../omissions.ts';
import { WhiteSpace } from '../runs.ts';
import type { Rendering } from '../writer.ts';
import type { Box } from './box.ts';
import { computeBoxes } from './boxes.ts';
import type { InlineStyles } from './inline-style.ts';
import { AttributeStyling } from './plain-styling.ts';
import { quotationEndFor } from './quotations.ts';

/** For the mail options and for Markdown: each element of a browser's tree has a box, from the cascade of its styles. */
export class BoxStyling extends AttributeStyling {
  /** By the row of a start tag. */
  readonly boxes: readonly (Box | undefined)[];

  constructor(
    rendering: Rendering,
    styles: InlineStyles,
    private readonly browserTree: Tree,
  ) {
    super(rendering, styles);
    this.boxes = computeBoxes(rendering.parsed, browserTree, rendering.options);
  }

  override roleOf(row: number): Role {
    return this.boxes[row]!.role;
  }

  override hiddenBy(row: number): HidingCause | null {
    return this.boxes[row]!.hiddenBy;
  }

  override whiteSpaceOf(row: number, role: Role): WhiteSpace | undefined {
    return this.boxes[row]!.whiteSpace ?? (role & Role.Preformatted ? WhiteSpace.Pre : undefined);
  }

  override endOf(row: number): number {
    return this.browserTree.nodeOf[row]?.end ?? super.endOf(row);
  }

  override quotationEnd(row: number): number {
    return quotationEndFor(this.parsed, this.browserTree.nodeOf[row]!);
  }

  override posAfter(row: number, tagEnd: number): number {
    return Math.max(tagEnd, Math.min(this.endOf(row), this.open.end));
  }
}
