import { ChangeSet, type ChangeDesc } from '@codemirror/state';
import { showParse, showProblemMarks, visibleRanges } from '../editor/commands.ts';
import type { Args, Method, Result } from '../protocol/api.ts';
import { messageOf } from '../wording.ts';
import { usePreferences } from '../workspace/preferences.ts';
import { StoppedError } from '../workspace/requests/client.ts';
import { reportFailure, request } from '../workspace/requests/request.ts';
import { app, useApp, type AppState } from '../workspace/store.ts';

/**
 * Repeats a request whenever the text or its reading changes, with at most one request under way. `show` gets each
 * result, what has been typed since, and the state that was asked about. Returns a function that repeats it.
 */
function keepUpToDate<M extends Method>(
  method: M,
  args: () => Args<M>,
  show: (result: Result<M>, typedSince: ChangeDesc, sent: AppState) => void,
): () => Promise<void> {
  let isPending = false;
  let isOutOfDate = false;
  let typedSince: ChangeDesc | null = null;

  async function refresh(): Promise<void> {
    isOutOfDate = true;
    if (isPending) return;
    isPending = true;
    let sent = app();
    try {
      const result = await request(method, () => {
        sent = app();
        isOutOfDate = false;
        typedSince = ChangeSet.empty(sent.doc.length).desc;
        return args();
      });
      if (typedSince) show(result, typedSince, sent);
    } catch (error) {
      isOutOfDate = false;
      if (!(error instanceof StoppedError)) reportFailure(messageOf(error));
    }
    isPending = false;
    if (isOutOfDate) void refresh();
  }

  useApp.subscribe((state, previous) => {
    const isNew = state.documentNumber !== previous.documentNumber;
    if (isNew) typedSince = null;
    else if (state.doc !== previous.doc) typedSince &&= typedSince.composeDesc(state.lastChanges!.desc);
    if (isNew || (['doc', 'reading', 'ignored'] as const).some((key) => state[key] !== previous[key])) void refresh();
  });
  return refresh;
}

/** The problems are a request of their own, so that colours and the tree need not wait for them. */
export function keepParsed(): void {
  const analyseAgain = keepUpToDate(
    'analyse',
    () => [usePreferences.getState().showsAllNodes],
    (analysis, typedSince, sent) =>
      showParse({ analysis, doc: sent.doc, sincePrevious: sent.parse && sent.typedSince }, typedSince),
  );
  const markAgain = keepUpToDate('problemMarks', () => [visibleRanges()], showProblemMarks);
  useApp.subscribe((state, previous) => {
    if (state.viewportNumber !== previous.viewportNumber) void markAgain();
  });
  usePreferences.subscribe((state, previous) => {
    if (state.showsAllNodes !== previous.showsAllNodes) void analyseAgain();
  });
}
