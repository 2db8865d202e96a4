import { isLayout, type LayoutAction } from '../protocol/schema.ts';
import { app, setApp, showTab } from '../workspace/store.ts';
import { changeEdit, startEdit } from './edits.ts';

const DEFAULTS: Readonly<Record<LayoutAction['type'], LayoutAction>> = {
  format: { type: 'format', indentString: '  ', tidyTags: false, collapseWhiteSpace: false, indentAllElements: false },
  compact: { type: 'compact' },
};

/** A document has one layout, so Format and Compact take each other's place. */
export function layOutDocument(type: LayoutAction['type']): void {
  const earlier = app().edits.find(({ action }) => isLayout(action));
  if (!earlier) return startEdit({ kind: 'document' }, DEFAULTS[type]);
  changeEdit(earlier.id, { isOn: true, action: earlier.action.type === type ? earlier.action : DEFAULTS[type] });
  setApp({ currentEdit: earlier.id });
  showTab('Edits');
}
