import { hasTrait, Trait } from '../dialects/dialect.ts';
import { StartTagType, EndTagType, type TagType } from '../dialects/tag-types.ts';
import type { FormControl } from './form-control.ts';
import { nameEnd } from '../scan/lookup.ts';
import { attributeValue } from '../scan/parsed.ts';
import { TagFlag } from '../scan/tables.ts';
import { codeFrom } from '../scan/template/template.ts';
import { asciiLower } from '../text/chars.ts';
import { checkMarkupName, writeAttributes, type AttributeValues } from '../text/escape.ts';
import { Attributes } from './attributes.ts';
import type { Element } from './element.ts';
import { Segment } from './segment.ts';
import { tidyStartTag } from './tidy.ts';
import type { Views } from './views.ts';

/** A start or end tag of any type. Comments, declarations and server tags are start tags without an end tag. */
export abstract class Tag extends Segment {
  /** Yours to set. It stays with the tag until the cache is cleared or the full parse replaces the tag. */
  userData: unknown = null;
  /** @internal */
  readonly views: Views;
  /** @internal */
  readonly row: number;

  /** @internal */
  constructor(views: Views, row: number) {
    super(views.source, views.tables.tags.begin[row], views.tables.tags.end[row]);
    this.views = views;
    this.row = row;
  }

  /** In lower case, but for a template's components. A tag that is not normal is named by its opener, as `!--` and `?php` are. */
  get name(): string {
    const { names, tags } = this.views.tables;
    return names[tags.name[this.row]];
  }

  get nameSegment(): Segment {
    if (this.charAt(0) !== '<') return new Segment(this.source, this.begin, this.begin + this.name.length);
    return new Segment(this.source, this.begin + (this.type.isEndTag ? 2 : 1), nameEnd(this.views.tables, this.row));
  }

  get type(): TagType {
    return this.views.grammar.types[this.views.tables.tags.type[this.row]];
  }

  get isUnregistered(): boolean {
    return this.type === StartTagType.UNREGISTERED || this.type === EndTagType.UNREGISTERED;
  }

  /** @internal Whether the full parse found it inside an earlier tag. */
  get isNested(): boolean {
    return this.hasFlag(TagFlag.Nested);
  }

  /** The element that this tag starts or ends. `null` for an end tag that ends none. */
  abstract get element(): Element | null;

  getNextTag(): Tag | null {
    return this.source.getNextTag(this.begin + 1);
  }

  getPreviousTag(): Tag | null {
    return this.source.getPreviousTag(this.begin - 1);
  }

  /** The tag in a regular spelling. A tag that is not normal is returned as it is. */
  abstract tidy(): string;

  override getDebugInfo(): string {
    return `${this.type.id} ${this.name} ${super.getDebugInfo()}`;
  }

  /** @internal */
  protected hasFlag(flag: TagFlag): boolean {
    return (this.views.tables.tags.flags[this.row] & flag) !== 0;
  }
}

export class StartTag extends Tag {
  private attributeList: Attributes | null = null;

  static generateHTML(name: string, attributes: AttributeValues = [], isEmptyElementTag: boolean = false): string {
    return `<${checkMarkupName(name, 'tag')}${writeAttributes(attributes)}${isEmptyElementTag ? ' />' : '>'}`;
  }

  get element(): Element {
    return this.views.element(this.row);
  }

  /** `null` if tags of this type have no attributes. */
  get attributes(): Attributes | null {
    if (this.attributeList || !this.type.hasAttributes) return this.attributeList;
    const { tables } = this.views;
    const { firstAttribute } = tables.tags;
    const begin = nameEnd(tables, this.row);
    this.attributeList = new Attributes(
      this.source,
      begin,
      this.views,
      firstAttribute[this.row],
      firstAttribute[this.row + 1],
      this,
    );
    return this.attributeList;
  }

  /** The decoded value of an attribute, or `null` if it is absent or has none. */
  getAttributeValue(name: string): string | null {
    return attributeValue(this.views, this.row, asciiLower(name));
  }

  /** Whether it ends with a `/>` that closes its element. */
  get isEmptyElementTag(): boolean {
    return this.hasFlag(TagFlag.EmptyElement);
  }

  /** Whether it ends with `/>`, even where that closes nothing. */
  get isSyntacticalEmptyElementTag(): boolean {
    return this.toString().endsWith('/>');
  }

  get isEndTagForbidden(): boolean {
    return !this.type.endTagType || this.isEmptyElementTag || this.nameHas(Trait.Void);
  }

  get isEndTagRequired(): boolean {
    return !this.isEndTagForbidden && !this.nameHas(Trait.OptionalEnd);
  }

  /** What stands between the name and the closer. */
  get tagContent(): Segment {
    const { closer, opener } = this.type;
    const code = opener === '' ? codeFrom(this.views.tables.template!, this.begin) : undefined;
    if (code) return new Segment(this.source, code.contentBegin, code.contentEnd);
    const begin = this.nameSegment.end;
    return new Segment(
      this.source,
      begin,
      Math.max(this.end - (this.toString().endsWith(closer) ? closer.length : 0), begin),
    );
  }

  get formControl(): FormControl | null {
    return this.element.formControl;
  }

  /** The tag's attributes, also for a type that has none of its own, such as `<%@ page a="b" %>`. */
  override parseAttributes(): Attributes | null {
    return this.attributes ?? this.tagContent.parseAttributes();
  }

  /** With lower-case names and double-quoted values. `toXHTML` also closes a void element with ` />`. */
  tidy(toXHTML: boolean = false): string {
    if (!this.hasFlag(TagFlag.Normal)) return this.toString();
    return tidyStartTag(this, this.isEmptyElementTag || (toXHTML && this.isEndTagForbidden));
  }

  private nameHas(trait: Trait): boolean {
    return (
      !this.hasFlag(TagFlag.Foreign) &&
      hasTrait(this.views.grammar.dialect, this.views.tables.tags.name[this.row], trait)
    );
  }
}

export class EndTag extends Tag {
  static generateHTML(name: string): string {
    return `</${checkMarkupName(name, 'tag')}>`;
  }

  get element(): Element | null {
    return this.source.state.parse().elementEndedAt(this.begin);
  }

  tidy(): string {
    return this.hasFlag(TagFlag.Normal) ? `</${this.name}>` : this.toString();
  }
}
