import type { Range } from '../../core/index.ts';
import { countBelow, NONE } from '../../core/tables.ts';
import { NodeKind, type Outline } from '../protocol/outline.ts';
import type { Tagless, View } from '../protocol/schema.ts';
import { mapRange } from './anchors.ts';
import { nodeAt } from './nodes.ts';
import type { AppState } from './store.ts';

/* What the one selection comes to in the tree that is shown. */

/** The element around a block is looked for only this far out. */
const MAX_CLIMB = 100;

type Selecting = Pick<AppState, 'outlined' | 'typedSinceOutline' | 'selection' | 'chosenNode'>;

export function selectedNode({ outlined, typedSinceOutline, selection, chosenNode }: Selecting): number {
  if (!outlined) return NONE;
  if (chosenNode?.outline === outlined.outline && chosenNode.selection === selection) return chosenNode.node;
  const back = typedSinceOutline.invertedDesc;
  // A caret at the very end has nothing after it, so it stands for the last character.
  const begin = Math.min(back.mapPos(selection.begin, 1), outlined.doc.length - 1);
  return nodeAt(outlined.outline, { begin, end: back.mapPos(selection.end, -1) });
}

/** The node itself if it is an element, or else the nearest that holds it. */
export function elementAround({ kind, parent }: Outline, node: number): number {
  for (let climbed = 0; node !== NONE && kind[node] !== NodeKind.Element; climbed++)
    node = climbed < MAX_CLIMB ? parent[node] : NONE;
  return node;
}

/** The elements of this name that begin at a position without a start tag of their own, in tree order. */
export function taglessAt(outline: Outline, pos: number, name: string): number[] {
  const { sorted, sortedBegin, count, kind, contentBegin, names } = outline;
  const here = sorted.subarray(countBelow(sortedBegin, pos, count), countBelow(sortedBegin, pos + 1, count));
  return [...here].filter(
    (node) => kind[node] === NodeKind.Element && contentBegin[node] === pos && names[outline.name[node]] === name,
  );
}

/** What tells an element from the others at its place, if it has no start tag of its own. */
export function taglessOf(outline: Outline, node: number): Tagless | undefined {
  const name = outline.names[outline.name[node]];
  const begin = outline.begin[node];
  const nth = outline.contentBegin[node] === begin ? taglessAt(outline, begin, name).indexOf(node) : -1;
  return nth < 0 ? undefined : { name, nth };
}

export interface SelectedElement extends Range {
  readonly name: string;
  /** Empty if it has none. */
  readonly startTag: Range;
  readonly view: View;
  readonly tagless: Tagless | undefined;
}

/** The innermost element of the tree that holds the start of the selection, in the text as it is now. */
export function selectedElement(state: Selecting): SelectedElement | null {
  const { outlined, typedSinceOutline } = state;
  if (!outlined) return null;
  const { outline, doc } = outlined;
  const { view, begin, contentBegin, end, parent, names, name } = outline;
  let node = elementAround(outline, selectedNode(state));
  // A surplus end tag has a row, but is no element.
  if (node !== NONE && contentBegin[node] > begin[node] && doc.sliceString(begin[node], begin[node] + 2) === '</')
    node = elementAround(outline, parent[node]);
  if (node === NONE) return null;
  return {
    ...mapRange({ begin: begin[node], end: end[node] }, typedSinceOutline),
    name: names[name[node]],
    startTag: mapRange({ begin: begin[node], end: contentBegin[node] }, typedSinceOutline),
    view,
    tagless: taglessOf(outline, node),
  };
}
