import { isSubmit, takesText } from './control-type.ts';
import type { FormControl } from '../model/form-control.ts';

/** The controls that share a name. */
export class FormField {
  /** @internal */
  readonly controls: FormControl[] = [];

  /** @internal */
  constructor(
    readonly name: string,
    /** True for the `name.x` and `name.y` of an image control, which carry the place of a click. */
    private readonly isCoordinate: boolean,
  ) {}

  get formControls(): readonly FormControl[] {
    return this.controls;
  }

  /** The first control, or the first that has this predefined value. */
  getFormControl(predefinedValue?: string): FormControl | null {
    return (
      this.controls.find(
        (control) => predefinedValue === undefined || control.predefinedValues.includes(predefinedValue),
      ) ?? null
    );
  }

  get values(): string[] {
    return this.controls.flatMap((control) => control.values);
  }

  get predefinedValues(): string[] {
    return this.isCoordinate ? [] : [...new Set(this.controls.flatMap((control) => control.predefinedValues))];
  }

  /** How many of its values a user can type. */
  get userValueCount(): number {
    return this.controls.filter((control) => takesText(control.type)).length;
  }

  /** False for one text control or drop-down, for radio buttons, and for submit buttons. */
  get allowsMultipleValues(): boolean {
    const types = this.controls.map((control) => control.type);
    if (types.length === 1) return types[0] === 'select-multiple';
    return !types.every((type) => type === 'radio') && !types.every(isSubmit);
  }

  /** Makes this the only value, and returns whether a control took it. If none can, nothing changes. `null` clears. */
  setValue(value: string | null): boolean {
    return this.setValues(value === null ? [] : [value]);
  }

  /** Makes these the only values. If a control is lacking for any of them, it returns false and nothing changes. */
  setValues(values: Iterable<string>): boolean {
    const wanted = [...values];
    const predefined = new Set(
      this.controls.flatMap((control) => (isSubmit(control.type) ? [] : control.predefinedValues)),
    );
    const typed = wanted.filter((value) => !predefined.has(value));
    const textControls = this.controls.filter((control) => takesText(control.type));
    if (typed.length > textControls.length || (wanted.length > 1 && !this.allowsMultipleValues)) return false;
    this.clearValues();
    typed.forEach((value, at) => textControls[at].setValue(value));
    for (const value of wanted) if (predefined.has(value)) this.addValue(value);
    return true;
  }

  /** Chooses the value if a control offers it, or else puts it in the first empty text control. */
  addValue(value: string): boolean {
    const offering = this.controls.find(
      (control) => !isSubmit(control.type) && control.predefinedValues.includes(value),
    );
    if (offering?.type === 'radio') {
      for (const control of this.controls) if (control.type === 'radio') control.clearValues();
    }
    const textControls = this.controls.filter((control) => takesText(control.type));
    const free = this.allowsMultipleValues ? textControls.find((control) => control.values[0] === '') : textControls[0];
    return (offering ?? free)?.addValue(value) ?? false;
  }

  clearValues(): void {
    for (const control of this.controls) control.clearValues();
  }
}
