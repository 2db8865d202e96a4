import type { Range } from '../../../core/index.ts';
import { NONE } from '../../../core/tables.ts';
import { select } from '../../editor/commands.ts';
import type { TreeNode } from '../../protocol/outline.ts';
import { mapRange } from '../../workspace/anchors.ts';
import { isLeaf } from '../../workspace/nodes.ts';
import { elementAround, selectedNode } from '../../workspace/selected-node.ts';
import { app, setApp, useApp } from '../../workspace/store.ts';

export const useSelectedNode = (): number => useApp(selectedNode);

/** A node's range in the text as it is now. */
export function rangeOfNode(node: number): Range {
  const { outlined, typedSinceOutline } = app();
  const { begin, end } = outlined!.outline;
  return mapRange({ begin: begin[node], end: end[node] }, typedSinceOutline);
}

export function selectNode(node: number): void {
  select(rangeOfNode(node));
  setApp(({ outlined, selection }) => ({ chosenNode: { outline: outlined!.outline, node, selection } }));
}

/** The block or branch that a node is, if any, and the element that it is or is in, in the text as it is now. */
export function nodesAround(selected: number): TreeNode[] {
  const { outlined, typedSinceOutline } = app();
  if (!outlined || selected === NONE) return [];
  const { outline } = outlined;
  const { kind, parent, names, name, badges, depth } = outline;
  const first = isLeaf(outline, selected) ? parent[selected] : selected;
  return [...new Set([first, elementAround(outline, first)])]
    .filter((node) => node !== NONE)
    .map((node) => {
      const { begin, end } = rangeOfNode(node);
      const inNode = (pos: number, side: number): number =>
        Math.max(begin, Math.min(typedSinceOutline.mapPos(pos, side), end));
      const [contentBegin, contentEnd] = [inNode(outline.contentBegin[node], -1), inNode(outline.contentEnd[node], 1)];
      const facts = { kind: kind[node], name: names[name[node]], badges: badges[node], depth: depth[node] };
      const tagBegin = outline.tagBegin[node] === NONE ? NONE : typedSinceOutline.mapPos(outline.tagBegin[node], 1);
      return { ...facts, begin, tagBegin, contentBegin, contentEnd, end };
    });
}
