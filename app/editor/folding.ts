import { foldGutter, foldKeymap, foldService } from '@codemirror/language';
import type { EditorState, Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { contentEnd, endTagOf, firstTagFrom, isNormalStartTag, NONE } from '../../core/tables.ts';
import { parseField } from './fields.ts';

/** A minified page has all its tags on one line. */
const MAX_TAGS_TRIED = 200;

/** The content of the first element on a line that goes on past that line. */
function foldOnLine(state: EditorState, lineStart: number, lineEnd: number): { from: number; to: number } | null {
  const { value: parse, typedSince } = state.field(parseField);
  if (!parse) return null;
  const { tables } = parse.analysis;
  const { tags } = tables;
  const first = firstTagFrom(tags, typedSince.invertedDesc.mapPos(lineStart, -1));
  for (let row = first; row < Math.min(tags.count, first + MAX_TAGS_TRIED); row++) {
    if (typedSince.mapPos(tags.begin[row], 1) >= lineEnd) break;
    if (!isNormalStartTag(tags, row)) continue;
    const [from, end] = [typedSince.mapPos(tags.end[row], -1), typedSince.mapPos(contentEnd(tables, row), 1)];
    // The line of the tag that implies an end belongs to the next element, and stays in view.
    const last = state.doc.lineAt(end);
    const endsAtIndent = endTagOf(tables, row) === NONE && !/\S/.test(last.text.slice(0, end - last.from));
    const to = endsAtIndent ? last.from - 1 : end;
    if (state.doc.lineAt(from).to < to) return { from, to };
  }
  return null;
}

export const elementFolding: Extension = [
  foldService.of(foldOnLine),
  foldGutter({
    markerDOM: (isOpen) =>
      Object.assign(document.createElement('span'), {
        className: isOpen ? 'twisty is-open' : 'twisty',
        title: isOpen ? 'Fold element' : 'Unfold element',
      }),
    foldingChanged: ({ startState, state }) => startState.field(parseField).value !== state.field(parseField).value,
  }),
  keymap.of(foldKeymap),
];
