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

function lineEndOf({ doc, lineBreak }: EditorState): string {
  return isInsidePair(doc, doc.line(1).to) ? '\r\n' : lineBreak;
}

export const insertLineEnd: StateCommand = ({ state, dispatch }) => {
  const { from } = state.selection.main;
  const line = state.doc.lineAt(from);
  const [indent] = /^[ \t]*/.exec(line.text.slice(0, from - line.from))!;
  dispatch(
    state.update(state.replaceSelection(lineEndOf(state) + indent), { scrollIntoView: true, userEvent: 'input' }),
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

function withOwnLineEnds(text: string, state: EditorState): string {
  const { from, to } = state.selection.main;
  const replacesAll = from === 0 && to === state.doc.length && state.lineBreak === '\n';
  return replacesAll ? text : text.replace(/\r\n?|\n/g, lineEndOf(state));
}

export function exactLineEnds(separator: string): Extension {
  return [
    EditorState.lineSeparator.of(separator),
    EditorState.transactionFilter.of(keepPairsWhole),
    EditorView.clipboardInputFilter.of(withOwnLineEnds),
    keymap.of(
      ['ArrowRight', 'Ctrl-ArrowRight', 'Alt-ArrowRight'].map((key) => ({
        key,
        run: stepOverPair(false),
        shift: stepOverPair(true),
      })),
    ),
  ];
}
