import { isCheckable } from '../../../core/tables.ts';
import { addEdit, changeEdit, deleteEdits } from '../../actions/edits.ts';
import type { ControlState, ControlView, FieldView } from '../../protocol/forms.ts';
import type { Edit, FillAction } from '../../protocol/schema.ts';
import { app } from '../../workspace/store.ts';

/* Each control has an edit of its own for its value. The output style is that of the whole field. */

/** The edits of a field and of its controls. */
export function editsOf({ name, controls }: FieldView, edits: readonly Edit[]): Edit[] {
  const begins = new Set(controls.map(({ startTag }) => startTag.begin));
  return edits.filter(({ target }) => {
    const isOwn = target.kind === 'control' || (target.kind === 'field' && target.name === name);
    return isOwn && !target.isLost && begins.has(target.begin);
  });
}

const isEditOf = ({ startTag }: ControlView, { target }: Edit): boolean =>
  target.kind === 'control' && target.begin === startTag.begin;

const actionOf = (edit: Edit | undefined): FillAction | null =>
  edit?.isOn && edit.action.type === 'fill' ? edit.action : null;

/** The indexes of the choices that have a value. */
const offering = ({ choices }: ControlView, value: string): number[] =>
  choices.flatMap((choice, at) => (choice.value === value ? [at] : []));

function stateAfter(control: ControlView, { values, repeats }: FillAction): ControlState {
  if (control.state.text !== null) return { text: values?.[0] ?? '', chosen: [] };
  if (isCheckable(control.type)) return { text: null, chosen: values?.length ? [0] : [] };
  return {
    text: null,
    chosen: (values ?? []).flatMap((value, at) => offering(control, value)[repeats?.[at] ?? 0] ?? []),
  };
}

function actionFor(control: ControlView, { text, chosen }: ControlState): FillAction {
  const values = text === null ? chosen.map((at) => control.choices[at].value) : [text];
  const repeats = chosen.map((at) => offering(control, control.choices[at].value).indexOf(at));
  return { type: 'fill', values, ...(repeats.some(Boolean) && { repeats }), style: 'normal' };
}

/** What each control holds after the edits. It is shown at once, ahead of the worker's answer. */
export function statesOf({ controls }: FieldView, edits: readonly Edit[]): ControlState[] {
  const actions = controls.map((control) => actionOf(edits.findLast((edit) => isEditOf(control, edit))));
  const states = controls.map((control, at) => (actions[at] ? stateAfter(control, actions[at]) : control.state));
  const checked = controls.flatMap(({ type }, at) => (type === 'radio' && states[at].chosen.length > 0 ? [at] : []));
  const winner = checked.findLast((at) => actions[at]) ?? checked.at(-1);
  return states.map((state, at) => (checked.includes(at) && at !== winner ? { text: null, chosen: [] } : state));
}

export function setState(field: FieldView, control: ControlView, state: ControlState): void {
  const { edits } = app();
  const rivals = control.type === 'radio' ? field.controls.filter(({ type }) => type === 'radio') : [control];
  const earlier = editsOf(field, edits).filter((edit) => rivals.some((rival) => isEditOf(rival, edit)));
  const action = actionFor(control, state);
  const isAsWritten = JSON.stringify(state) === JSON.stringify(statesOf(field, [])[field.controls.indexOf(control)]);
  const last = edits.at(-1);
  if (isAsWritten) deleteEdits(...earlier.map(({ id }) => id));
  else if (last && earlier.includes(last) && isEditOf(control, last))
    changeEdit(last.id, { isOn: true, action }, state.text !== null);
  else addEdit({ kind: 'control', ...control.startTag, isLost: false }, action, earlier);
}

const editOfField = (edits: readonly Edit[]): Edit | undefined => edits.find(({ target }) => target.kind === 'field');

export const styleOf = (edits: readonly Edit[]): FillAction['style'] => actionOf(editOfField(edits))?.style ?? 'normal';

export function setStyle(field: FieldView, style: FillAction['style']): void {
  const edit = editOfField(editsOf(field, app().edits));
  const action: FillAction = { type: 'fill', values: actionOf(edit)?.values ?? null, style };
  if (!edit) addEdit({ kind: 'field', name: field.name, ...field.controls[0].startTag, isLost: false }, action);
  else if (style === 'normal' && !action.values) deleteEdits(edit.id);
  else changeEdit(edit.id, { isOn: true, action });
}
