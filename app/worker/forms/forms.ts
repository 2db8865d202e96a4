import type { FormControl, FormField, Range } from '../../../core/index.ts';
import { isSelect, isSubmit } from '../../../core/tables.ts';
import type { ControlView, FieldView, FormsView } from '../../protocol/forms.ts';
import type { Origin } from '../../protocol/schema.ts';
import { snippet } from '../../wording.ts';
import { isSetByCode, stateOf } from '../edits/fills.ts';
import type { FormGroup } from '../edits/form-groups.ts';
import type { Plan } from '../edits/plan.ts';
import type { Snapshot } from '../../service/snapshot.ts';
import { submit } from './submit.ts';
import { pageOf, placeOf } from '../../service/places.ts';

const MAX_FORMS = 500;

function controlView(plan: Plan, control: FormControl): ControlView {
  const { type, choices, predefinedValues } = control;
  const labelOf = (at: number): string =>
    isSelect(type) ? snippet(choices[at].element.getTextExtractor().toString(), 60) : '';
  return {
    type,
    kind: type === 'text' ? snippet(control.element.getAttributeValue('type')?.toLowerCase() || type, 20) : type,
    isSetByCode: isSetByCode(control),
    state: plan.fieldStates.get(control) ?? stateOf(control),
    startTag: { begin: control.begin, end: control.element.startTag.end },
    range: { begin: control.begin, end: control.end },
    isDisabled: control.disabled || control.surroundings.isInDisabledFieldset,
    choices: predefinedValues.map((value, at) => ({
      value,
      label: (labelOf(at) || value) + (!isSubmit(type) && choices[at].isDisabled ? ' (disabled)' : ''),
    })),
  };
}

function fieldView(plan: Plan, { name, formControls }: FormField): FieldView {
  const [first] = formControls;
  return {
    name,
    place: placeOf(first.source, first),
    isOverruled: formControls.some((control) => plan.writers.get(control)?.overruled),
    controls: formControls.map((control) => controlView(plan, control)),
  };
}

function formLabel({ form }: FormGroup): string {
  if (!form) return 'Outside any form';
  const [id, name, action] = ['id', 'name', 'action'].map((key) => form.getAttributeValue(key));
  return snippet(`form${id ? `#${id}` : name ? ` ${name}` : ''}${action ? ` → ${action}` : ''}`, 60);
}

export async function describeForms(
  snapshot: Snapshot,
  plan: Plan,
  wanted: number,
  window: Range,
  fileEncoding: Origin['encoding'] | null,
): Promise<FormsView> {
  const { groups, source } = plan;
  const formIndex = Math.max(Math.min(wanted, groups.length - 1), 0);
  return {
    ...pageOf([...(groups[formIndex]?.fields ?? [])], window, (field) => fieldView(plan, field)),
    forms: groups
      .slice(0, MAX_FORMS)
      .map((group) => ({ label: formLabel(group), place: group.form && placeOf(source, group.form) })),
    formIndex,
    ...(await submit(snapshot, plan, groups[formIndex], fileEncoding)),
  };
}
