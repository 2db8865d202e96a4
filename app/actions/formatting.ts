import { INDENTS, isLayout, type LayoutAction } from '../protocol/schema.ts';
import { app, setApp, showTab } from '../workspace/store.ts';
import { changeEdit, startEdit } from './edits.ts';

/** The indent is that of the document's first indented line. */
function newLayout(type: LayoutAction['type']): LayoutAction {
  if (type === 'compact') return { type };
  const first = /\n([ \t]+)\S/.exec(app().doc.sliceString(0, 10_000))?.[1];
  const indentString = INDENTS.find((indent) => first?.startsWith(indent)) ?? '  ';
  return { type, indentString, tidyTags: false, collapseWhiteSpace: false, indentAllElements: false };
}

/** A document has one layout, so Format and Compact take each other's place. */
export function layOutDocument(type: LayoutAction['type']): void {
  const earlier = app().edits.find(({ action }) => isLayout(action));
  if (!earlier) return startEdit({ kind: 'document' }, newLayout(type));
  changeEdit(earlier.id, { isOn: true, action: earlier.action.type === type ? earlier.action : newLayout(type) });
  setApp({ currentEdit: earlier.id });
  showTab('Edits');
}
