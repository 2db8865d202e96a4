import { ChangeSet, type ChangeDesc } from '@codemirror/state';
import { showParse, showProblemMarks } from '../../editor/commands.ts';
import { messageOf } from '../../wording.ts';
import type { Answer, Args, Method } from '../../worker/api.ts';
import { usePreferences } from '../preferences.ts';
import { app, useApp, type AppState } from '../store.ts';
import { askLater, reportFailure } from './ask.ts';
import { StoppedError } from './link.ts';

/**
 * Asks a question again whenever the text or its reading changes, with at most one request under way. `show` gets each
 * answer, what has been typed since, and the state that was asked about. Returns a function that asks again.
 */
function keepAnswered<M extends Method>(
  method: M,
  args: () => Args<M>,
  show: (answer: Answer<M>, typedSince: ChangeDesc, sent: AppState) => void,
): () => Promise<void> {
  let isAsking = false;
  let isOutOfDate = false;
  let typedSince: ChangeDesc | null = null;

  async function refresh(): Promise<void> {
    isOutOfDate = true;
    if (isAsking) return;
    isAsking = true;
    let sent = app();
    try {
      const answer = await askLater(method, () => {
        sent = app();
        isOutOfDate = false;
        typedSince = ChangeSet.empty(sent.doc.length).desc;
        return args();
      });
      if (typedSince) show(answer, typedSince, sent);
    } catch (error) {
      isOutOfDate = false;
      if (!(error instanceof StoppedError)) reportFailure(messageOf(error));
    }
    isAsking = false;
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

/** The problems are a question of their own, so that colours and the tree need not wait for them. */
export function keepParsed(): void {
  const analyseAgain = keepAnswered(
    'analyse',
    () => [usePreferences.getState().showsAllNodes],
    (analysis, typedSince, { doc, parse, drift }) =>
      showParse({ analysis, doc, sincePrevious: parse && drift }, typedSince),
  );
  keepAnswered('problemMarks', () => [], showProblemMarks);
  usePreferences.subscribe((state, previous) => {
    if (state.showsAllNodes !== previous.showsAllNodes) void analyseAgain();
  });
}
