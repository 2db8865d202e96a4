import type { FormControl, FormField, Range } from '../../core/index.ts';
import { submissionsOf } from '../../core/inspect.ts';
import { isSelect, isSubmit } from '../../core/tables.ts';
import type { ControlView, FieldView, FormsView } from '../protocol/forms.ts';
import { snippet } from '../wording.ts';
import type { FormGroup } from './edits/form-groups.ts';
import type { Plan } from './edits/plan.ts';
import { omissionsOf } from './form-omissions.ts';
import { pageOf, placeOf } from './places.ts';

const MAX_FORMS = 500;

function controlView(control: FormControl): ControlView {
  const { type, choices, predefinedValues, firstText } = control;
  const labelOf = (at: number): string =>
    isSelect(type) ? snippet(choices[at].element.getTextExtractor().toString(), 60) : '';
  return {
    type,
    kind: type === 'text' ? snippet(control.element.getAttributeValue('type')?.toLowerCase() || type, 20) : type,
    hasServerTag: firstText !== null && control.getAllTags().some((tag) => tag.type.isServerTag),
    firstValues: firstText === null ? [...control.firstChosen].map(({ value }) => value) : [firstText],
    range: { begin: control.begin, end: control.end },
    isDisabled: control.disabled || control.surroundings.isInDisabledFieldset,
    choices: predefinedValues.map((value, at) => ({
      value,
      label: (labelOf(at) || value) + (!isSubmit(type) && choices[at].isDisabled ? ' (disabled)' : ''),
    })),
  };
}

function fieldView({ name, formControls }: FormField): FieldView {
  const [first] = formControls;
  const { begin, end } = first.element.startTag;
  return {
    name,
    place: placeOf(first.source, first),
    startTag: { begin, end },
    controls: formControls.map(controlView),
  };
}

function formLabel({ form }: FormGroup): string {
  if (!form) return 'Outside any form';
  const [id, name, action] = ['id', 'name', 'action'].map((key) => form.getAttributeValue(key));
  return snippet(`form${id ? `#${id}` : name ? ` ${name}` : ''}${action ? ` → ${action}` : ''}`, 60);
}

export function describeForms({ groups, source }: Plan, wanted: number, window: Range): FormsView {
  const formIndex = Math.max(Math.min(wanted, groups.length - 1), 0);
  const fields = groups[formIndex]?.fields;
  const submissions = submissionsOf(fields?.formControls ?? []);
  const entries = submissions.flatMap((submission) => submission.entries);
  const dataSet = new Map<string, string[]>(entries.map(([name]) => [name, []]));
  for (const [name, value] of entries) dataSet.get(name)!.push(value);
  // A browser sends every line end in a value as CRLF.
  const pairs = entries.map(([name, value]) => [name, value.replace(/\r\n?|\n/g, '\r\n')]);
  return {
    ...pageOf([...(fields ?? [])], window, fieldView),
    forms: groups
      .slice(0, MAX_FORMS)
      .map((group) => ({ label: formLabel(group), place: group.form && placeOf(source, group.form) })),
    formIndex,
    omissions: omissionsOf(source, groups[formIndex]?.form ?? null, submissions),
    urlEncoded: new URLSearchParams(pairs).toString(),
    json: `{\n${[...dataSet].map(([name, values]) => `  ${JSON.stringify(name)}: ${JSON.stringify(values)}`).join(',\n')}\n}`,
  };
}
