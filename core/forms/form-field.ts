import { isSubmit, takesText } from './control-type.ts';
import type { Choice, FormControl } from '../model/form-control.ts';

const textControlsOf = (controls: readonly FormControl[]): FormControl[] =>
  controls.filter((control) => takesText(control.type));

function allowsMultipleValues(controls: readonly FormControl[]): boolean {
  const types = controls.map((control) => control.type);
  if (types.length === 1) return types[0] === 'select-multiple';
  return !types.every((type) => type === 'radio') && !types.every(isSubmit);
}

/** For each value that can be chosen, the first control that offers it. */
function offersOf(controls: readonly FormControl[]): Map<string, [FormControl, Choice]> {
  const offers = new Map<string, [FormControl, Choice]>();
  for (const control of controls)
    for (const choice of control.choices) if (!offers.has(choice.value)) offers.set(choice.value, [control, choice]);
  return offers;
}

/** The controls that share a name. */
export class FormField {
  /** @internal Its controls in each form. There are several forms only after a merge. */
  readonly forms: FormControl[][] = [];

  /** @internal */
  constructor(
    readonly name: string,
    /** @internal True for the `name.x` and `name.y` of an image control, which carry the place of a click. */
    readonly isCoordinate: boolean,
  ) {}

  get formControls(): readonly FormControl[] {
    return this.forms.length === 1 ? this.forms[0] : this.forms.flat();
  }

  /** The first control, or the first that has this predefined value. */
  getFormControl(predefinedValue?: string): FormControl | null {
    return (
      this.formControls.find(
        (control) => predefinedValue === undefined || control.predefinedValues.includes(predefinedValue),
      ) ?? null
    );
  }

  get values(): string[] {
    return this.formControls.flatMap((control) => control.values);
  }

  get predefinedValues(): string[] {
    return this.isCoordinate ? [] : [...new Set(this.formControls.flatMap((control) => control.predefinedValues))];
  }

  /** How many of its values a user can type. */
  get userValueCount(): number {
    return this.forms.reduce((most, controls) => Math.max(most, textControlsOf(controls).length), 0);
  }

  /** False for one text control or drop-down, for radio buttons, and for submit buttons. */
  get allowsMultipleValues(): boolean {
    return this.forms.some(allowsMultipleValues);
  }

  /** Makes this the only value, and returns whether a control took it. If none can, nothing changes. `null` clears. */
  setValue(value: string | null): boolean {
    return this.setValues(value === null ? [] : [value]);
  }

  /** Makes these the only values. If a control is lacking for any of them, it returns false and nothing changes. */
  setValues(values: Iterable<string>): boolean {
    const wanted = [...values];
    const offers = offersOf(this.formControls);
    const typed = wanted.filter((value) => !offers.has(value));
    if (typed.length > this.userValueCount || (wanted.length > 1 && !this.allowsMultipleValues)) return false;
    this.clearValues();
    const textControls = textControlsOf(this.formControls);
    typed.forEach((value, at) => textControls[at].setValue(value));
    let radio: FormControl | undefined;
    for (const value of wanted) {
      const [control, choice] = offers.get(value) ?? [];
      if (control?.type === 'radio') {
        radio?.clearValues();
        radio = control;
      }
      control?.choose(choice!);
    }
    return true;
  }

  /** Chooses the value if a control offers it, or else puts it in the first empty text control. */
  addValue(value: string): boolean {
    const controls = this.formControls;
    const offering = controls.find((control) => control.choices.some((choice) => choice.value === value));
    if (offering?.type === 'radio') for (const control of controls) if (control.type === 'radio') control.clearValues();
    const textControls = textControlsOf(controls);
    const free = this.allowsMultipleValues ? textControls.find((control) => control.values[0] === '') : textControls[0];
    return (offering ?? free)?.addValue(value) ?? false;
  }

  clearValues(): void {
    for (const control of this.formControls) control.clearValues();
  }
}
