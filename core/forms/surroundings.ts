import type { Source } from '../model/source.ts';
import type { StartTag } from '../model/tag.ts';
import { NONE, TagFlag } from '../scan/tables.ts';
import { asciiLower } from '../text/chars.ts';
import type { TreeNode } from '../tree/node.ts';
import { Tree } from '../tree/tree.ts';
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
  readonly end: number;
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

function dirOf(tag: StartTag): string | null {
  const dir = tag.getAttributeValue('dir');
  return dir !== null && /^(?:ltr|rtl|auto)$/.test(asciiLower(dir)) ? dir : null;
}

/** What the content of this element inherits. */
function inherit(tag: StartTag, outer: Inherited, control: Surroundings | null): Inherited {
  const inner: Inherited = { ...outer, beforeLegend: undefined, dir: dirOf(tag) ?? outer.dir };
  switch (tag.name) {
    case 'template':
      // Where it is a tag of the language, as in Vue, a browser gets only its content.
      return tag.source.state.grammar.language?.ownTags?.test(tag.name)
        ? outer
        : { ...ROOT, form: outer.form, template: tag };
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

/** Gives the surroundings of each control in a browser's tree, in source order. */
export class FormReader {
  readonly controls: Surroundings[] = [];
  /** The start tags of the forms that a browser makes, and the template that each is in. */
  readonly forms = new Map<StartTag, StartTag | null>();
  private readonly firstById = new Map<string, StartTag>();
  private readonly inherited = new Map<TreeNode | null, Inherited>();

  constructor(source: Source) {
    const { nodes, holders } = new Tree(source.state.parse());
    const tags = source.getAllTags();
    const byRow = new Map(tags.map((tag) => [tag.row, tag as StartTag]));
    for (const node of nodes) {
      const outer = this.inherited.get(node.parent) ?? ROOT;
      this.inherited.set(node, node.row === NONE ? outer : this.enter(byRow.get(node.row)!, node, outer));
    }
    const text = source.toString();
    let read = 0;
    for (const { begin, end, row } of [...tags, { begin: text.length, end: 0, row: holders.length - 1 }]) {
      if (begin > read) this.inherited.get(holders[row])?.option?.texts.push(text.slice(read, begin));
      read = Math.max(read, end);
    }
    for (const control of this.controls) this.settleOwner(control);
  }

  private enter(tag: StartTag, node: TreeNode, outer: Inherited): Inherited {
    if (node.isFostered) outer = { ...outer, fosteredTo: outer.fosteredTo ?? outer.table };
    const control = controlTypeOf(tag) ? this.addControl(tag, node, outer) : null;
    if (node.isDropped) return outer;
    const id = outer.template ? null : tag.getAttributeValue('id');
    if (id && !this.firstById.has(id)) this.firstById.set(id, tag);
    if (tag.name === 'form') this.forms.set(tag, outer.template);
    return inherit(tag, outer, control);
  }

  private addControl(tag: StartTag, node: TreeNode, outer: Inherited): Surroundings {
    const { tables, grammar } = tag.source.state.parse();
    const isInOwnForm = outer.template !== null && this.forms.get(outer.form!) === outer.template;
    const control: Surroundings = {
      tag,
      owner: isInOwnForm ? outer.form : node.form ? this.inherited.get(node.form)!.form : outer.form,
      isInTemplate: outer.template !== null && !isInOwnForm,
      radioScope: outer.template,
      isDropped: node.isDropped || ((tables.tags.flags[tag.row] & TagFlag.Foreign) !== 0 && !grammar.language?.isXml),
      isInDisabledFieldset: outer.isInDisabledFieldset,
      dir: dirOf(tag) ?? (asciiLower(tag.getAttributeValue('type') ?? '') === 'tel' ? null : outer.dir),
      order: outer.fosteredTo ?? tag.begin,
      options: [],
      end: node.contentEnd,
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
