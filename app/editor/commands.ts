import { historyField, isolateHistory, redo, redoDepth, undo, undoDepth } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { Text, Transaction, type ChangeDesc, type ChangeSet, type StateEffect } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Range, TextEdit } from '../../core/index.ts';
import type { ProblemMarks } from '../protocol/problems.ts';
import type { Origin } from '../protocol/schema.ts';
import { mapAnchored, mapRange, type Anchored } from '../workspace/anchors.ts';
import type { Resumed } from '../workspace/left-documents.ts';
import { isUnsaved } from '../workspace/schema.ts';
import { app, setApp, type Outlined, type Parse } from '../workspace/store.ts';
import { anchoredField, changeOrigin, setAnchored, setOutline, setParse } from './fields.ts';
import { joinedOnLongLines } from './long-lines.ts';
import { ownedBy, stateFor, view } from './view.ts';
import { setLinks, type EditorLink } from './links.ts';

/* How the rest of the app changes what the editor owns. */

const inText = (pos: number): number => Math.min(pos, view.state.doc.length);

const scrollTo = (pos: number): StateEffect<unknown> =>
  EditorView.scrollIntoView(inText(pos), { y: 'nearest', yMargin: 80, xMargin: 120 });

export function reveal(pos: number): void {
  view.dispatch({ effects: scrollTo(pos) });
}

export const undoHistory = (): unknown => view.state.field(historyField);

export const hasUndoHistory = (): boolean => undoDepth(view.state) + redoDepth(view.state) > 0;

/** Lines this long on average are those of a minified page, which may have a doctype or a comment on its own line. */
const LONG_LINE = 160;

export function showWorkspace({ work, origin, identity, history, savedDoc }: Resumed): void {
  const { text: _text, ...settings } = work;
  const { documentNumber, revision } = app();
  view.setState(stateFor(work, history ? historyField.init(() => history) : []));
  // A stored record says only whether its text differs from its file's.
  const assumed = !isUnsaved(identity) ? view.state.doc : origin ? null : Text.empty;
  setApp({
    ...settings,
    ...ownedBy(view.state),
    origin,
    savedDoc: savedDoc === undefined ? assumed : savedDoc,
    identity,
    lastChanges: null,
    documentNumber: documentNumber + 1,
    revision: revision + 1,
    wrapsLongLine: work.text.length / Math.max(view.state.doc.lines - 1, 1) > LONG_LINE,
    problemCount: 0,
    place: null,
    outlineFailure: null,
    alternative: null,
    hover: null,
    found: null,
    step: null,
    currentEdit: work.edits[0]?.id ?? null,
  });
  reveal(work.selection.begin);
}

export function showParse(parse: Parse, typedSince: ChangeDesc): void {
  view.dispatch({ effects: setParse.of({ value: parse, typedSince }) });
}

export function showOutline(outlined: Outlined | null, typedSince: ChangeDesc): void {
  view.dispatch({ effects: setOutline.of({ value: outlined, typedSince }) });
}

export function showLinks(links: readonly EditorLink[], typedSince: ChangeDesc): void {
  view.dispatch({ effects: setLinks.of(links.map((link) => ({ ...link, ...mapRange(link, typedSince) }))) });
}

export const visibleRanges = (): Range[] => view.visibleRanges.map(({ from, to }) => ({ begin: from, end: to }));

export function showProblemMarks({ marks, total }: ProblemMarks, typedSince: ChangeDesc): void {
  const diagnostics = marks.map(({ severity, message, ...range }) => {
    const { begin, end } = mapRange(range, typedSince);
    return { from: begin, to: end, severity, message };
  });
  view.dispatch(setDiagnostics(view.state, diagnostics));
  setApp({ problemCount: total });
}

/** Sets the one selection. The caret goes to its start, which is what the other panes describe. */
export function select({ begin, end }: Range): void {
  view.dispatch({ selection: { anchor: inText(end), head: inText(begin) }, effects: scrollTo(begin) });
  setApp({ selectionNumber: app().selectionNumber + 1 });
}

export function focusEditor(): void {
  setApp({ pane: 'Source', isEnlarged: false });
  // On a narrow screen the editor is put on the page by the render that this causes.
  queueMicrotask(() => {
    view.focus();
    // The browser has put its caret at the start. CodeMirror can miss that if its own selection has not changed.
    const { anchor, head } = view.state.selection.main;
    const [from, to] = [anchor, head].map((pos) => view.domAtPos(pos));
    const isDrawn = view.visibleRanges.some(
      (range) => range.from <= Math.min(anchor, head) && Math.max(anchor, head) <= range.to,
    );
    if (view.hasFocus && isDrawn) getSelection()?.setBaseAndExtent(from.node, from.offset, to.node, to.offset);
  });
}

const changeSetOf = (edits: readonly TextEdit[]): ChangeSet =>
  view.state.changes(edits.map(({ begin, end, text }) => ({ from: begin, to: end, insert: text })));

/** The text that some edits would make. */
export const textAfter = (edits: readonly TextEdit[]): Text => changeSetOf(edits).apply(view.state.doc);

interface ChangeOptions {
  /** May drop some of the edits in the same step. */
  readonly keep?: (anchored: Anchored) => Anchored;
  /** What the step changes about the document's origin. */
  readonly origin?: Partial<Origin>;
}

/** Changes the text as one undo step. */
export function changeText(edits: readonly TextEdit[], { keep, origin }: ChangeOptions = {}): void {
  if (edits.length === 0 && !keep && !origin) return;
  const { state } = view;
  // A joined change would swallow the positions inside it, so those are mapped through the edits as given.
  const changes = changeSetOf(edits);
  const anchored = state.field(anchoredField);
  const before = Object.fromEntries(Object.entries(app().origin ?? {}).filter(([key]) => origin && key in origin));
  view.dispatch({
    changes: joinedOnLongLines(state, edits),
    selection: state.selection.map(changes),
    effects: [
      setAnchored.of(mapAnchored(keep?.(anchored) ?? anchored, changes)),
      ...(origin ? [changeOrigin.of({ before, after: origin })] : []),
    ],
    annotations: isolateHistory.of('full'),
  });
}

/** With `continuesLastStep`, undo takes this change back together with the one before it. */
export function changeAnchored(change: Partial<Anchored>, continuesLastStep: boolean = false): void {
  view.dispatch({
    effects: setAnchored.of({ ...view.state.field(anchoredField), ...change }),
    annotations: continuesLastStep ? Transaction.addToHistory.of(false) : isolateHistory.of('full'),
  });
}

export const undoLast = (): boolean => undo(view);
export const redoLast = (): boolean => redo(view);
