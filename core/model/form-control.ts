import type { Element } from './element.ts';
import type { Surroundings } from '../forms/surroundings.ts';
import { Segment } from './segment.ts';
import { collapseSpace } from '../text/chars.ts';
import { isCheckable, isSelect, isSubmit, takesText, type FormControlType } from '../forms/control-type.ts';

/** How an `OutputDocument` writes a control: as a control, not at all, or as its value in plain markup. */
export type FormControlOutputStyle = 'normal' | 'remove' | 'display-value';

/** A checkbox, a radio button, or an option of a select. */
export interface Choice {
  readonly element: Element;
  readonly value: string;
  /** Whether the source marks it as checked or selected. */
  readonly isMarked: boolean;
  /** Whether it is an option that is disabled, by itself or by its group. */
  readonly isDisabled: boolean;
}

function decodeText({ source }: Segment, text: string): string {
  const { references, dialect } = source.state.grammar;
  return references.decode(text, false, !dialect.valuesKeepNoBreakSpace);
}

function optionChoice(element: Element, isDisabled: boolean, text: () => string): Choice {
  const { isSpace } = element.source.state.grammar.dialect;
  return {
    element,
    value:
      element.getAttributeValue('value') ??
      (element.source.dialect === 'html5'
        ? collapseSpace(decodeText(element, text()), isSpace)
        : decodeText(element, collapseSpace(text(), isSpace))),
    isMarked: element.attributes!.get('selected') !== null,
    isDisabled,
  };
}

/** The html5 dialect takes the options that a browser lists, and jericho those that the element encloses. */
function optionChoices(select: Element, { options }: Surroundings): Choice[] {
  if (select.source.dialect === 'html5') {
    return options.map(({ tag, isDisabled, texts }) => optionChoice(tag.element, isDisabled, () => texts.join('')));
  }
  const disabled = new Set(options.filter(({ isDisabled }) => isDisabled).map(({ tag }) => tag.begin));
  return select
    .getAllElements('option')
    .map((option) => optionChoice(option, disabled.has(option.begin), () => option.content.toString()));
}

function textareaValue(element: Element): string {
  const { source, content, ending } = element;
  if (source.dialect !== 'html5') return decodeText(element, content.toString());
  const raw = ending === 'missing' ? source.toString().slice(element.end) : content.toString();
  // A browser reads every line end as LF, and drops one that directly follows the start tag.
  return decodeText(element, raw.replace(/\r\n?/g, '\n').replace(/^\n/, ''));
}

/** An input, textarea, select or submit button. Changes to it reach the text through `OutputDocument.replace`. */
export class FormControl extends Segment {
  readonly element: Element;
  readonly type: FormControlType;
  /** As written; `null` without a name attribute. */
  readonly name: string | null;
  disabled: boolean;
  outputStyle: FormControlOutputStyle = 'normal';

  /** @internal */
  readonly choices: readonly Choice[];
  /** @internal */
  readonly chosen: Set<Choice>;
  /** @internal What was chosen before any change. */
  readonly firstChosen: ReadonlySet<Choice>;
  /** @internal Whether a choice has been made, even the one that it had. */
  hasBeenChosen = false;
  /** @internal The value of a control that takes text, as it is now and as it was. */
  text: string | null;
  /** @internal */
  readonly firstText: string | null;
  /** @internal */
  readonly surroundings: Surroundings;
  /** @internal What a drop-down shows if no option is marked. */
  readonly defaultChoice: Choice | undefined;

  /** @internal */
  constructor(surroundings: Surroundings, type: FormControlType) {
    const { element } = surroundings.tag;
    const lacksEnd = isSelect(type) && element.ending === 'missing' && element.source.dialect === 'html5';
    super(element.source, element.begin, lacksEnd ? surroundings.end : element.end);
    this.surroundings = surroundings;
    const attributes = element.attributes!;
    const value = attributes.getValue('value');
    this.element = element;
    this.type = type;
    this.name = attributes.getValue('name');
    this.disabled = attributes.get('disabled') !== null;
    this.text = this.firstText = type === 'textarea' ? textareaValue(element) : takesText(type) ? (value ?? '') : null;

    this.choices = isSelect(type) ? optionChoices(element, surroundings) : [];
    if (isCheckable(type))
      this.choices = [
        { element, value: value ?? 'on', isMarked: attributes.get('checked') !== null, isDisabled: false },
      ];
    let marked = this.choices.filter((choice) => choice.isMarked);
    const isDropDown = type === 'select-single' && !(Number.parseInt(attributes.getValue('size') ?? '') > 1);
    this.defaultChoice = isDropDown ? this.choices.find((choice) => !choice.isDisabled) : undefined;
    if (type === 'select-single' && this.source.dialect === 'html5') {
      marked = marked.length > 0 || !this.defaultChoice ? marked.slice(-1) : [this.defaultChoice];
    }
    this.firstChosen = new Set(marked);
    this.chosen = new Set(marked);
  }

  /** Its values as they are written or set. A submit control has no values. */
  get values(): string[] {
    if (this.text !== null) return [this.text];
    return this.choices.filter((choice) => this.chosen.has(choice)).map((choice) => choice.value);
  }

  /** The values that can be chosen: each option's, or that of a checkbox, radio button or submit control. */
  get predefinedValues(): string[] {
    const own = isSubmit(this.type) ? this.element.getAttributeValue('value') : null;
    return own === null ? this.choices.map((choice) => choice.value) : [own];
  }

  /** The one predefined value of a checkbox, radio button or submit control. */
  get predefinedValue(): string | null {
    return isSelect(this.type) ? null : (this.predefinedValues[0] ?? null);
  }

  get isChecked(): boolean {
    return isCheckable(this.type) && this.chosen.size > 0;
  }

  get optionElements(): Element[] {
    return isSelect(this.type) ? this.choices.map((choice) => choice.element) : [];
  }

  /** Makes this its only value, and returns whether it can have that value. `null` clears. */
  setValue(value: string | null): boolean {
    this.clearValues();
    return value === null || this.addValue(value);
  }

  /** Adds a value, or replaces the value of a control that has only one. Returns whether it can have that value. */
  addValue(value: string): boolean {
    if (this.text !== null) {
      this.text = value;
      return true;
    }
    const choice = this.choices.find((candidate) => candidate.value === value);
    if (choice) this.choose(choice);
    return choice !== undefined;
  }

  /** Selects just these of its `optionElements`. Unlike `setValue`, it tells options with the same value apart. */
  selectOptions(options: Iterable<Element>): void {
    const byElement = new Map(isSelect(this.type) ? this.choices.map((choice) => [choice.element, choice]) : []);
    const wanted = Array.from(options, (option) => byElement.get(option));
    if (wanted.includes(undefined)) throw new RangeError('Only the options of this control can be selected.');
    this.chosen.clear();
    for (const choice of wanted) this.choose(choice!);
  }

  /** @internal */
  choose(choice: Choice): void {
    if (this.type === 'select-single') this.chosen.clear();
    this.chosen.add(choice);
    this.hasBeenChosen = true;
  }

  clearValues(): void {
    if (this.text !== null) this.text = '';
    this.chosen.clear();
  }

  override getDebugInfo(): string {
    return `${this.type} ${this.name} ${JSON.stringify(this.values)} ${super.getDebugInfo()}`;
  }
}
