import type { StartTag } from '../model/tag.ts';
import { asciiLower } from '../text/chars.ts';

export type FormControlType =
  | 'text'
  | 'password'
  | 'hidden'
  | 'file'
  | 'checkbox'
  | 'radio'
  | 'submit'
  | 'image'
  | 'button'
  | 'select-single'
  | 'select-multiple'
  | 'textarea';

const INPUT_TYPES: readonly FormControlType[] = ['password', 'hidden', 'file', 'checkbox', 'radio', 'submit', 'image'];

/** The type of control that a start tag makes, or `null` if it makes none. */
export function controlTypeOf(tag: StartTag): FormControlType | null {
  const type = (): string => asciiLower(tag.getAttributeValue('type') ?? '');
  switch (tag.type.id === 'normal' ? tag.name : null) {
    case 'textarea':
      return 'textarea';
    case 'select':
      return tag.attributes!.get('multiple') ? 'select-multiple' : 'select-single';
    case 'button': {
      const submits = tag.source.dialect === 'html5' ? !['button', 'reset'].includes(type()) : type() === 'submit';
      return submits ? 'button' : null;
    }
    case 'input':
      return ['button', 'reset'].includes(type()) ? null : (INPUT_TYPES.find((known) => known === type()) ?? 'text');
    default:
      return null;
  }
}

export function isSubmit(type: FormControlType): boolean {
  return type === 'submit' || type === 'image' || type === 'button';
}

export function isSelect(type: FormControlType): boolean {
  return type === 'select-single' || type === 'select-multiple';
}

export function isCheckable(type: FormControlType): boolean {
  return type === 'checkbox' || type === 'radio';
}

/** Whether the user types the value, rather than choosing it. */
export function takesText(type: FormControlType): boolean {
  return !isSubmit(type) && !isSelect(type) && !isCheckable(type);
}
