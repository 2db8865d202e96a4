import { ChangeSet, type ChangeDesc } from '@codemirror/state';
import { showParse } from '../../editor/commands.ts';
import { messageOf } from '../../wording.ts';
import { usePreferences } from '../preferences.ts';
import { app, useApp } from '../store.ts';
import { askLater, reportFailure } from './ask.ts';
import { StoppedError } from './link.ts';

/** Has the newest text parsed, with at most one request under way, and hands each answer to the editor. */
export function keepParsed(): void {
  let isAsking = false;
  let isOutOfDate = false;
  let typedSince: ChangeDesc | null = null;

  async function refresh(): Promise<void> {
    isOutOfDate = true;
    if (isAsking) return;
    isAsking = true;
    let sent = app();
    try {
      const analysis = await askLater('analyse', () => {
        sent = app();
        isOutOfDate = false;
        typedSince = ChangeSet.empty(sent.doc.length).desc;
        return [usePreferences.getState().showsAllNodes];
      });
      if (typedSince) showParse({ analysis, doc: sent.doc, sincePrevious: sent.parse && sent.drift }, typedSince);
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
  usePreferences.subscribe((state, previous) => {
    if (state.showsAllNodes !== previous.showsAllNodes) void refresh();
  });
}
