import { ChangeSet, Text, type ChangeDesc } from '@codemirror/state';
import { create } from 'zustand';
import type { Fix, Range } from '../../core/index.ts';
import type { Analysis } from '../protocol/analysis.ts';
import type { Marks } from '../protocol/find.ts';
import type { Outline } from '../protocol/outline.ts';
import type { Origin } from '../protocol/schema.ts';
import { newWork, type Identity, type Work } from './schema.ts';
import type { PlaceInProject } from '../protocol/project.ts';

/** The worker's latest tables, with the text that they are about. */
export interface Parse {
  readonly analysis: Analysis;
  readonly doc: Text;
}

/** The latest tree, with the text that it is about. */
export interface Outlined {
  readonly outline: Outline;
  readonly doc: Text;
  /** How the text changed between the tree before and this one. */
  readonly sincePrevious: ChangeDesc | null;
}

/**
 * What the page shows. The editor owns `doc`, `selection`, `edits`, `ignored`, `parse` and `outlined`, because they
 * move with typing and undo; they are mirrored here, and changed through `editor/commands.ts`.
 */
export interface AppState extends Omit<Work, 'text'> {
  readonly doc: Text;
  readonly separator: string;
  /** What led to `doc`, or `null` if it was opened. */
  readonly lastChanges: ChangeSet | null;
  readonly origin: Origin | null;
  /** The text as it is on disk, or was opened. `null` if its file is gone, or has not been compared yet. */
  readonly savedDoc: Text | null;
  readonly identity: Identity;
  /** Counts the documents opened; 0 before the first. */
  readonly documentNumber: number;
  /** Goes up whenever an answer of the worker may be out of date. */
  readonly revision: number;
  readonly parse: Parse | null;
  /** What has been typed since `parse`. */
  readonly typedSince: ChangeDesc;
  readonly outlined: Outlined | null;
  readonly typedSinceOutline: ChangeDesc;
  /** Why a browser's tree could not be built. */
  readonly outlineFailure: string | null;
  /** The row that made the selection, as several can have one range. */
  readonly chosenNode: { readonly outline: Outline; readonly node: number; readonly selection: Range } | null;
  /** Counts the times that a pane has set the selection, also to what it was already. */
  readonly selectionNumber: number;
  /** The fix of the alternative that the tree shows, until the text or its reading changes. */
  readonly alternative: Fix | null;
  readonly problemCount: number;
  /** How the document hangs together with the other files of its folder. */
  readonly place: PlaceInProject | null;
  /** The page that is shown whole, where the document is in it. With `null`, the document is shown alone. */
  readonly wholePage: string | null;
  /** Goes up whenever the editor draws another part of the text. */
  readonly viewportNumber: number;

  readonly hover: Range | null;
  readonly found: Marks | null;
  readonly step: Range | null;
  readonly currentEdit: number | null;
  /** On a narrow screen: the pane that is shown in place of the workbench. */
  readonly pane: 'Source' | 'Elements' | null;
  /** Whether the workbench fills the window. */
  readonly isEnlarged: boolean;
  readonly dialog: 'recent' | 'shortcuts' | 'question' | null;
  /** Whether this document is wrapped, whatever the user prefers, because it is on one long line. */
  readonly wrapsLongLine: boolean;
  readonly loading: { readonly name: string; readonly share: number } | null;
}

const { text: _text, ...emptyWork } = newWork('untitled.html', '');

export const useApp = create<AppState>(() => ({
  ...emptyWork,
  doc: Text.empty,
  separator: '\n',
  lastChanges: null,
  origin: null,
  savedDoc: Text.empty,
  identity: { id: '', sample: null, isChanged: false, returnTo: null },
  documentNumber: 0,
  revision: 0,
  parse: null,
  typedSince: ChangeSet.empty(0),
  outlined: null,
  typedSinceOutline: ChangeSet.empty(0),
  outlineFailure: null,
  chosenNode: null,
  selectionNumber: 0,
  alternative: null,
  problemCount: 0,
  place: null,
  wholePage: null,
  viewportNumber: 0,
  hover: null,
  found: null,
  step: null,
  currentEdit: null,
  pane: 'Source',
  isEnlarged: false,
  dialog: null,
  wrapsLongLine: false,
  loading: null,
}));

export const { getState: app, setState: setApp } = useApp;

export function sliceOf({ doc, separator }: Pick<AppState, 'doc' | 'separator'>, begin = 0, end = doc.length): string {
  return doc.sliceString(begin, end, separator);
}

export function workWithoutText(state: AppState): Omit<Work, 'text'> {
  const { name, reading, edits, ignored, selection, tab, view, textView, search, stepping, presentation } = state;
  return { name, reading, edits, ignored, selection, tab, view, textView, search, stepping, presentation };
}

export function workOf(state: AppState): Work {
  return { ...workWithoutText(state), text: sliceOf(state) };
}

export function showTab(tab: Work['tab']): void {
  setApp({ tab, pane: null });
}

export function setParserOptions(change: Partial<Work['reading']>): void {
  setApp(({ reading, revision }) => ({
    reading: { ...reading, ...change },
    revision: revision + 1,
    alternative: null,
  }));
}

/** The identity with its marks up to date. `isTouched` says that the user has just changed the text or the edits. */
export function identityOf(state: AppState, isTouched: boolean): Identity {
  const { identity, doc, savedDoc, origin, edits, ignored } = state;
  const isUnsaved = !savedDoc || !doc.eq(savedDoc);
  // A sample or a link may come with edits, so there only the user's own changes count.
  const isChanged = origin ? isUnsaved || edits.length + ignored.length > 0 : identity.isChanged || isTouched;
  const isSame = isUnsaved === identity.isUnsaved && isChanged === identity.isChanged;
  return isSame ? identity : { ...identity, isUnsaved, isChanged };
}

/** Notes what the file holds now. `origin` is given if the text goes on from those bytes. */
export function setSaved(savedDoc: Text | null, origin: Origin | null = app().origin): void {
  setApp((state) => ({ savedDoc, origin, identity: identityOf({ ...state, savedDoc, origin }, false) }));
}
