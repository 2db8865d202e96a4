import type { FormControl, FormFields } from '../../core/index.ts';

/** What a browser sends for a slider or a colour that has no value. */
function defaultOf({ element }: FormControl): string {
  const number = (name: string, usual: number): number => {
    const value = Number.parseFloat(element.getAttributeValue(name) ?? '');
    return Number.isFinite(value) ? value : usual;
  };
  const type = element.name === 'input' ? element.getAttributeValue('type')?.toLowerCase() : null;
  if (type !== 'range') return type === 'color' ? '#000000' : '';
  const [min, step] = [number('min', 0), number('step', 1)];
  const half = Math.max(number('max', 100) - min, 0) / 2;
  return String(Number((min + (step > 0 ? Math.round(half / step) * step : half)).toPrecision(12)));
}

/** The names and values that a form submits, in the order of their controls. */
export function entriesOf(fields: FormFields): [name: string, value: string][] {
  return fields.formControls.flatMap((control) => {
    const field = control.name ? fields.get(control.name) : null;
    return field
      ? control.submittedValues.map((value): [string, string] => [field.name, value || defaultOf(control)])
      : [];
  });
}
