import { CELLS } from '../../dialects/elements.ts';
import { Role } from '../../dialects/rendering.ts';
import { attributeValue } from '../../scan/parsed.ts';
import { asciiLower } from '../../text/chars.ts';
import type { TreeNode } from '../../tree/node.ts';
import type { Tree } from '../../tree/tree.ts';
import { isBlank } from '../characters.ts';
import { textBetween } from '../links.ts';
import type { Box } from '../styling/box.ts';
import type { Rendering } from '../writer.ts';
import { MAX_COLUMNS } from './pipe-table.ts';

/** Without headers, a cell with more text or more blocks than this is a column of a page. */
const MAX_CELL_LENGTH = 300;
const MAX_CELL_BLOCKS = 3;

/**
 * Whether a table holds data, and is not there for layout. With headers it does, unless its cells hold what a row of a
 * pipe table cannot. Without, it needs two rows that each have two cells with a little text.
 */
export function holdsData(
  { parsed, options }: Rendering,
  tree: Tree,
  boxes: readonly (Box | undefined)[],
  table: TreeNode,
): boolean {
  const { tags } = parsed.tables;
  // Mails call every table a presentation.
  if (
    /^\s*(?:presentation|none)\s*$/.test(asciiLower(attributeValue(parsed, table.row, 'role') ?? '')) &&
    !options.tablesByContent
  )
    return false;
  const cells: TreeNode[] = [];
  let [hasHeader, hasProse, blocks] = [false, false, 0];
  // This stops at the first table inside, so no tag is looked at for two.
  for (let row = table.row + 1; row < tags.count && tags.begin[row] < table.contentEnd; row++) {
    const role = boxes[row]?.role ?? 0;
    if (role & (Role.Table | Role.Preformatted)) return false;
    if (role & Role.Cell && CELLS.hasId(tags.name[row])) [blocks] = [0, cells.push(tree.nodeOf[row]!)];
    hasHeader ||= (role & Role.Header) !== 0;
    if (role & (Role.Paragraph | Role.LineBreak)) blocks++;
    hasProse ||= (role & (Role.List | Role.Heading | Role.Quotation | Role.Rule)) !== 0 || blocks > MAX_CELL_BLOCKS;
  }
  if (cells.some(({ index }) => index >= MAX_COLUMNS)) return false;
  const hasColumns = cells.some(({ index }) => index > 0);
  if (hasHeader && (!hasProse || (hasColumns && cells.filter(({ row }) => boxes[row]!.role & Role.Header).length > 1)))
    return hasColumns || cells.length > 1;
  if (hasProse || !hasColumns) return false;

  const filled = new Map<TreeNode | null, number>();
  for (const { row, parent, contentEnd } of cells) {
    const text = textBetween(parsed, tags.end[row], contentEnd).replace(/\s+/g, ' ');
    if (text.length > MAX_CELL_LENGTH) return false;
    if (!isBlank(text)) filled.set(parent, (filled.get(parent) ?? 0) + 1);
  }
  const full = [...filled.values()].filter((count) => count > 1).length;
  return full > 1 && full * 2 >= filled.size;
}
