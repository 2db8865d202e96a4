import type { Range } from '../../../core/index.ts';
import { NONE } from '../../../core/tables.ts';
import { mapRange } from '../../workspace/anchors.ts';
import { app, useApp, type AppState } from '../../workspace/store.ts';
import { nodeAt } from './nodes.ts';

function selectedNode({ parse, drift, selection }: AppState): number {
  return parse ? nodeAt(parse.analysis, drift.invertedDesc.mapPos(selection.begin, 1)) : NONE;
}

export const useSelectedNode = (): number => useApp(selectedNode);

/** A node's range in the text as it is now. */
export function rangeOfNode(node: number): Range {
  const { parse, drift } = app();
  const { begin, end } = parse!.analysis.outline;
  return mapRange({ begin: begin[node], end: end[node] }, drift);
}
