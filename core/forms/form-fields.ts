import { asciiLower } from '../text/chars.ts';
import { isSelect, isSubmit } from './control-type.ts';
import type { FormControl } from '../model/form-control.ts';
import { columnsOf } from './columns.ts';
import { submissionsOf } from './entry-list.ts';
import { FormField } from './form-field.ts';

/** The values of each name. */
export type DataSet = Iterable<readonly [string, readonly string[]]> | Readonly<Record<string, readonly string[]>>;

const entriesOf = (dataSet: DataSet): (readonly [string, readonly string[]])[] =>
  Symbol.iterator in dataSet ? [...dataSet] : Object.entries(dataSet);

/** Named controls grouped into fields, in order of first appearance. */
export class FormFields implements Iterable<FormField> {
  private controls: readonly FormControl[];
  /** The controls of each form. There are several forms only after a merge. */
  private readonly forms: FormControl[][];
  private readonly fields = new Map<string, FormField>();
  private readonly ignoresCase: boolean;

  constructor(formControls: Iterable<FormControl>) {
    this.forms = [(this.controls = [...formControls])];
    const grammar = this.formControls[0]?.source.state.grammar;
    this.ignoresCase = grammar?.dialect.name === 'jericho' && ['ie', 'opera'].includes(grammar.compatibility);
    for (const control of this.formControls) {
      const { name, type } = control;
      if (!name || (isSelect(type) && control.choices.length === 0)) continue;
      if (!isSubmit(type) || control.predefinedValue !== null) this.join(name, control, false);
      if (type === 'image') for (const axis of 'xy') this.join(`${name}.${axis}`, control, true);
    }
  }

  get formControls(): readonly FormControl[] {
    return this.controls;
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
    return this.forms.flatMap((controls) => submissionsOf(controls)).flatMap(({ entries }) => entries);
  }

  /** The values of each field that has any. In the html5 dialect they are those of `getFormData`. */
  getDataSet(): Map<string, string[]> {
    const { isAsBrowser } = this;
    const dataSet = new Map([...this].map((field) => [field.name, isAsBrowser ? [] : field.values]));
    for (const [name, value] of isAsBrowser ? this.getFormData() : []) {
      if (!dataSet.has(name)) dataSet.set(name, []);
      dataSet.get(name)!.push(value);
    }
    return new Map([...dataSet].filter(([, values]) => values.length > 0));
  }

  /**
   * Clears every field, then sets those that are named. Returns whether every value found a control.
   * In the html5 dialect a field that already sends its values is left alone, as what it sends may not be what it holds.
   */
  setDataSet(dataSet: DataSet): boolean {
    const entries = entriesOf(dataSet);
    const [wanted, sent] = [new Map(entries), this.isAsBrowser ? this.getDataSet() : null];
    const isSent = (name: string): boolean =>
      sent !== null && JSON.stringify(sent.get(name) ?? []) === JSON.stringify(wanted.get(name) ?? []);
    for (const field of this) if (!isSent(field.name)) field.clearValues();
    // A direction is part of the data set, but is not for setting.
    const dirnames = new Set(this.formControls.map(({ element }) => element.getAttributeValue('dirname')));
    return entries
      .map(([name, values]) => isSent(name) || (this.get(name)?.setValues(values) ?? dirnames.has(name)))
      .every(Boolean);
  }

  /** The heads of a table, as of a CSV file: a field's name, and `name.value` for each choice of a field of many. */
  getColumnLabels(): string[] {
    return [...this].flatMap((field) => columnsOf(field, []).map(([label]) => label));
  }

  /** A row under `getColumnLabels()`, of the fields' own values or of a submitted data set. */
  getColumnValues(dataSet: DataSet = this.getDataSet()): string[] {
    const values = new Map<string, string[]>();
    for (const [name, more] of entriesOf(dataSet)) {
      const key = this.keyOf(name);
      values.set(key, (values.get(key) ?? []).concat(more));
    }
    return [...this].flatMap((field) => columnsOf(field, values.get(field.name) ?? []).map(([, cell]) => cell));
  }

  /** Adds another form's fields. A name that both have stays one field, with the choices of both. */
  merge(other: FormFields): void {
    if (!(other instanceof FormFields)) throw new TypeError('Expected the FormFields of another form.');
    const known = new Set(this.formControls);
    const isNew = (control: FormControl): boolean => !known.has(control);
    const newOf = (forms: FormControl[][]): FormControl[][] =>
      forms.map((controls) => controls.filter(isNew)).filter((controls) => controls.length > 0);
    for (const field of other)
      for (const controls of newOf(field.forms)) this.fieldFor(field.name, field.isCoordinate).forms.push(controls);
    for (const controls of newOf(other.forms)) this.forms.push(controls);
    this.controls = this.forms.flat();
  }

  [Symbol.iterator](): Iterator<FormField> {
    return this.fields.values();
  }

  private get isAsBrowser(): boolean {
    return this.formControls[0]?.source.dialect === 'html5';
  }

  private keyOf(name: string): string {
    return this.ignoresCase ? asciiLower(name) : name;
  }

  private fieldFor(name: string, isCoordinate: boolean): FormField {
    const key = this.keyOf(name);
    if (!this.fields.has(key)) this.fields.set(key, new FormField(key, isCoordinate));
    return this.fields.get(key)!;
  }

  private join(name: string, control: FormControl, isCoordinate: boolean): void {
    (this.fieldFor(name, isCoordinate).forms[0] ??= []).push(control);
  }
}
