import { asciiLower } from '../text/chars.ts';
import { isSelect, isSubmit } from './control-type.ts';
import type { FormControl } from '../model/form-control.ts';
import { submissionsOf } from './entry-list.ts';
import { FormField } from './form-field.ts';

/** Named controls grouped into fields, in order of first appearance. */
export class FormFields implements Iterable<FormField> {
  readonly formControls: readonly FormControl[];
  private readonly fields = new Map<string, FormField>();
  private readonly ignoresCase: boolean;

  constructor(formControls: Iterable<FormControl>) {
    this.formControls = [...formControls];
    const grammar = this.formControls[0]?.source.state.grammar;
    this.ignoresCase = grammar?.dialect.name === 'jericho' && ['ie', 'opera'].includes(grammar.compatibility);
    for (const control of this.formControls) {
      const { name, type } = control;
      if (!name || (isSelect(type) && control.choices.length === 0)) continue;
      if (!isSubmit(type) || control.predefinedValue !== null) this.join(name, control, false);
      if (type === 'image') for (const axis of 'xy') this.join(`${name}.${axis}`, control, true);
    }
  }

  get count(): number {
    return this.fields.size;
  }

  get(name: string): FormField | null {
    return this.fields.get(this.keyOf(name)) ?? null;
  }

  /** `null` if there is no such field. */
  getValues(name: string): string[] | null {
    return this.get(name)?.values ?? null;
  }

  setValue(name: string, value: string | null): boolean {
    return this.get(name)?.setValue(value) ?? false;
  }

  addValue(name: string, value: string): boolean {
    return this.get(name)?.addValue(value) ?? false;
  }

  clearValues(): void {
    for (const field of this) field.clearValues();
  }

  /** The names and values as a browser's `FormData` lists them, in tree order. A file input has an empty value. */
  getFormData(): [name: string, value: string][] {
    return submissionsOf(this.formControls).flatMap(({ entries }) => entries);
  }

  /** The values of each field that has any. In the html5 dialect they are those of `getFormData`. */
  getDataSet(): Map<string, string[]> {
    const isAsBrowser = this.formControls[0]?.source.dialect === 'html5';
    const dataSet = new Map([...this].map((field) => [field.name, isAsBrowser ? [] : field.values]));
    for (const [name, value] of isAsBrowser ? this.getFormData() : []) {
      if (!dataSet.has(name)) dataSet.set(name, []);
      dataSet.get(name)!.push(value);
    }
    return new Map([...dataSet].filter(([, values]) => values.length > 0));
  }

  /** Clears every field, then sets those that are named. Returns whether every value found a control. */
  setDataSet(
    dataSet: Iterable<readonly [string, readonly string[]]> | Readonly<Record<string, readonly string[]>>,
  ): boolean {
    this.clearValues();
    const entries = Symbol.iterator in dataSet ? [...dataSet] : Object.entries(dataSet);
    // A direction is part of the data set, but is not for setting.
    const dirnames = new Set(this.formControls.map(({ element }) => element.getAttributeValue('dirname')));
    return entries.map(([name, values]) => this.get(name)?.setValues(values) ?? dirnames.has(name)).every(Boolean);
  }

  [Symbol.iterator](): Iterator<FormField> {
    return this.fields.values();
  }

  private keyOf(name: string): string {
    return this.ignoresCase ? asciiLower(name) : name;
  }

  private join(name: string, control: FormControl, isCoordinate: boolean): void {
    const key = this.keyOf(name);
    if (!this.fields.has(key)) this.fields.set(key, new FormField(key, isCoordinate));
    this.fields.get(key)!.controls.push(control);
  }
}
