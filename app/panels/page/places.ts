import type { Range } from '../../../core/index.ts';
import { NONE, type DrawnNode } from '../../../core/tables.ts';
import { goTo } from '../../actions/places.ts';
import { select } from '../../editor/commands.ts';
import type { Picture } from '../../protocol/drawing.ts';
import { NodeKind } from '../../protocol/outline.ts';
import type { FileRange } from '../../protocol/project.ts';
import { mapRange } from '../../workspace/anchors.ts';
import { nodeAt } from '../../workspace/nodes.ts';
import { app, setApp } from '../../workspace/store.ts';
import { rangeOfNode, selectNode } from '../elements/selection.ts';
import type { ShownDrawing } from './use-drawing.ts';

/* The ways between the nodes of a picture and the source. */

const isElement = ({ name }: DrawnNode): boolean => name !== '#text';
const indexesOf = ({ nodes }: Picture, test: (node: Picture['nodes'][number]) => boolean): number[] =>
  nodes.flatMap((node, at) => (test(node) ? at : []));

/** The element that begins at a position of the text as it is now, with all its copies. `name` finds one without a tag. */
export function elementsAt(picture: Picture, { typed }: ShownDrawing, now: number, name?: string): number[] {
  if (now > typed.since.newLength) return [];
  const pos = typed.since.invertedDesc.mapPos(now, 1);
  const { nodes } = picture;
  if (name === undefined)
    return indexesOf(picture, (node) => node.begin === pos && node.end > pos && !node.file && isElement(node));
  let at = nodes.findIndex(({ begin, end, file }) => begin >= pos && end > begin && !file);
  while (at !== NONE && nodes[at].name !== name) at = nodes[at].parent;
  return at === NONE || nodes[at].begin < nodes[at].end ? [] : [at];
}

/** The nodes with these start tags or texts. */
export function nodesOf(picture: Picture, ranges: readonly FileRange[]): number[] {
  const keyOf = ({ file, begin, end }: FileRange): string => `${begin} ${end} ${file}`;
  const keys = new Set(ranges.map(keyOf));
  return keys.size === 0 ? [] : indexesOf(picture, (node) => keys.has(keyOf(node)));
}

/** The row of the tree for a start tag, or `NONE`. */
function rowFor({ begin }: Range): number {
  const { outlined, typedSinceOutline } = app();
  if (!outlined) return NONE;
  const { outline } = outlined;
  const pos = typedSinceOutline.invertedDesc.mapPos(begin, 1);
  const row = nodeAt(outline, { begin: pos, end: pos });
  return row !== NONE && outline.kind[row] === NodeKind.Element && outline.begin[row] === pos ? row : NONE;
}

/** The start tag of a node or, if it has none, of the nearest around it. It is in the text as it is now. */
function startTagOf({ nodes }: Picture, { typed }: ShownDrawing, at: number): FileRange | null {
  while (at !== NONE && nodes[at].begin === nodes[at].end) at = nodes[at].parent;
  return at === NONE ? null : nodes[at].file ? nodes[at] : mapRange(nodes[at], typed.since);
}

/** Marks a node's source in the editor, while the pointer is on it. */
export function hoverOver(picture: Picture, drawing: ShownDrawing, at: number): void {
  const tag = startTagOf(picture, drawing, at);
  const row = tag && !tag.file ? rowFor(tag) : NONE;
  setApp({ hover: row !== NONE ? rangeOfNode(row) : tag?.file ? null : tag });
}

/** Selects a node's source, as far as the tree has it go. */
export async function selectSource(
  picture: Picture,
  drawing: ShownDrawing,
  at: number,
  page: string | null,
): Promise<void> {
  const tag = startTagOf(picture, drawing, at);
  if (!tag) return;
  if (tag.file) {
    setApp({ wholePage: page });
    return goTo(tag);
  }
  const row = rowFor(tag);
  if (row === NONE) select(tag);
  else selectNode(row);
}
