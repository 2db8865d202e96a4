import type { Range } from '../../core/index.ts';
import { changeAnchored, changeText, undoLast } from '../editor/commands.ts';
import type { Action, Edit, LayoutAction, Target } from '../protocol/schema.ts';
import { plural } from '../wording.ts';
import { inform } from '../workspace/notices.ts';
import { requestCurrent } from '../workspace/requests/request.ts';
import { selectedElement, type SelectedElement } from '../workspace/selected-node.ts';
import { app, setApp, showTab } from '../workspace/store.ts';

export type ActionType = Exclude<Action['type'], 'fill' | LayoutAction['type']>;

export const ACTION_LABELS: Readonly<Record<ActionType, string>> = {
  replace: 'Replace',
  'insert-before': 'Insert before',
  'insert-after': 'Insert after',
  remove: 'Remove',
  blank: 'Blank',
  unwrap: 'Unwrap',
  rename: 'Rename',
  'set-attribute': 'Set attribute',
  'remove-attribute': 'Remove attribute',
};
export const ACTION_TYPES = Object.keys(ACTION_LABELS) as ActionType[];

export function needsElement(type: ActionType): boolean {
  return ['unwrap', 'rename', 'set-attribute', 'remove-attribute'].includes(type);
}

export function newAction(type: ActionType): Action {
  if (type === 'replace' || type === 'insert-before' || type === 'insert-after')
    return { type, text: '', isHtml: false };
  if (type === 'rename' || type === 'remove-attribute') return { type, name: '' };
  return type === 'set-attribute' ? { type, name: '', value: '' } : { type };
}

export function elementTarget({
  startTag,
  view,
  tagless,
}: Pick<SelectedElement, 'startTag' | 'view' | 'tagless'>): Target {
  return {
    kind: 'element',
    begin: startTag.begin,
    end: startTag.end,
    isLost: false,
    view,
    ...(tagless && { tagless }),
  };
}

/** Insertions go at a caret; every other action on a caret, and those that need one, take the element around it. */
export function targetFor(type: ActionType, selection: Range, element: SelectedElement | null): Target | null {
  const isWholeElement = element?.begin === selection.begin && element.end === selection.end;
  const isCaret = selection.begin === selection.end && !type.startsWith('insert');
  if (isWholeElement || isCaret || needsElement(type)) return element && elementTarget(element);
  return { kind: 'range', ...selection, isLost: false };
}

/** The list as the last change to one edit left it, so that typing into that edit makes one undo step. */
let lastChange: { id: number; edits: readonly Edit[] } | null = null;

/** The new edit comes last, and takes the place of those in `replaced`. */
export function addEdit(target: Target, action: Action, replaced: readonly Edit[] = []): void {
  const { edits } = app();
  const id = edits.reduce((highest, edit) => Math.max(highest, edit.id), 0) + 1;
  changeAnchored({ edits: [...edits.filter((edit) => !replaced.includes(edit)), { id, isOn: true, target, action }] });
  lastChange = { id, edits: app().edits };
  setApp({ currentEdit: id });
}

/** Whether the edit that was added last still waits for the focus to go to its first field. */
export const freshEdit = { wantsFocus: false };

export function startEdit(target: Target, action: Action): void {
  // An edit outlasts the alternative, and would then take another stretch than the tree shows now.
  if (app().alternative && 'view' in target && target.view === 'meant')
    throw new Error(
      'The tree shows an alternative. Apply it, or go back to the likeliest repair, before you edit an element.',
    );
  freshEdit.wantsFocus = true;
  addEdit(target, action);
  showTab('Edits');
}

export function editSelection(type: ActionType): void {
  const target = targetFor(type, app().selection, selectedElement(app()));
  if (!target) throw new Error(`${ACTION_LABELS[type]} needs an element, and the selection is in none.`);
  startEdit(target, newAction(type));
}

export function changeEdit(id: number, change: Partial<Edit>, isTyping: boolean = false): void {
  const { edits } = app();
  const continues = isTyping && lastChange?.id === id && lastChange.edits === edits;
  changeAnchored({ edits: edits.map((edit) => (edit.id === id ? { ...edit, ...change } : edit)) }, continues);
  lastChange = isTyping ? { id, edits: app().edits } : null;
}

export function deleteEdits(...ids: number[]): void {
  changeAnchored({ edits: app().edits.filter((edit) => !ids.includes(edit.id)) });
}

export function ignoreSelection(): void {
  const { ignored, selection } = app();
  const others = ignored.filter(({ begin, end }) => begin < selection.begin || end > selection.end);
  changeAnchored({ ignored: [...others, selection].sort((a, b) => a.begin - b.begin) });
}

/** The edits that the output leaves out stay in the list. */
export async function applyToSource(): Promise<void> {
  const { changes, count, leftOut } = await requestCurrent('changes');
  if (count === 0) return inform('The edits change nothing, so the source stays as it is.');
  const kept = new Set(leftOut);
  changeText(changes, { keep: ({ edits, ignored }) => ({ edits: edits.filter(({ id }) => kept.has(id)), ignored }) });
  offerUndo(`Made ${plural(count, 'change')} in the source.`);
}

/** The offer ends with the next change, as Undo would then take that back instead. */
export function offerUndo(text: string): void {
  const { revision } = app();
  const run = (): unknown =>
    app().revision === revision
      ? undoLast()
      : inform('The text has changed since. Use Ctrl+Z to go back step by step.');
  inform(text, 'action', { label: 'Undo', run });
}
