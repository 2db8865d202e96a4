import { isSubmit, takesText } from '../../../core/tables.ts';
import type { ControlView } from '../../protocol/forms.ts';

/* An edit holds one list of values for a field, as a data set does. The controls each show their part of it. */

/** Each control's part of an edit's values. They are shown at once, ahead of the worker's answer. */
export function shareOut(controls: readonly ControlView[], values: readonly string[]): string[][] {
  const offers = ({ type, choices }: ControlView, value: string): boolean =>
    !isSubmit(type) && choices.some((choice) => choice.value === value);
  const typed = values.filter((value) => !controls.some((control) => offers(control, value)));
  // A value goes to the first control that offers it, as it does in the output.
  const takerOf = (value: string): ControlView | undefined => controls.find((control) => offers(control, value));
  return controls.map((control) =>
    takesText(control.type) ? typed.splice(0, 1) : values.filter((value) => takerOf(value) === control),
  );
}

/** The field's values once the control at `changed` has been given `values`. */
export function gather(
  controls: readonly ControlView[],
  parts: readonly (readonly string[])[],
  changed: number,
  values: readonly string[],
): string[] {
  return controls.flatMap(({ type }, at) => {
    if (at === changed) return values;
    const isDisplaced = type === 'radio' && controls[changed].type === 'radio';
    return isDisplaced || isSubmit(type) ? [] : parts[at];
  });
}
