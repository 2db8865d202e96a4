import type { Element, FormControl, Range, Source } from '../../../core/index.ts';
import type { Omission, Submission } from '../../../core/inspect.ts';
import { snippet } from '../../wording.ts';
import { isSetByCode } from '../edits/fills.ts';

const REASONS: Readonly<Record<Omission, string>> = {
  dropped: 'A browser makes no control of this tag here.',
  'in-template': 'It is in a template, whose content is not part of the page.',
  disabled: 'It is disabled.',
  'in-disabled-fieldset': 'It is in a disabled fieldset, and not in that one’s first legend.',
  'no-name': 'It has no name.',
  button: 'A button is sent only when it is the one pressed.',
  unchecked: 'It is not checked.',
  'later-radio': 'A later radio button of its name is checked too, and the last one wins.',
  'no-option': 'No option is selected.',
  'disabled-option': 'The selected option is disabled.',
};

export interface Reason {
  readonly range: Range;
  readonly label: string;
  readonly reason: string;
}

export function reasonFor(control: FormControl, reason: string): Reason {
  const { name, element, predefinedValue } = control;
  const label = name ? `${name}${predefinedValue === null ? '' : `=${predefinedValue}`}` : `<${element.name}>`;
  return { range: element.startTag, label: snippet(label, 40), reason };
}

/** What is written inside the form and belongs elsewhere. */
function strangers(source: Source, form: Element): Reason[] {
  if (source.dialect !== 'html5') return [];
  if (source.state.isIgnoredForm(form.startTag)) {
    const reason = 'A browser ignores this tag, as another form is still open. Its controls go with that one.';
    return [{ range: form.startTag, label: '<form>', reason }];
  }
  return form.content
    .getFormControls()
    .filter(({ surroundings }) => surroundings.owner !== form.startTag)
    .map((control) =>
      reasonFor(
        control,
        control.element.getAttributeValue('form') === null
          ? 'For a browser it is in another form, or in none.'
          : 'Its form attribute does not name this form.',
      ),
    );
}

/** Says why each control that gives no entry is left out. */
export function omissionsOf(source: Source, form: Element | null, submissions: readonly Submission[]): Reason[] {
  const own = submissions.flatMap(({ control, omission }) => (omission ? [reasonFor(control, REASONS[omission])] : []));
  return [...own, ...(form ? strangers(source, form) : [])];
}

/** What each type of input takes. It empties any other value. */
const FORMATS: Readonly<Record<string, string>> = {
  number: 'a number such as 1234.5',
  date: 'a date such as 2025-03-31',
  month: 'a month such as 2025-03',
  week: 'a week such as 2025-W14',
  time: 'a time such as 14:30',
  'datetime-local': 'a date and time such as 2025-03-31T14:30',
};

function alterationOf(control: FormControl, sent: string): string | null {
  const type = control.element.getAttributeValue('type')?.toLowerCase() ?? '';
  const held = `“${snippet(control.text!, 40)}”`;
  if (!Object.hasOwn(FORMATS, type) && !['range', 'color', 'file'].includes(type)) return null;
  if (type === 'file') return 'It is sent empty, as only the user can choose a file.';
  if (isSetByCode(control)) return 'Its value is template code, so what a browser gets for it is not known here.';
  if (type === 'range') return `${held} is not one of the steps of its range, so it is sent as ${sent}.`;
  if (type === 'color') return `${held} is sent as ${sent}, the form in which a browser keeps a colour.`;
  return sent === '' ? `${held} is not ${FORMATS[type]}, so it is sent empty.` : null;
}

/** Says why a control sends something else than the value that it has. */
export function alterationsOf(submissions: readonly Submission[]): Reason[] {
  return submissions.flatMap(({ control, entries: [entry] }) => {
    const reason = entry && control.text && entry[1] !== control.text ? alterationOf(control, entry[1]) : null;
    return reason ? [reasonFor(control, reason)] : [];
  });
}
