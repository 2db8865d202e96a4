import type { StartTag } from '../model/tag.ts';
import { removeAttributeEdits, setAttributeEdits } from './attribute-edits.ts';
import { escapeText } from '../text/escape.ts';
import type { TextEdit } from '../text/range.ts';
import { isCheckable, isSubmit } from '../forms/control-type.ts';
import type { FormControl } from '../model/form-control.ts';

/** The attributes that a displayed value keeps, so that style sheets still find it. */
const DISPLAY_ATTRIBUTES = ['id', 'class', 'style'];

/** The fewest edits that make the source show a control's present state, in its output style. */
export function controlEdits(control: FormControl): TextEdit[] {
  const { begin, end, type, outputStyle } = control;
  if (outputStyle === 'normal') return stateEdits(control, control.disabled);
  if (outputStyle !== 'remove' && outputStyle !== 'display-value') {
    throw new TypeError(`Unknown output style "${outputStyle}". Use one of: normal, remove, display-value.`);
  }
  if (outputStyle === 'remove' || type === 'hidden' || isSubmit(type)) return [{ begin, end, text: '' }];
  // A tick has no text to show, so the box stays and is disabled.
  return isCheckable(type) ? stateEdits(control, true) : [{ begin, end, text: displayedValue(control) }];
}

function flagEdits(tag: StartTag, name: string, isOn: boolean): TextEdit[] {
  if (isOn === (tag.attributes!.get(name) !== null)) return [];
  return isOn ? setAttributeEdits(tag, name, name) : removeAttributeEdits(tag, name);
}

function stateEdits(control: FormControl, disabled: boolean): TextEdit[] {
  const { element, type, text, choices, chosen, firstChosen } = control;
  const edits: TextEdit[] = [];
  if (text !== null && text !== control.firstText) {
    if (type === 'textarea') {
      const { begin, end } = element.content;
      const lead = control.source.dialect === 'html5' ? (/^(?:\r\n?|\n)/.exec(text)?.[0] ?? '') : '';
      const lacksEndTag = element.ending === 'missing';
      edits.push({ begin, end, text: lead + escapeText(text) + (lacksEndTag ? '</textarea>' : '') });
    } else edits.push(...setAttributeEdits(element.startTag, 'value', text));
  }
  if (choices.some((choice) => chosen.has(choice) !== firstChosen.has(choice))) {
    const flag = isCheckable(type) ? 'checked' : 'selected';
    for (const choice of choices) edits.push(...flagEdits(choice.element.startTag, flag, chosen.has(choice)));
  }
  return [...edits, ...flagEdits(element.startTag, 'disabled', disabled)];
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
