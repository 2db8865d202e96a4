import { ChangeSet, type ChangeDesc } from '@codemirror/state';
import { showLinks, showOutline, showParse, showProblemMarks, visibleRanges } from '../editor/commands.ts';
import type { Args, Method, Result } from '../protocol/api.ts';
import type { Outline } from '../protocol/outline.ts';
import { messageOf } from '../wording.ts';
import { usePreferences } from '../workspace/preferences.ts';
import { StoppedError } from '../workspace/requests/client.ts';
import { reportFailure, request } from '../workspace/requests/request.ts';
import { app, setApp, useApp, type AppState } from '../workspace/store.ts';
import type { EditorLink } from '../editor/links.ts';
import type { PlaceInProject } from '../protocol/project.ts';
import { useDisk } from '../workspace/disk.ts';
import { attempt } from '../workspace/notices.ts';
import { openPath } from './places.ts';

interface Upkeep {
  readonly isWanted?: () => boolean;
  readonly onFailure?: (reason: string) => void;
}

/**
 * Repeats a request whenever the text or its reading changes, with at most one request under way. `show` gets each
 * result, what has been typed since, and the state that was asked about. Returns a function that repeats it.
 */
function keepUpToDate<M extends Method>(
  method: M,
  args: () => Args<M>,
  show: (result: Result<M>, typedSince: ChangeDesc, sent: AppState) => void,
  { isWanted = () => true, onFailure = reportFailure }: Upkeep = {},
): () => Promise<void> {
  let isPending = false;
  let isOutOfDate = false;
  let typedSince: ChangeDesc | null = null;

  async function refresh(): Promise<void> {
    isOutOfDate = true;
    if (isPending || !isWanted()) return;
    isPending = true;
    let sent = app();
    try {
      const result = await request(method, () => {
        sent = app();
        isOutOfDate = false;
        typedSince = ChangeSet.empty(sent.doc.length).desc;
        return args();
      });
      if (typedSince && isWanted()) show(result, typedSince, sent);
    } catch (error) {
      isOutOfDate = false;
      if (!(error instanceof StoppedError) && isWanted()) onFailure(messageOf(error));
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

function showTree(outline: Outline, typedSince: ChangeDesc, sent: AppState): void {
  const isSuccessor = sent.outlined !== null && sent.outlined === app().outlined;
  showOutline({ outline, doc: sent.doc, sincePrevious: isSuccessor ? sent.typedSinceOutline : null }, typedSince);
  if (app().outlineFailure) setApp({ outlineFailure: null });
}

function keepOutlined(): void {
  const isInBrowser = (): boolean => app().view === 'browser';
  const refreshers = [
    keepUpToDate(
      'outline',
      () => [
        app().view === 'written' ? 'written' : 'meant',
        usePreferences.getState().showsAllNodes,
        app().alternative?.edits ?? [],
      ],
      showTree,
      { isWanted: () => !isInBrowser() },
    ),
    keepUpToDate('browserOutline', () => [], showTree, {
      isWanted: isInBrowser,
      onFailure(outlineFailure) {
        showOutline(null, ChangeSet.empty(app().doc.length).desc);
        setApp({ outlineFailure });
      },
    }),
  ];
  const outlineAgain = (): void => refreshers.forEach((refresh) => void refresh());
  useApp.subscribe(({ view, alternative }, previous) => {
    if (view !== previous.view || alternative !== previous.alternative) outlineAgain();
  });
  usePreferences.subscribe((state, previous) => {
    if (state.showsAllNodes !== previous.showsAllNodes) outlineAgain();
  });
}

function showPlace(place: PlaceInProject, typedSince: ChangeDesc): void {
  const linkOf = ({ file, ...range }: PlaceInProject['links'][number]): EditorLink => ({
    ...range,
    title: `Ctrl+click opens ${file}`,
    follow: () => void attempt(() => openPath(file)),
  });
  showLinks(place.links.map(linkOf), typedSince);
  setApp({ place });
}

/** The tree and the problems are requests of their own, so that colours need not wait for the repair search. */
export function keepParsed(): void {
  keepUpToDate(
    'analyse',
    () => [],
    (analysis, typedSince, { doc }) => showParse({ analysis, doc }, typedSince),
  );
  keepOutlined();
  const markAgain = keepUpToDate('problemMarks', () => [visibleRanges()], showProblemMarks);
  keepUpToDate('placeInProject', () => [], showPlace, {
    isWanted: () => !!(useDisk.getState().project ?? app().place),
  });
  useApp.subscribe((state, previous) => {
    if (state.viewportNumber !== previous.viewportNumber) void markAgain();
  });
}
