import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { applyEdits } from '../../core/inspect.ts';
import { joinedOnLongLines } from './long-lines.ts';

test('the edits of a long line become one change with the same result', () => {
  const doc = `abc\n${'d'.repeat(6000)}\nefg`;
  const edits = [0, 2, 10, 20, 6000, 6005, 6007].map((begin) => ({ begin, end: begin + 1, text: 'x\ny' }));
  const state = EditorState.create({ doc });
  const changes = joinedOnLongLines(state, edits);
  expect(changes.map(({ from }) => from)).toEqual([0, 2, 10, 6005, 6007]);
  expect(state.update({ changes }).state.sliceDoc()).toBe(applyEdits(doc, edits));
});
