import type { Element, FormControl, Range, Source } from '../../core/index.ts';
import type { Omission, Submission } from '../../core/inspect.ts';
import type { OmissionRow } from '../protocol/forms.ts';
import type { Page } from '../protocol/places.ts';
import { snippet } from '../wording.ts';
import { pageOf, placeOf } from './places.ts';

const MAX_ROWS = 200;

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

interface Omitted {
  readonly range: Range;
  readonly label: string;
  readonly reason: string;
}

function omitted(control: FormControl, reason: string): Omitted {
  const { name, element, predefinedValue } = control;
  const label = name ? `${name}${predefinedValue === null ? '' : `=${predefinedValue}`}` : `<${element.name}>`;
  return { range: element.startTag, label: snippet(label, 40), reason };
}

/** What is written inside the form and belongs elsewhere. */
function strangers(source: Source, form: Element): Omitted[] {
  if (source.dialect !== 'html5') return [];
  if (source.state.isIgnoredForm(form.startTag)) {
    const reason = 'A browser ignores this tag, as another form is still open. Its controls go with that one.';
    return [{ range: form.startTag, label: '<form>', reason }];
  }
  return form.content
    .getFormControls()
    .filter(({ surroundings }) => surroundings.owner !== form.startTag)
    .map((control) =>
      omitted(
        control,
        control.element.getAttributeValue('form') === null
          ? 'For a browser it is in another form, or in none.'
          : 'Its form attribute does not name this form.',
      ),
    );
}

/** Says why each control that gives no entry is left out. */
export function omissionsOf(
  source: Source,
  form: Element | null,
  submissions: readonly Submission[],
): Page<OmissionRow> {
  const own = submissions.flatMap(({ control, omission }) => (omission ? [omitted(control, REASONS[omission])] : []));
  const all = [...own, ...(form ? strangers(source, form) : [])].sort((a, b) => a.range.begin - b.range.begin);
  return pageOf(all, { begin: 0, end: MAX_ROWS }, ({ range, ...words }) => ({ ...placeOf(source, range), ...words }));
}
