import type { BrowserNode } from '../../core/browser/index.ts';
import type { Range, TextEdit } from '../../core/index.ts';
import type { Comparison } from '../protocol/browser.ts';
import { pageOf, placeOf } from './places.ts';
import type { Snapshot } from './snapshot.ts';

/** parse5 comes with this module, so it is loaded on first use. */
const loadBrowser = (): Promise<typeof import('../../core/browser/index.ts')> => import('../../core/browser/index.ts');

function nodeAt(nodes: readonly BrowserNode[], pos: number): number {
  let best = -1;
  nodes.forEach(({ range }, index) => {
    if (range && range.begin <= pos && pos < range.end && range.begin > (nodes[best]?.range!.begin ?? -1)) best = index;
  });
  return best;
}

export async function compare(
  snapshot: Snapshot,
  nodeWindow: Range,
  differenceWindow: Range,
  pos: number,
): Promise<Comparison> {
  const { compareWithBrowser } = await loadBrowser();
  const { source } = snapshot;
  const { nodes, differences } = snapshot.memoise('comparison', null, () => compareWithBrowser(source));
  return {
    nodes: pageOf(nodes, nodeWindow, (node) => node),
    differences: pageOf(differences, differenceWindow, (item) => ({
      ...placeOf(source, item),
      kind: item.kind,
      message: item.message,
    })),
    selectedNode: nodeAt(nodes, pos),
  };
}

export async function safeFixes(snapshot: Snapshot): Promise<{ count: number; edits: TextEdit[] }> {
  const { diagnostics, edits } = (await loadBrowser()).findSafeFixes(snapshot.source, snapshot.diagnostics);
  return { count: diagnostics.length, edits };
}
