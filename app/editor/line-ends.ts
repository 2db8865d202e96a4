import { getSearchQuery } from '@codemirror/search';
import {
  EditorSelection,
  EditorState,
  type ChangeSpec,
  type Extension,
  type StateCommand,
  type Text,
  type Transaction,
  type TransactionSpec,
} from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { app } from '../workspace/store.ts';

/*
 * CodeMirror counts every line end as one unit, but our positions are the file's. So lines are split at LF alone:
 * the CR of a CRLF stays in its line, is not drawn (see invisibles.ts), and the caret and deletion treat the pair as one.
 */

export function separatorFor(text: string): string {
  return text.includes('\r') && !text.includes('\n') ? '\r' : '\n';
}

function isInsidePair(doc: Text, pos: number): boolean {
  return pos > 0 && doc.sliceString(pos - 1, pos + 1) === '\r\n';
}

function splitsCharacter(doc: Text, pos: number): boolean {
  return pos > 0 && /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])/.test(doc.sliceString(pos - 1, pos + 1));
}

function firstLineEnd(doc: Text, lineBreak: string): string | null {
  return doc.lines === 1 ? null : isInsidePair(doc, doc.line(1).to) ? '\r\n' : lineBreak;
}

/** While the text has only one line, as after deleting everything, that of its file counts. */
function lineEndOf({ doc, lineBreak }: EditorState): string | null {
  return firstLineEnd(doc, lineBreak) ?? firstLineEnd(app().savedDoc ?? doc, lineBreak);
}

export const insertLineEnd: StateCommand = ({ state, dispatch }) => {
  const { from } = state.selection.main;
  const line = state.doc.lineAt(from);
  const [indent] = /^[ \t]*/.exec(line.text.slice(0, from - line.from))!;
  dispatch(
    state.update(state.replaceSelection((lineEndOf(state) ?? state.lineBreak) + indent), {
      scrollIntoView: true,
      userEvent: 'input',
    }),
  );
  return true;
};

function stepOverPair(isExtending: boolean): StateCommand {
  return ({ state, dispatch }) => {
    const { anchor, head, empty } = state.selection.main;
    if ((!empty && !isExtending) || !isInsidePair(state.doc, head + 1)) return false;
    const selection = { anchor: isExtending ? anchor : head + 2, head: head + 2 };
    dispatch(state.update({ selection, scrollIntoView: true, userEvent: 'select' }));
    return true;
  };
}

function keepPairsWhole(transaction: Transaction): Transaction | readonly TransactionSpec[] {
  const { doc } = transaction.startState;
  if (transaction.isUserEvent('delete')) {
    const halves: ChangeSpec[] = [];
    transaction.changes.iterChangedRanges((from, to) => {
      if (from < to && isInsidePair(doc, from)) halves.push({ from: from - 1, to: from });
      if (from < to && isInsidePair(doc, to)) halves.push({ from: to, to: to + 1 });
    });
    if (halves.length > 0) return [transaction, { changes: halves }];
  }
  if (!transaction.selection) return transaction;
  const { anchor, head, goalColumn } = transaction.selection.main;
  const [newAnchor, newHead] = [anchor, head].map((pos) => (splitsCharacter(transaction.newDoc, pos) ? pos - 1 : pos));
  if (newAnchor === anchor && newHead === head) return transaction;
  const selection = EditorSelection.create([EditorSelection.range(newAnchor, newHead, goalColumn)]);
  return [transaction, { selection, sequential: true }];
}

/** Whether input is meant to bring its own line ends: a replacement that names CR, or a new text that is no file's. */
function bringsLineEnds(transaction: Transaction): boolean {
  const { startState } = transaction;
  if (transaction.isUserEvent('input.replace')) {
    const { search, replace } = getSearchQuery(startState);
    return /\\r(?![?*]|[^[]*\])/.test(search) || replace.includes('\\r');
  }
  const { from, to } = startState.selection.main;
  return from === 0 && to === startState.doc.length && startState.lineBreak === '\n' && !app().origin;
}

/** Gives whatever is put in the document's own line ends. A pattern such as `\s` also matches half of a CRLF. */
function keepLineEnds(transaction: Transaction): Transaction | readonly TransactionSpec[] {
  const { startState, changes } = transaction;
  const lineEnd = lineEndOf(startState);
  const isInput = transaction.isUserEvent('input') || transaction.isUserEvent('move');
  if (!lineEnd || !isInput || bringsLineEnds(transaction)) return transaction;
  const { doc, lineBreak } = startState;
  const corrections: ChangeSpec[] = [];
  changes.iterChanges((from, to, newFrom, newTo, inserted) => {
    const given = inserted.sliceString(0, inserted.length, lineBreak);
    const takesReturn = isInsidePair(doc, to);
    let text = (takesReturn ? given.replace(/\r$/, '') : given).replace(/\r\n?|\n/g, lineEnd);
    // What matched only inside the pair would not have matched at a plain LF.
    if (takesReturn) text = from >= to - 1 && !given.endsWith('\r') ? doc.sliceString(from, to) : `${text}\r`;
    if (from < to && isInsidePair(doc, from)) corrections.push({ from: newFrom - 1, to: newFrom });
    if (text !== given) corrections.push({ from: newFrom, to: newTo, insert: text });
  });
  return corrections.length > 0 ? [transaction, { changes: corrections, sequential: true }] : transaction;
}

export function exactLineEnds(separator: string): Extension {
  return [
    EditorState.lineSeparator.of(separator),
    EditorState.transactionFilter.of(keepPairsWhole),
    EditorState.transactionFilter.of(keepLineEnds),
    // Without a selection the whole line is copied, and it is pasted as a line only if it has no line end of its own.
    EditorView.clipboardOutputFilter.of((text, { selection }) =>
      selection.main.empty ? text.replace(/\r$/, '') : text,
    ),
    keymap.of(
      ['ArrowRight', 'Ctrl-ArrowRight', 'Alt-ArrowRight'].map((key) => ({
        key,
        run: stepOverPair(false),
        shift: stepOverPair(true),
      })),
    ),
  ];
}
