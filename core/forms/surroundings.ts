import { hasTrait, Trait } from '../dialects/dialect.ts';
import { TABLE_FRAME, TABLE_PARTS } from '../dialects/elements.ts';
import { HTML5 } from '../dialects/html5.ts';
import { knownNameId } from '../dialects/names.ts';
import { OpenElements } from '../dialects/open-elements.ts';
import type { Source } from '../model/source.ts';
import type { StartTag } from '../model/tag.ts';
import { TagFlag } from '../scan/tables.ts';
import { asciiLower } from '../text/chars.ts';
import { controlTypeOf } from './control-type.ts';

export interface ListedOption {
  readonly tag: StartTag;
  readonly isDisabled: boolean;
  /** The pieces of its text, as written. */
  readonly texts: string[];
}

/** What an element gets from those around it in a browser's tree. */
interface Inherited {
  readonly form: StartTag | null;
  readonly template: StartTag | null;
  readonly isInDisabledFieldset: boolean;
  /** Set on a fieldset until its first legend comes: whether the fieldset itself stands in a disabled one. */
  beforeLegend?: boolean;
  /** The nearest valid `dir` attribute. */
  readonly dir: string | null;
  /** Where the nearest table starts, and the table that it is foster parented out of. */
  readonly table: number;
  readonly fosteredTo: number | null;
  /** The select that lists the options here, the optgroup that they are in, and the option that text goes to. */
  readonly select: Surroundings | null;
  readonly optgroup: StartTag | null;
  readonly option: ListedOption | null;
}

/** Where a control stands, for a browser. */
export interface Surroundings {
  readonly tag: StartTag;
  owner: StartTag | null;
  /** Whether it is in a template that its form is not in. */
  isInTemplate: boolean;
  /** Radio buttons of one name form a group if they have the same. */
  radioScope: StartTag | null;
  /** Whether a browser makes no control of it: a select in a select, or anything in svg or math. */
  readonly isDropped: boolean;
  readonly isInDisabledFieldset: boolean;
  readonly dir: string | null;
  /** Sorts controls into tree order. */
  readonly order: number;
  readonly options: ListedOption[];
  /** Where a browser ends a select. */
  end: number;
}

const ROOT: Inherited = {
  form: null,
  template: null,
  isInDisabledFieldset: false,
  dir: null,
  table: 0,
  fosteredTo: null,
  select: null,
  optgroup: null,
  option: null,
};

const has = (tag: StartTag | null, name: string): boolean => Boolean(tag?.attributes?.get(name));
const isHidden = (tag: StartTag): boolean => tag.name === 'input' && controlTypeOf(tag) === 'hidden';

function dirOf(tag: StartTag): string | null {
  const dir = tag.getAttributeValue('dir');
  return dir !== null && /^(?:ltr|rtl|auto)$/.test(asciiLower(dir)) ? dir : null;
}

/** What the content of this element inherits. */
function inherit(tag: StartTag, outer: Inherited, control: Surroundings | null): Inherited {
  const inner: Inherited = { ...outer, beforeLegend: undefined, dir: dirOf(tag) ?? outer.dir };
  switch (tag.name) {
    case 'template':
      return { ...ROOT, form: outer.form, template: tag };
    case 'form':
      return { ...inner, form: tag };
    case 'table':
      return { ...inner, table: tag.begin };
    case 'fieldset':
      return {
        ...inner,
        isInDisabledFieldset: outer.isInDisabledFieldset || has(tag, 'disabled'),
        beforeLegend: outer.isInDisabledFieldset,
      };
    case 'legend': {
      const isInDisabledFieldset = outer.beforeLegend ?? outer.isInDisabledFieldset;
      outer.beforeLegend = undefined;
      return { ...inner, isInDisabledFieldset };
    }
    case 'select':
      return { ...inner, select: control, optgroup: null };
    case 'datalist':
      return { ...inner, select: null };
    case 'optgroup':
      return { ...inner, optgroup: tag, select: outer.optgroup ? null : outer.select };
    case 'option': {
      if (!outer.select) return inner;
      const option = { tag, isDisabled: has(tag, 'disabled') || has(outer.optgroup, 'disabled'), texts: [] };
      outer.select.options.push(option);
      return { ...inner, option, select: null };
    }
    default:
      return tag.name === 'script' ? { ...inner, option: null } : inner;
  }
}

/** Follows a browser through the tags, and gives the surroundings of each control in source order. */
export class FormReader {
  readonly controls: Surroundings[] = [];
  /** The start tags of the forms that a browser makes, and the template that each is in. */
  readonly forms = new Map<StartTag, StartTag | null>();
  private readonly firstById = new Map<string, StartTag>();
  private readonly open = new OpenElements<Inherited>(ROOT, ({ name, data }) => {
    if (name === 'select' && data.select) data.select.end = this.pos;
  });
  private formPointer: StartTag | null = null;
  private pos = 0;

  constructor(source: Source) {
    const { tags } = source.state.parse().tables;
    const text = source.toString();
    // Where template is a tag of the language, as in Vue, a browser gets only its content.
    const showsTemplates = source.state.grammar.language?.ownTags?.test('template');
    let read = 0;
    for (const tag of source.getAllTags()) {
      if (tag.begin > read) this.open.current.data.option?.texts.push(text.slice(read, tag.begin));
      read = Math.max(read, tag.end);
      this.pos = tag.begin;
      const flags = tags.flags[tag.row];
      if (!(flags & TagFlag.Normal) || (showsTemplates && tag.name === 'template')) continue;
      if (flags & TagFlag.EndTag) this.endTag(tag.name);
      else this.startTag(tag as StartTag, flags);
    }
    this.open.current.data.option?.texts.push(text.slice(read));
    this.pos = text.length;
    this.open.popTo(1);
    for (const control of this.controls) this.settleOwner(control);
  }

  private startTag(tag: StartTag, flags: number): void {
    const { open } = this;
    const { name } = tag;
    const isForeign = (flags & TagFlag.Foreign) !== 0 && !tag.source.state.grammar.language?.isXml;
    const isInTable = open.inScope('table') !== null;
    if (name === 'form' && this.formPointer && !open.current.data.template) return;
    // A table takes these as they are, so they end nothing.
    const staysInTable = isInTable && (name === 'form' || isHidden(tag));
    const isMade = isForeign || staysInTable || open.makeRoomFor(name);

    let outer = open.current.data;
    if (TABLE_FRAME.has(open.current.name) && !TABLE_PARTS.has(name) && !staysInTable) {
      outer = { ...outer, fosteredTo: outer.fosteredTo ?? outer.table };
    }
    const control = controlTypeOf(tag) ? this.addControl(tag, outer, isForeign || !isMade) : null;
    if (!isMade) return;
    const id = outer.template ? null : tag.getAttributeValue('id');
    if (id && !this.firstById.has(id)) this.firstById.set(id, tag);
    if (name === 'form') {
      this.forms.set(tag, outer.template);
      if (!outer.template) this.formPointer = tag;
    }
    const isEmpty = flags & TagFlag.EmptyElement || hasTrait(HTML5, knownNameId(name), Trait.Void);
    if (!isEmpty && !staysInTable && name !== 'head') open.push(name, inherit(tag, outer, control));
  }

  private endTag(name: string): void {
    if (name !== 'form' || this.open.current.data.template) return this.open.endTag(name);
    const form = this.open.inScope('form');
    if (form && form.data.form === this.formPointer) this.open.remove(form);
    this.formPointer = null;
  }

  private addControl(tag: StartTag, outer: Inherited, isDropped: boolean): Surroundings {
    const isInOwnForm = outer.template !== null && this.forms.get(outer.form!) === outer.template;
    const control: Surroundings = {
      tag,
      owner: isInOwnForm ? outer.form : (this.formPointer ?? outer.form),
      isInTemplate: outer.template !== null && !isInOwnForm,
      radioScope: outer.template,
      isDropped,
      isInDisabledFieldset: outer.isInDisabledFieldset,
      dir: dirOf(tag) ?? (asciiLower(tag.getAttributeValue('type') ?? '') === 'tel' ? null : outer.dir),
      order: outer.fosteredTo ?? tag.begin,
      options: [],
      end: tag.end,
    };
    this.controls.push(control);
    return control;
  }

  /** The `form` attribute may name a form that comes later. */
  private settleOwner(control: Surroundings): void {
    const id = control.radioScope ? null : control.tag.getAttributeValue('form');
    if (id !== null) {
      const named = this.firstById.get(id);
      control.owner = named && this.forms.has(named) ? named : null;
    }
    if (!control.isInTemplate) control.radioScope = control.owner;
  }
}
