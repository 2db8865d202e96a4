import { Role, type BlockStyle } from '../../../dialects/rendering.ts';
import type { Box } from '../../styling/box.ts';

/** Less room than this reads as none. More is one blank line, however much: mails are roomier than text can be. */
const MIN_GAP = 6;
const PIXELS_PER_COLUMN = 8;

export const blankLinesFor = (pixels: number): number => (pixels < MIN_GAP ? 0 : 1);

/** Blank lines above and below a block, and its indent in columns. */
export interface Spacing {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
}

/** A margin that a style sets replaces the usual one. Padding can only add to it. */
export function spacingOf(box: Box, usual: BlockStyle, indent: number, isInList: boolean): Spacing {
  // A browser's own style sheet sets these off too.
  const least = box.role & Role.Rule || (box.role & Role.List && !isInList) ? 1 : 0;
  const side = (margin: number | null, padding: number, lines: number): number =>
    Math.max(margin === null ? Math.max(lines, least) : 0, blankLinesFor((margin ?? 0) + padding));
  // The margin of a table places a column, and that of a list stands in for its padding.
  const indents = box.marginLeft !== null && !(box.role & (Role.Table | Role.List | Role.ListItem));
  return {
    top: side(box.marginTop, box.paddingTop, usual.topMargin),
    bottom: side(box.marginBottom, box.paddingBottom, usual.bottomMargin),
    left: indents ? Math.max(Math.round(box.marginLeft! / PIXELS_PER_COLUMN), 0) : indent,
  };
}
