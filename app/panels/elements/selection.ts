import type { Range } from '../../../core/index.ts';
import { NONE } from '../../../core/tables.ts';
import { mapRange } from '../../workspace/anchors.ts';
import { app, useApp, type AppState } from '../../workspace/store.ts';
import { nodeAt } from './nodes.ts';

function selectedNode({ parse, typedSince, selection }: AppState): number {
  return parse ? nodeAt(parse.analysis, typedSince.invertedDesc.mapPos(selection.begin, 1)) : NONE;
}

export const useSelectedNode = (): number => useApp(selectedNode);

/** A node's range in the text as it is now. */
export function rangeOfNode(node: number): Range {
  const { parse, typedSince } = app();
  const { begin, end } = parse!.analysis.outline;
  return mapRange({ begin: begin[node], end: end[node] }, typedSince);
}
