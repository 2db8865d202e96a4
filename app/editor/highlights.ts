import type { EditorState, Extension } from '@codemirror/state';
import { elementHolding, endTagOf, NONE } from '../../core/tables.ts';
import { anchoredField, foundField, parseField, pointersField } from './fields.ts';
import { markTable, throughChanges, viewportMarks, type Painter } from './viewport-marks.ts';

const paintElementAtCaret: Painter = (state, visible, markNow) => {
  const parse = state.field(parseField);
  throughChanges(parse, visible, markNow, ({ analysis: { tables } }, _visible, mark) => {
    const { tags, elements } = tables;
    const row = elementHolding(tables, parse.typedSince.invertedDesc.mapPos(state.selection.main.from, 1));
    if (row < 0) return;
    mark(tags.begin[row], elements.end[row], 'mark-element');
    for (const tag of [row, endTagOf(tables, row)]) if (tag !== NONE) mark(tags.begin[tag], tags.end[tag], 'mark-pair');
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
    if (isOn && target.kind !== 'search' && !target.isLost) mark(target.begin, target.end, 'mark-edit');
  }
  throughChanges(state.field(foundField), visible, mark, (...all) => markTable(...all, 'mark-found'));
};

const inputs = (state: EditorState): unknown[] => [
  state.selection.main.from,
  state.field(parseField),
  state.field(pointersField),
  state.field(anchoredField),
  state.field(foundField),
];

/** What the caret and the other panes point at. */
export const highlights: Extension = viewportMarks(paint, inputs);
