import type { FormField } from './form-field.ts';

export type Column = readonly [label: string, cell: string];

/** A field of one value has one column. A field of many has one for each choice, after one for what is typed. */
export function columnsOf(field: FormField, values: readonly string[]): Column[] {
  const { name, predefinedValues } = field;
  // Merged forms each have a value.
  if (!field.allowsMultipleValues) return [[name, [...new Set(values)].filter(Boolean).join(',')]];
  const [given, predefined] = [new Set(values), new Set(predefinedValues)];
  const choices = predefinedValues.map((value): Column => [`${name}.${value}`, given.has(value) ? 'true' : '']);
  if (field.userValueCount === 0 && choices.length > 0) return choices;
  return [[name, values.filter((value) => value !== '' && !predefined.has(value)).join(',')], ...choices];
}
