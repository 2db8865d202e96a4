import type { ChangeSpec, EditorState } from '@codemirror/state';
import type { TextEdit } from '../../core/index.ts';

const LONG_LINE = 5000;

/** CodeMirror copies a line for each change in it, so the edits of a long line become one change. */
export function joinedOnLongLines(state: EditorState, edits: readonly TextEdit[]): ChangeSpec[] {
  const changes: { from: number; to: number; insert: string }[] = [];
  let line = state.doc.line(1);
  for (const { begin, end, text } of edits) {
    const last = changes.at(-1);
    if (begin > line.to) line = state.doc.lineAt(begin);
    if (last && line.length > LONG_LINE && line.from <= last.to && last.to <= begin) {
      last.insert += line.text.slice(last.to - line.from, begin - line.from) + text;
      last.to = end;
    } else changes.push({ from: begin, to: end, insert: text });
  }
  return changes;
}
