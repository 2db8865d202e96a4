import type { StartTag } from '../model/tag.ts';
import { conditionalAttributes, removeAttributeEdits, setAttributeEdits } from './attribute-edits.ts';
import { escapeText } from '../text/escape.ts';
import type { TextEdit } from '../text/range.ts';
import { isCheckable, isSubmit } from '../forms/control-type.ts';
import type { FormControl } from '../model/form-control.ts';

/** The attributes that a displayed value keeps, so that style sheets still find it. */
const DISPLAY_ATTRIBUTES = ['id', 'class', 'style'];

export interface ControlChange {
  readonly edits: TextEdit[];
  /** The attribute that they set or remove, if any. */
  readonly attribute?: readonly [tag: StartTag, name: string];
}

/** The fewest edits that make the source show a control's present state, in its output style. */
export function controlChanges(control: FormControl): ControlChange[] {
  const { begin, end, type, outputStyle } = control;
  const replacedWith = (text: string): ControlChange[] => [{ edits: [{ begin, end, text }] }];
  if (outputStyle === 'normal') return stateChanges(control, control.disabled);
  if (outputStyle !== 'remove' && outputStyle !== 'display-value') {
    throw new TypeError(`Unknown output style "${outputStyle}". Use one of: normal, remove, display-value.`);
  }
  if (outputStyle === 'remove' || type === 'hidden' || isSubmit(type)) return replacedWith('');
  // A tick has no text to show, so the box stays and is disabled.
  return isCheckable(type) ? stateChanges(control, true) : replacedWith(displayedValue(control));
}

function flagChanges(tag: StartTag, name: string, isOn: boolean): ControlChange[] {
  if (isOn === (tag.attributes!.get(name) !== null)) return [];
  return [
    { edits: isOn ? setAttributeEdits(tag, name, name) : removeAttributeEdits(tag, name), attribute: [tag, name] },
  ];
}

const flagOf = ({ type }: FormControl): string => (isCheckable(type) ? 'checked' : 'selected');

/** Whether a template decides what is chosen, as in `<option {% if a %}selected{% endif %}>`. */
export const isChosenByCode = (control: FormControl): boolean =>
  control.choices.some(({ element }) => conditionalAttributes(element.startTag, flagOf(control)).length > 0);

/** What has been chosen holds whichever branches are taken. */
function choiceChanges(tag: StartTag, name: string, isOn: boolean): ControlChange[] {
  if (!isOn || conditionalAttributes(tag, name).length === 0) return flagChanges(tag, name, isOn);
  const { end } = tag.attributes!;
  return [
    {
      edits: [...removeAttributeEdits(tag, name), { begin: end, end, text: ` ${name}="${name}"` }],
      attribute: [tag, name],
    },
  ];
}

function stateChanges(control: FormControl, disabled: boolean): ControlChange[] {
  const { element, type, text, choices, chosen, firstChosen } = control;
  const changes: ControlChange[] = [];
  if (text !== null && text !== control.firstText) {
    if (type === 'textarea') {
      const { begin, end } = element.content;
      const lead = control.source.dialect === 'html5' ? (/^(?:\r\n?|\n)/.exec(text)?.[0] ?? '') : '';
      const lacksEndTag = element.ending === 'missing';
      changes.push({ edits: [{ begin, end, text: lead + escapeText(text) + (lacksEndTag ? '</textarea>' : '') }] });
    } else
      changes.push({
        edits: setAttributeEdits(element.startTag, 'value', text),
        attribute: [element.startTag, 'value'],
      });
  }
  const isChanged = choices.some((choice) => chosen.has(choice) !== firstChosen.has(choice));
  if (isChanged || (control.hasBeenChosen && isChosenByCode(control))) {
    for (const choice of choices)
      changes.push(...choiceChanges(choice.element.startTag, flagOf(control), chosen.has(choice)));
  }
  return [...changes, ...flagChanges(element.startTag, 'disabled', disabled)];
}

function displayedValue({ element, type, text, choices, chosen }: FormControl): string {
  const labels = choices
    .filter((choice) => chosen.has(choice))
    .map(({ element: option }) => option.getAttributeValue('label') ?? option.getTextExtractor().toString());
  const shown = type === 'password' ? '*'.repeat(text!.length) : (text ?? labels.join(', '));
  const kept = DISPLAY_ATTRIBUTES.flatMap((name) => element.attributes!.get(name) ?? []).map(
    (attribute) => ` ${attribute}`,
  );
  return `<div${kept.join('')}>${escapeText(shown).replace(/\r\n?|\n/g, '<br>') || '&nbsp;'}</div>`;
}
