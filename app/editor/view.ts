import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { lintGutter } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { ChangeSet, Compartment, EditorState, type Extension, type Transaction } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import { mapAnchor } from '../workspace/anchors.ts';
import { usePreferences } from '../workspace/preferences.ts';
import type { Identity, Work } from '../workspace/schema.ts';
import { app, identityOf, setApp, useApp, type AppState } from '../workspace/store.ts';
import { toggleComment } from './comments.ts';
import { directTyping } from './direct-typing.ts';
import { endTagCompletion } from './end-tags.ts';
import {
  anchoredField,
  changeOrigin,
  foundField,
  outlineField,
  parseField,
  pointersField,
  setFound,
  setPointers,
  undoableOrigin,
} from './fields.ts';
import { elementFolding } from './folding.ts';
import { highlights } from './highlights.ts';
import { hiddenCharacters, invisibles } from './invisibles.ts';
import { exactLineEnds, insertLineEnd, separatorFor } from './line-ends.ts';
import { loneReturns, rowAndColumnAt } from './rows.ts';
import { syntaxColours } from './syntax-colours.ts';
import { followLinkAt, includeLinks } from './links.ts';

/** The one source editor. It outlives React's components, so a change of layout keeps the text and its history. */
export const view: EditorView = new EditorView();

const preferred = new Compartment();

function preferredExtensions(): Extension {
  const { wrapsLines, showsInvisibles } = usePreferences.getState();
  // A slide is not for typing in, and its keys are for stepping.
  const slide = [EditorState.readOnly.of(true), EditorView.editable.of(false)];
  return [
    app().presentation.isOn ? slide : [],
    wrapsLines || app().wrapsLongLine ? EditorView.lineWrapping : [],
    showsInvisibles ? invisibles() : [],
  ];
}

/** The part of the store that the editor owns. */
export function ownedBy(state: EditorState): Partial<AppState> {
  const { from: begin, to: end } = state.selection.main;
  const { selection } = app();
  const { value: parse, typedSince } = state.field(parseField);
  const { value: outlined, typedSince: typedSinceOutline } = state.field(outlineField);
  return {
    ...state.field(anchoredField),
    doc: state.doc,
    separator: state.lineBreak,
    selection: selection.begin === begin && selection.end === end ? selection : { begin, end },
    parse,
    typedSince,
    outlined,
    typedSinceOutline,
  };
}

function afterTyping({ changes, startState }: Transaction, identity: Identity): Partial<AppState> {
  const { search: current } = app();
  let replacesAll = false;
  changes.iterChangedRanges((from, to) => (replacesAll ||= from === 0 && to === startState.doc.length));
  return {
    lastChanges: changes,
    search: current.within ? { ...current, within: mapAnchor(current.within, changes) } : current,
    // What takes the place of a whole sample is the user's own document.
    ...(replacesAll && identity.sample ? { name: 'untitled.html', identity: { ...identity, sample: null } } : {}),
  };
}

/** With another origin, the text of the file is unknown until the two have been compared. */
function originAfter({ effects }: Transaction): Partial<AppState> | null {
  const change = effects.findLast((effect) => effect.is(changeOrigin))?.value;
  return change ? { origin: { ...app().origin!, ...change.after }, savedDoc: null } : null;
}

function mirror(transaction: Transaction): void {
  const { state, startState, docChanged } = transaction;
  const origin = originAfter(transaction);
  const owned = { ...ownedBy(state), ...origin };
  if (!docChanged && !origin && state.field(anchoredField) === startState.field(anchoredField)) return setApp(owned);
  const identity = identityOf({ ...app(), ...owned }, true);
  setApp({
    ...owned,
    revision: app().revision + 1,
    alternative: null,
    identity,
    ...(docChanged && afterTyping(transaction, identity)),
  });
}

function rowNumber(lineNumber: number, state: EditorState): string {
  return String(lineNumber > state.doc.lines ? lineNumber : rowAndColumnAt(state, state.doc.line(lineNumber).from).row);
}

export function stateFor({ text, selection, edits, ignored }: Work, earlierHistory: Extension): EditorState {
  return EditorState.create({
    doc: text,
    selection: { anchor: selection.end, head: selection.begin },
    extensions: [
      exactLineEnds(separatorFor(text)),
      [
        loneReturns,
        parseField,
        outlineField,
        foundField,
        pointersField,
        anchoredField.init(() => ({ edits, ignored })),
      ],
      [hiddenCharacters, preferred.of(preferredExtensions()), syntaxColours, highlights, includeLinks],
      [lintGutter(), lineNumbers({ formatNumber: rowNumber }), elementFolding, highlightActiveLineGutter()],
      [
        history(),
        earlierHistory,
        undoableOrigin,
        drawSelection(),
        directTyping,
        endTagCompletion,
        search({ top: true }),
      ],
      keymap.of([
        { key: 'Enter', run: insertLineEnd, shift: insertLineEnd },
        { key: 'Mod-/', run: toggleComment },
        { key: 'Mod-Enter', run: followLinkAt },
        ...standardKeymap,
        ...historyKeymap,
        ...searchKeymap,
      ]),
      placeholder('Type or paste HTML here, or drop files or a folder.'),
      EditorView.contentAttributes.of({ 'aria-label': 'HTML source', tabindex: '0' }),
      EditorView.updateListener.of(({ transactions, viewportMoved }) => {
        transactions.forEach(mirror);
        if (viewportMoved) setApp({ viewportNumber: app().viewportNumber + 1 });
      }),
    ],
  });
}

usePreferences.subscribe(({ wrapsLines, showsInvisibles }, previous) => {
  if (wrapsLines === previous.wrapsLines && showsInvisibles === previous.showsInvisibles) return;
  view.dispatch({ effects: preferred.reconfigure(preferredExtensions()) });
});

useApp.subscribe(({ hover, step, found, doc, wrapsLongLine, presentation }, previous) => {
  if (wrapsLongLine !== previous.wrapsLongLine || presentation.isOn !== previous.presentation.isOn)
    view.dispatch({ effects: preferred.reconfigure(preferredExtensions()) });
  if (hover !== previous.hover || step !== previous.step) view.dispatch({ effects: setPointers.of({ hover, step }) });
  if (found !== previous.found) {
    view.dispatch({ effects: setFound.of({ value: found, typedSince: ChangeSet.empty(doc.length).desc }) });
  }
});
