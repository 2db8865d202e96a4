import { Element } from './element.ts';
import type { Segment } from './segment.ts';
import type { Source } from './source.ts';
import type { StartTag } from './tag.ts';
import { firstPassing } from '../text/range.ts';
import { controlTypeOf } from '../forms/control-type.ts';
import { FormControl } from './form-control.ts';

/** All controls of a document, made once so that a change shows wherever the control is found again. */
export class ControlIndex {
  private readonly controls: FormControl[] = [];
  /** By the begin of a form: the controls that it owns. Only the html5 dialect has owners. */
  private readonly owned = new Map<number, FormControl[]>();

  constructor(private readonly source: Source) {
    const formsById = new Map<string | null, StartTag>();
    for (const form of source.getAllStartTags('form').reverse()) formsById.set(form.getAttributeValue('id'), form);
    let form: Element | null = null;
    let disabledUntil = 0;

    for (const tag of source.getAllStartTags()) {
      if (tag.name === 'form') form = tag.element;
      if (tag.name === 'fieldset' && tag.attributes?.get('disabled'))
        disabledUntil = Math.max(disabledUntil, tag.element.end);
      const type = controlTypeOf(tag);
      if (!type) continue;
      const control = new FormControl(tag.element, type);
      control.isInDisabledFieldset = tag.begin < disabledUntil;
      this.controls.push(control);

      const formId = tag.getAttributeValue('form');
      // A browser keeps a form open until its end tag, so one that lacks it owns all that follows.
      const enclosing = form && (form.encloses(tag) || form.ending === 'missing') ? form : null;
      const owner = (formId === null ? enclosing : formsById.get(formId))?.begin;
      if (owner === undefined) continue;
      if (!this.owned.has(owner)) this.owned.set(owner, []);
      this.owned.get(owner)!.push(control);
    }
  }

  controlAt(pos: number): FormControl | null {
    const control = this.controls[this.firstFrom(pos)];
    return control?.begin === pos ? control : null;
  }

  controlsOf(segment: Segment): FormControl[] {
    if (this.source.dialect === 'html5' && segment instanceof Element && segment.name === 'form') {
      return [...(this.owned.get(segment.begin) ?? [])];
    }
    return this.controls
      .slice(this.firstFrom(segment.begin), this.firstFrom(segment.end))
      .filter((control) => segment.encloses(control));
  }

  private firstFrom(pos: number): number {
    return firstPassing(this.controls, (control) => control.begin >= pos);
  }
}
