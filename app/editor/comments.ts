import type { ChangeSpec, EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Comments } from '../protocol/typing.ts';
import { attempt } from '../workspace/notices.ts';
import { requestCurrent } from '../workspace/requests/request.ts';

/* CodeMirror's own command would put the closer after the hidden CR of a CRLF. */

/** The selected lines, without the white space around them. */
function selectedLines(state: EditorState): { from: number; text: string } {
  const { from, to } = state.selection.main;
  const first = state.doc.lineAt(from);
  const last = state.doc.lineAt(to > from && state.doc.lineAt(to).from === to ? to - 1 : to);
  const lines = state.sliceDoc(first.from, last.to);
  return { from: first.from + /^[ \t]*/.exec(lines)![0].length, text: lines.replace(/^[ \t]*/, '').trimEnd() };
}

function toggled(from: number, text: string, comments: Comments): ChangeSpec {
  const to = from + text.length;
  const own = comments.find(([open, close]) => {
    const closerAt = text.indexOf(close, open.length);
    return text.startsWith(open) && closerAt >= 0 && closerAt === text.length - close.length;
  });
  const [open, close] = own ?? comments[0];
  if (own) {
    const inner = text.slice(open.length, -close.length);
    const [before, after] = [inner.startsWith(' '), /[^] $/.test(inner)].map(Number);
    return [
      { from, to: from + open.length + before },
      { from: to - close.length - after, to },
    ];
  }
  if (text.includes(close)) throw new Error(`These lines hold ${close}, which would end a comment around them early.`);
  return [
    { from, insert: `${open} ` },
    { from: to, insert: ` ${close}` },
  ];
}

/** Puts the selected lines in a comment of the document's language, or takes them out of one. */
export function toggleComment(view: EditorView): boolean {
  const { doc } = view.state;
  const { from, text } = selectedLines(view.state);
  void attempt(async () => {
    const comments = await requestCurrent('commentsAt', from);
    if (view.state.doc !== doc) return;
    const selection = text === '' ? { anchor: from + comments[0][0].length + 1 } : undefined;
    view.dispatch({ changes: toggled(from, text, comments), selection, userEvent: 'input.comment' });
  });
  return true;
}
