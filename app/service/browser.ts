import type { Range } from '../../core/index.ts';
import { loadSafeFixes } from '../../core/inspect.ts';
import { MAX_BROWSER_LENGTH, TOO_LONG_FOR_BROWSER, type DifferenceRow } from '../protocol/browser.ts';
import type { RowsInView } from '../protocol/places.ts';
import type { SafeFixes } from '../protocol/problems.ts';
import { pageOf, placeOf } from './places.ts';
import { previewOfEdits } from './problems.ts';
import type { Snapshot } from './snapshot.ts';

type Browser = typeof import('../../core/browser/index.ts');

const MAX_DIFF_ROWS = 400;

/** parse5 comes with this module, so it is loaded on first use. */
const loadBrowser = (): Promise<Browser> => import('../../core/browser/index.ts');

export function refuseIfTooLong({ text }: Snapshot): void {
  if (text.length > MAX_BROWSER_LENGTH) throw new RangeError(TOO_LONG_FOR_BROWSER);
}

export async function comparisonOf(snapshot: Snapshot): Promise<ReturnType<Browser['compareWithBrowser']>> {
  refuseIfTooLong(snapshot);
  const { compareWithBrowser } = await loadBrowser();
  return snapshot.memoise('comparison', null, () => compareWithBrowser(snapshot.source, { allNodes: true }));
}

export async function differences(snapshot: Snapshot, window: Range): Promise<RowsInView<DifferenceRow>> {
  return pageOf((await comparisonOf(snapshot)).differences, window, (item) => ({
    ...placeOf(snapshot.source, item),
    kind: item.kind,
    message: item.message,
  }));
}

export async function safeFixes(snapshot: Snapshot): Promise<SafeFixes> {
  const { diagnostics, edits, untried, refusal } = (await loadSafeFixes()).planSafeFixes(
    snapshot.source,
    snapshot.diagnostics,
  );
  return {
    count: diagnostics.length,
    edits,
    untried,
    refusal,
    preview: previewOfEdits(snapshot, edits, MAX_DIFF_ROWS),
  };
}
