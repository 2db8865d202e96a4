import type { FormControl } from '../model/form-control.ts';
import { asciiLower } from '../text/chars.ts';
import { isCheckable, isSelect, isSubmit } from './control-type.ts';
import { sanitize } from './sanitize.ts';

/* The standard's "constructing the entry list", without a submitter. */

export type Entry = [name: string, value: string];

/** Why a control gives no entry. */
export type Omission =
  | 'dropped'
  | 'in-template'
  | 'disabled'
  | 'in-disabled-fieldset'
  | 'no-name'
  | 'button'
  | 'unchecked'
  | 'later-radio'
  | 'no-option'
  | 'disabled-option';

export interface Submission {
  readonly control: FormControl;
  readonly entries: Entry[];
  readonly omission: Omission | null;
}

const WITHOUT_DIRECTION = /^(?:number|range|color|date|month|week|time|datetime-local|file|checkbox|radio|image)$/;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A browser reads every line end in the source as LF. */
const withLineFeeds = (value: string): string => value.replace(/\r\n?/g, '\n');

function directionEntries({ element, surroundings: { dir } }: FormControl, value: string): Entry[] {
  const name = element.getAttributeValue('dirname');
  const type = element.name === 'input' ? asciiLower(element.getAttributeValue('type') ?? '') : '';
  if (name === null || WITHOUT_DIRECTION.test(type)) return [];
  if (asciiLower(dir ?? '') !== 'auto') return [[name, dir ?? 'ltr']];
  const firstStrong = /[\p{L}\u200e\u200f]/u.exec(value)?.[0] ?? '';
  return [[name, RIGHT_TO_LEFT.test(firstStrong) ? 'rtl' : 'ltr']];
}

function selectedValues({ type, choices, chosen, defaultChoice, source }: FormControl): string[] | Omission {
  let selected = choices.filter((choice) => chosen.has(choice));
  // The html5 dialect has made this choice already.
  if (type === 'select-single' && source.dialect !== 'html5') {
    selected = selected.length > 0 || !defaultChoice ? selected.slice(-1) : [defaultChoice];
  }
  const values = selected.filter((choice) => !choice.isDisabled).map(({ value }) => value);
  return values.length > 0 ? values : selected.length > 0 ? 'disabled-option' : 'no-option';
}

function entriesOf(control: FormControl, isOutvoted: boolean, charset: string): Entry[] | Omission {
  const { name, type, text, surroundings } = control;
  if (surroundings.isDropped) return 'dropped';
  if (surroundings.isInTemplate) return 'in-template';
  if (control.disabled) return 'disabled';
  if (surroundings.isInDisabledFieldset) return 'in-disabled-fieldset';
  if (!name) return 'no-name';
  if (isSubmit(type)) return 'button';
  if (isCheckable(type))
    return !control.isChecked ? 'unchecked' : isOutvoted ? 'later-radio' : [[name, control.values[0]]];
  if (isSelect(type)) {
    const values = selectedValues(control);
    return typeof values === 'string' ? values : values.map((value) => [name, value]);
  }
  if (type === 'hidden' && asciiLower(name) === '_charset_') return [[name, charset]];
  const value = type === 'textarea' ? withLineFeeds(text!) : sanitize(text!, surroundings.tag);
  return [[name, value], ...directionEntries(control, value)];
}

/** What each control adds to a browser's `FormData`, in tree order. `charset` is the value of a `_charset_` field. */
export function submissionsOf(controls: readonly FormControl[], charset: string = 'UTF-8'): Submission[] {
  // Checking a radio button unchecks the others of its group, so the last in the source wins.
  const groupOf = ({ name, surroundings }: FormControl): string => `${surroundings.radioScope?.begin} ${name}`;
  const isCheckedRadio = (control: FormControl): boolean =>
    control.type === 'radio' && control.isChecked && !control.surroundings.isDropped;
  const winners = new Map(controls.filter(isCheckedRadio).map((control) => [groupOf(control), control]));
  return controls
    .toSorted((a, b) => a.surroundings.order - b.surroundings.order)
    .map((control) => {
      const result = entriesOf(control, isCheckedRadio(control) && winners.get(groupOf(control)) !== control, charset);
      return typeof result === 'string'
        ? { control, entries: [], omission: result }
        : { control, entries: result, omission: null };
    });
}
