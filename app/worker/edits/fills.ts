import { StartTag, type Element, type FormControl, type FormField, type Source } from '../../../core/index.ts';
import { isChosenByCode } from '../../../core/inspect.ts';
import { isCheckable, isSelect } from '../../../core/tables.ts';
import type { ControlState } from '../../protocol/forms.ts';
import type { FillAction, Target } from '../../protocol/schema.ts';
import { literal } from '../literal.ts';
import { withOwnLineEnds } from './calls.ts';
import type { FormGroup } from './form-groups.ts';

/** What a fill did to the state of some controls, and the code that does the same. */
export interface Fill {
  readonly controls: readonly FormControl[];
  readonly code: readonly string[];
}

export const controlCode = ({ begin }: FormControl): string => `source.getTagAt(${begin}).formControl`;

const NOT_OFFERED = 'The field no longer offers this value, so it is left out.';

function fieldOf(groups: readonly FormGroup[], control: FormControl, name: string): FormField | null {
  return groups.map(({ fields }) => fields.get(name)).find((field) => field?.formControls.includes(control)) ?? null;
}

/** The output style of a field. Released work also has its values here, which go to whichever controls take them. */
function fillField(groups: readonly FormGroup[], first: FormControl, name: string, action: FillAction): Fill | null {
  const { values, style } = action;
  const field = fieldOf(groups, first, name);
  if (!field) return null;
  const controls = field.formControls;
  if (values && !field.setValues(values)) throw new RangeError(NOT_OFFERED);
  for (const control of controls) control.outputStyle = style;
  const all = `new FormFields([${controls.map(controlCode).join(', ')}])`;
  const code = [
    ...(values ? [`${all}.get(${literal(field.name)}).setValues(${literal(values)});`] : []),
    ...(style === 'normal'
      ? []
      : controls.map((control) => `${controlCode(control)}.outputStyle = ${literal(style)};`)),
  ];
  return { controls, code };
}

function selectOptions(control: FormControl, values: readonly string[], repeats: readonly number[]): Fill {
  const options = values.map((value, at): Element => {
    const choice = control.choices.filter((candidate) => candidate.value === value)[repeats[at] ?? 0];
    if (!choice) throw new RangeError(NOT_OFFERED);
    return choice.element;
  });
  control.selectOptions(options);
  const listed = options.map(({ begin }) => `source.getTagAt(${begin}).element`).join(', ');
  return { controls: [control], code: [`${controlCode(control)}.selectOptions([${listed}]);`] };
}

function fillControl(groups: readonly FormGroup[], control: FormControl, action: FillAction): Fill {
  const values = action.values ?? [];
  if (isSelect(control.type)) return selectOptions(control, values, action.repeats ?? []);
  const value =
    values.length === 0
      ? null
      : isCheckable(control.type)
        ? control.predefinedValue
        : withOwnLineEnds(control, values[0]);
  const isChosen = control.type === 'radio' && value !== null;
  const field = isChosen ? fieldOf(groups, control, control.name ?? '') : null;
  const displaced = (field?.formControls ?? []).filter(
    (other) => other !== control && other.type === 'radio' && other.isChecked,
  );
  const settings = [...displaced.map((other) => [other, null] as const), [control, value] as const];
  for (const [target, given] of settings) target.setValue(given);
  return {
    controls: [...displaced, control],
    code: settings.map(([target, given]) => `${controlCode(target)}.setValue(${literal(given)});`),
  };
}

/** Changes the state of controls. `null` if the target is no longer a control of that field. */
export function fill(
  source: Source,
  groups: readonly FormGroup[],
  target: Extract<Target, { kind: 'field' | 'control' }>,
  action: FillAction,
): Fill | null {
  const tag = source.getTagAt(target.begin);
  const control = tag instanceof StartTag ? tag.formControl : null;
  if (!control) return null;
  return target.kind === 'field'
    ? fillField(groups, control, target.name, action)
    : fillControl(groups, control, action);
}

/** Whether code writes a control's text or decides what is chosen, which filling it in puts an end to. */
export function isSetByCode(control: FormControl): boolean {
  const { type, element } = control;
  const value = type === 'textarea' ? element.content : element.attributes!.get('value')?.valueSegment;
  return control.firstText === null
    ? isChosenByCode(control)
    : !!value?.getAllTags().some((tag) => tag.type.isServerTag);
}

export function stateOf({ text, choices, chosen }: FormControl): ControlState {
  return { text, chosen: choices.flatMap((choice, at) => (chosen.has(choice) ? [at] : [])) };
}

/** The controls belong to a source that others read too, so they get their state back once the output has it. */
export function restore(control: FormControl): void {
  control.text = control.firstText;
  control.outputStyle = 'normal';
  control.hasBeenChosen = false;
  control.chosen.clear();
  for (const choice of control.firstChosen) control.chosen.add(choice);
}
