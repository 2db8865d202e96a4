import { foldGutter, foldKeymap, foldService } from '@codemirror/language';
import type { EditorState, Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { countBelow } from '../../core/tables.ts';
import { NodeKind } from '../protocol/outline.ts';
import { isLeaf } from '../workspace/nodes.ts';
import { outlineField } from './fields.ts';

/** A minified page has all its tags on one line. */
const MAX_NODES_TRIED = 200;

/** The content of the first element, block or branch on a line that goes on past that line. */
function foldOnLine(state: EditorState, lineStart: number, lineEnd: number): { from: number; to: number } | null {
  const { value: outlined, typedSince } = state.field(outlineField);
  if (!outlined) return null;
  const { outline } = outlined;
  const { count, sorted, sortedBegin, kind, begin, contentBegin, contentEnd } = outline;
  const first = countBelow(sortedBegin, typedSince.invertedDesc.mapPos(lineStart, -1), count);
  for (let at = first; at < Math.min(count, first + MAX_NODES_TRIED); at++) {
    const node = sorted[at];
    if (typedSince.mapPos(begin[node], 1) >= lineEnd) break;
    // Code that opens both a block and its first branch folds the branch.
    const isBranchToo = kind[node + 1] === NodeKind.Branch && begin[node + 1] === begin[node];
    if (isLeaf(outline, node) || isBranchToo || contentBegin[node] === begin[node]) continue;
    const [from, end] = [typedSince.mapPos(contentBegin[node], -1), typedSince.mapPos(contentEnd[node], 1)];
    // The line of the tag that implies an end belongs to the next element, and stays in view.
    const last = state.doc.lineAt(end);
    const endsAtIndent = contentEnd[node] === outline.end[node] && !/\S/.test(last.text.slice(0, end - last.from));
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
    foldingChanged: ({ startState, state }) => startState.field(outlineField).value !== state.field(outlineField).value,
  }),
  keymap.of(foldKeymap),
];
