import { Element } from './element.ts';
import type { Segment } from './segment.ts';
import type { Source } from './source.ts';
import type { StartTag } from './tag.ts';
import { firstPassing } from '../text/range.ts';
import { controlTypeOf } from '../forms/control-type.ts';
import { FormReader } from '../forms/surroundings.ts';
import { FormControl } from './form-control.ts';

/** All controls of a document, made once so that a change shows wherever the control is found again. */
export class ControlIndex {
  /** The start tags of which a browser makes a form. */
  readonly forms: ReadonlySet<StartTag>;
  private readonly controls: FormControl[] = [];
  /** By the begin of a form: the controls that it owns. Only the html5 dialect has owners. */
  private readonly owned = new Map<number, FormControl[]>();

  constructor(private readonly source: Source) {
    const { controls, forms } = new FormReader(source);
    this.forms = new Set(forms.keys());
    for (const surroundings of controls) {
      const control = new FormControl(surroundings, controlTypeOf(surroundings.tag)!);
      this.controls.push(control);
      const owner = surroundings.owner?.begin;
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
