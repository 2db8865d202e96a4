import { FormFields, type Element, type FormControl, type Source } from '../../../core/index.ts';

export interface FormGroup {
  /** `null` for the controls that belong to no form. */
  readonly form: Element | null;
  readonly fields: FormFields;
}

export function formGroupsOf(source: Source): FormGroup[] {
  const groups: FormGroup[] = source.getAllElements('form').map((form) => ({ form, fields: form.getFormFields() }));
  const owned = new Set<FormControl>(groups.flatMap(({ fields }) => fields.formControls));
  const loose = new FormFields(source.getFormControls().filter((control) => !owned.has(control)));
  return loose.count > 0 ? [...groups, { form: null, fields: loose }] : groups;
}
