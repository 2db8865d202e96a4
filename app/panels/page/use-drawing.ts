import { ChangeSet, type ChangeDesc } from '@codemirror/state';
import { useEffect, useState } from 'react';
import { DocumentAssets } from '../../actions/assets.ts';
import type { Drawing } from '../../protocol/drawing.ts';
import { messageOf } from '../../wording.ts';
import { useDisk } from '../../workspace/disk.ts';
import { TooSlowError } from '../../workspace/requests/client.ts';
import { request } from '../../workspace/requests/request.ts';
import type { Query } from '../../workspace/requests/use-query.ts';
import { app, useApp } from '../../workspace/store.ts';

export interface ShownDrawing extends Drawing {
  readonly assets: DocumentAssets;
  /** The store's revision that it is of, and what has been typed since. */
  readonly revision: number;
  readonly typed: { since: ChangeDesc };
}

type Outcome = Omit<Query<ShownDrawing>, 'isStale'>;

/** Draws the page again whenever it may have changed, until the signal ends that. A drawing waits for its assets. */
function keepDrawn(
  page: string | null,
  withRepairs: boolean,
  show: (outcome: Outcome) => void,
  signal: AbortSignal,
): void {
  let assets: DocumentAssets | null = null;
  let [isDue, isRunning] = [false, false];
  /** Those of the drawing that is shown, and of the one on its way. */
  let [shown, pending]: (ShownDrawing['typed'] | null)[] = [null, null];

  async function draw(): Promise<void> {
    const current = (assets ??= await DocumentAssets.of(page));
    let revision = 0;
    const drawing = await request('drawing', () => {
      const { doc, alternative } = app();
      [isDue, revision, pending] = [false, app().revision, { since: ChangeSet.empty(doc.length).desc }];
      return [{ page, base: current.base, sheets: current.sheets, repairs: withRepairs ? { alternative } : null }];
    });
    if (await current.load(drawing.named)) isDue = true;
    else if (!signal.aborted) {
      shown = pending;
      show({ value: { ...drawing, assets: current, revision, typed: shown! }, error: null, isTooSlow: false });
    }
  }

  async function refresh(): Promise<void> {
    isDue = true;
    if (isRunning) return;
    isRunning = true;
    while (isDue && !signal.aborted) {
      isDue = false;
      await draw().catch((error: unknown) =>
        show({ value: null, error: messageOf(error), isTooSlow: error instanceof TooSlowError }),
      );
    }
    isRunning = false;
  }

  const { documentNumber } = app();
  const unsubscribe = useApp.subscribe((state, previous) => {
    if (state.documentNumber !== documentNumber) return;
    for (const typed of state.doc === previous.doc ? [] : new Set([shown, pending]))
      if (typed) typed.since = typed.since.composeDesc(state.lastChanges!.desc);
    if (state.revision !== previous.revision || state.alternative !== previous.alternative) void refresh();
  });
  signal.addEventListener('abort', unsubscribe);
  // Coming back from an editor is when a style sheet is likely to have changed.
  addEventListener('focus', () => app().identity.file && ((assets = null), refresh()), { signal });
  void refresh();
}

/** The document, or the whole page that it is in, drawn as it is and on request also as repaired. */
export function useDrawing(page: string | null, withRepairs: boolean): Query<ShownDrawing> {
  const [outcome, setOutcome] = useState<Outcome>({ value: null, error: null, isTooSlow: false });
  const file = useApp((state) => state.identity.file);
  const root = useDisk((state) => state.roots[file?.root ?? '']);
  const mail = useApp((state) => state.origin?.isMail && state.origin.bytes);
  const isStale = useApp((state) => state.revision !== outcome.value?.revision);
  useEffect(() => {
    const controller = new AbortController();
    keepDrawn(page, withRepairs, setOutcome, controller.signal);
    return () => controller.abort();
  }, [page, withRepairs, file, root, mail]);
  return { ...outcome, isStale };
}
