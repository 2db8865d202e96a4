import type { EditorState, Extension } from '@codemirror/state';
import { NONE } from '../../core/tables.ts';
import { NodeKind } from '../protocol/outline.ts';
import { nodeAt, partnersOf } from '../workspace/nodes.ts';
import { anchoredField, foundField, outlineField, pointersField } from './fields.ts';
import { markTable, throughChanges, viewportMarks, type Painter } from './viewport-marks.ts';

const paintElementAtCaret: Painter = (state, visible, markNow) => {
  const outlined = state.field(outlineField);
  throughChanges(outlined, visible, markNow, ({ outline }, _visible, mark) => {
    const back = outlined.typedSince.invertedDesc;
    const { from, to } = state.selection.main;
    let node = nodeAt(outline, { begin: back.mapPos(from, 1), end: back.mapPos(to, -1) });
    if (outline.kind[node] === NodeKind.Text) node = outline.parent[node];
    if (node === NONE) return;
    mark(outline.begin[node], outline.end[node], 'mark-element');
    for (const { begin, end } of partnersOf(outline, node)) mark(begin, end, 'mark-pair');
  });
};

const paint: Painter = (state, visible, mark, add) => {
  const { hover, step } = state.field(pointersField);
  const { edits, ignored } = state.field(anchoredField);
  if (step) {
    mark(step.begin, step.end, 'mark-step');
    mark(step.end, visible.end, 'mark-unread');
  } else paintElementAtCaret(state, visible, mark, add);
  if (hover) mark(hover.begin, hover.end, 'mark-hover');
  for (const { begin, end } of ignored) mark(begin, end, 'mark-ignored');
  for (const { target, isOn } of edits) {
    if (isOn && 'isLost' in target && !target.isLost) mark(target.begin, target.end, 'mark-edit');
  }
  throughChanges(state.field(foundField), visible, mark, (...all) => markTable(...all, 'mark-found'));
};

const inputs = (state: EditorState): unknown[] => [
  state.selection.main.from,
  state.selection.main.to,
  state.field(outlineField),
  state.field(pointersField),
  state.field(anchoredField),
  state.field(foundField),
];

/** What the caret and the other panes point at. */
export const highlights: Extension = viewportMarks(paint, inputs);
