import type { Range } from '../../core/index.ts';
import { normalElementHolding } from '../../core/tables.ts';
import { changeAnchored, changeText, undoLast } from '../editor/commands.ts';
import type { Action, Edit, LayoutAction, Target } from '../protocol/schema.ts';
import { plural } from '../wording.ts';
import { mapRange } from '../workspace/anchors.ts';
import { inform } from '../workspace/notices.ts';
import { requestCurrent } from '../workspace/requests/request.ts';
import { app, setApp, showTab, type AppState } from '../workspace/store.ts';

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

export interface SelectedElement extends Range {
  readonly name: string;
  readonly startTag: Range;
}

/** The innermost element that holds the start of the selection. */
export function selectedElement(state: Pick<AppState, 'parse' | 'typedSince' | 'selection'>): SelectedElement | null {
  const { parse, typedSince, selection } = state;
  if (!parse) return null;
  const { tags, elements, names } = parse.analysis.tables;
  const row = normalElementHolding({ tags, elements }, typedSince.invertedDesc.mapPos(selection.begin, 1));
  if (row < 0) return null;
  return {
    ...mapRange({ begin: tags.begin[row], end: elements.end[row] }, typedSince),
    name: names[tags.name[row]],
    startTag: mapRange({ begin: tags.begin[row], end: tags.end[row] }, typedSince),
  };
}

export const elementTarget = ({ begin, end }: Range): Target => ({ kind: 'element', begin, end, isLost: false });

/** Insertions go at a caret; every other action on a caret, and those that need one, take the element around it. */
export function targetFor(type: ActionType, selection: Range, element: SelectedElement | null): Target | null {
  const isWholeElement = element?.begin === selection.begin && element.end === selection.end;
  const isCaret = selection.begin === selection.end && !type.startsWith('insert');
  if (isWholeElement || isCaret || needsElement(type)) return element && elementTarget(element.startTag);
  return { kind: 'range', ...selection, isLost: false };
}

/** The list as the last change to one edit left it, so that typing into that edit makes one undo step. */
let lastChange: { id: number; edits: readonly Edit[] } | null = null;

export function addEdit(target: Target, action: Action): void {
  const { edits } = app();
  const id = edits.reduce((highest, edit) => Math.max(highest, edit.id), 0) + 1;
  changeAnchored({ edits: [...edits, { id, isOn: true, target, action }] });
  lastChange = { id, edits: app().edits };
  setApp({ currentEdit: id });
}

/** Whether the edit that was added last still waits for the focus to go to its first field. */
export const freshEdit = { wantsFocus: false };

export function startEdit(target: Target, action: Action): void {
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

export function deleteEdit(id: number): void {
  changeAnchored({ edits: app().edits.filter((edit) => edit.id !== id) });
}

export function ignoreSelection(): void {
  const { ignored, selection } = app();
  const others = ignored.filter(({ begin, end }) => begin < selection.begin || end > selection.end);
  changeAnchored({ ignored: [...others, selection].sort((a, b) => a.begin - b.begin) });
}

/** The edits that the output leaves out stay in the list. */
export async function applyToSource(): Promise<void> {
  const { changes, leftOut } = await requestCurrent('changes');
  const kept = new Set(leftOut);
  changeText(changes, ({ edits, ignored }) => ({ edits: edits.filter(({ id }) => kept.has(id)), ignored }));
  offerUndo(`Made ${plural(changes.length, 'change')} in the source.`);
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
