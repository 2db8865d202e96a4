import { hasTrait, isInlineName, Trait } from './dialect.ts';
import {
  CELLS,
  DOCUMENT_PARTS,
  ENDS_IN_SELECT,
  LIST_ITEMS,
  ORDINARY,
  ROW_GROUPS,
  SCOPE,
  STOPS_END_TAGS,
  TABLE_PARTS,
} from './elements.ts';
import { HTML5 } from './html5.ts';
import { knownNameId } from './names.ts';

export interface OpenElement<Data> {
  readonly name: string;
  readonly data: Data;
  /** The places on the stack of the nearest element that bounds a scope, and of the nearest that is special. */
  readonly scope: number;
  readonly special: number;
  /** A form leaves the stack at its end tag, even if elements inside it stay open. */
  isRemoved: boolean;
}

const isSpecial = (name: string): boolean =>
  STOPS_END_TAGS.has(name) || (!isInlineName(HTML5, knownNameId(name)) && !ORDINARY.has(name));

/**
 * As much of a browser's stack of open elements as decides what a form submits, and which tags end a line. The hierarchy cannot say, as there an
 * element without its end tag holds nothing; and the library must not load parse5 for a form.
 */
export class OpenElements<Data> {
  private readonly stack: OpenElement<Data>[];
  private readonly places = new Map<string, number[]>();

  constructor(
    root: Data,
    private readonly onPop: (element: OpenElement<Data>) => void,
  ) {
    this.stack = [{ name: '', data: root, scope: 0, special: 0, isRemoved: false }];
  }

  get current(): OpenElement<Data> {
    return this.stack.at(-1)!;
  }

  nearest(name: string): OpenElement<Data> | null {
    return this.stack[this.placeOf(name)] ?? null;
  }

  inScope(name: string): OpenElement<Data> | null {
    return this.placeOf(name) >= this.current.scope ? this.stack[this.placeOf(name)] : null;
  }

  /** Ends what this start tag ends, and returns whether a browser makes an element of it. */
  makeRoomFor(name: string): boolean {
    if (TABLE_PARTS.has(name)) return this.makeRoomInTable(name);
    if (name === 'table') this.close('table');
    if (name === 'select' && this.close('select')) return false;
    if (name === 'input' || name === 'button') this.close(name === 'input' ? 'select' : name);
    if (LIST_ITEMS.has(name) && this.placeOf(name) === this.current.special) this.close(name);
    const isBlock = LIST_ITEMS.has(name) || hasTrait(HTML5, knownNameId(name), Trait.Block);
    if (isBlock && this.placeOf('p') > this.placeOf('button')) this.close('p');
    if (name === 'hr' || ENDS_IN_SELECT.has(name)) {
      if (this.inScope('select')) this.generateImpliedEndTags(name === 'option' ? 'optgroup' : '');
      else if (name !== 'hr' && this.current.name === 'option') this.close('option');
    }
    return true;
  }

  push(name: string, data: Data): void {
    const { scope, special } = this.current;
    const place = this.stack.length;
    if (!this.places.has(name)) this.places.set(name, []);
    this.places.get(name)!.push(place);
    this.stack.push({
      name,
      data,
      scope: SCOPE.has(name) ? place : scope,
      special: isSpecial(name) ? place : special,
      isRemoved: false,
    });
  }

  endTag(name: string): void {
    if (DOCUMENT_PARTS.has(name)) return;
    let bound = isSpecial(name) ? this.current.scope : this.current.special;
    if (name === 'template') bound = 0;
    else if (name === 'table' || TABLE_PARTS.has(name))
      bound = Math.max(this.placeOf('table'), this.placeOf('template'), 0);
    if (this.placeOf(name) >= bound) this.popTo(this.placeOf(name));
  }

  remove(element: OpenElement<Data>): void {
    this.generateImpliedEndTags('');
    element.isRemoved = true;
    this.popTo(this.stack.length);
  }

  popTo(length: number): void {
    while (this.stack.length > length || this.current.isRemoved) {
      const element = this.stack.pop()!;
      this.places.get(element.name)!.pop();
      this.onPop(element);
    }
  }

  private placeOf(name: string): number {
    return this.places.get(name)?.at(-1) ?? -1;
  }

  private close(name: string): boolean {
    const isOpen = this.inScope(name) !== null;
    if (isOpen) this.popTo(this.placeOf(name));
    return isOpen;
  }

  private generateImpliedEndTags(except: string): void {
    const ends = (name: string): boolean =>
      name !== except &&
      hasTrait(HTML5, knownNameId(name), Trait.OptionalEnd) &&
      !TABLE_PARTS.has(name) &&
      !DOCUMENT_PARTS.has(name);
    while (ends(this.current.name)) this.popTo(this.stack.length - 1);
  }

  private makeRoomInTable(name: string): boolean {
    const table = this.placeOf('table');
    if (table <= this.placeOf('template')) return false;
    const isCell = CELLS.has(name);
    const group = isCell || name === 'tr' ? Math.max(...ROW_GROUPS.names.map((other) => this.placeOf(other))) : -1;
    this.popTo(Math.max(table, group, isCell ? this.placeOf('tr') : -1) + 1);
    if ((isCell || name === 'tr') && this.current.name === 'table') this.push('tbody', this.current.data);
    if (isCell && this.current.name !== 'tr') this.push('tr', this.current.data);
    return true;
  }
}
