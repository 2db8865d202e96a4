import { hasTrait, isInlineName, Trait, type DialectName } from '../dialects/dialect.ts';
import { dialectNamed } from '../dialects/grammar.ts';
import { knownNameId } from '../dialects/names.ts';
import type { FormControl } from './form-control.ts';
import { contentEnd, endTagOf, tagBeginningAt } from '../scan/lookup.ts';
import { NONE, TagFlag, type Tables } from '../scan/tables.ts';
import { asciiLower } from '../text/chars.ts';
import type { Attributes } from './attributes.ts';
import { Segment } from './segment.ts';
import type { EndTag, StartTag } from './tag.ts';
import type { Views } from './views.ts';

/** Why an element ends where it does. */
export type ElementEnding =
  /** It is void, or of a type that has no end tag. */
  | 'no-end-tag'
  | 'empty-element-tag'
  | 'end-tag'
  /** Its end tag is optional, and a later tag ended it. */
  | 'implied'
  /** Its end tag is optional, and nothing ended it. */
  | 'end-of-text'
  /** It may not nest, and the next start tag of its name ended it. */
  | 'interrupted'
  /** It needs an end tag and has none, so it spans only its start tag. */
  | 'missing';

/** In the order of the tables' `Ending`. */
const ENDINGS: readonly ElementEnding[] = [
  'no-end-tag',
  'empty-element-tag',
  'end-tag',
  'implied',
  'end-of-text',
  'interrupted',
  'missing',
];

/** A start tag, its content, and its end tag if it has one. */
export class Element extends Segment {
  private readonly views: Views;
  private readonly tagRow: number;
  /** The tables that paired it, which on demand cover only its surroundings, and its row in them. */
  private readonly paired: Tables;
  private readonly pairedRow: number;

  /** @internal */
  constructor(views: Views, tagRow: number, paired: Tables, pairedRow: number) {
    super(views.source, paired.tags.begin[pairedRow], paired.elements.end[pairedRow]);
    this.views = views;
    this.tagRow = tagRow;
    this.paired = paired;
    this.pairedRow = pairedRow;
  }

  static isBlock(name: string, dialect?: DialectName): boolean {
    return hasTrait(dialectNamed(dialect), knownNameId(asciiLower(name)), Trait.Block);
  }

  static isInline(name: string, dialect?: DialectName): boolean {
    return isInlineName(dialectNamed(dialect), knownNameId(asciiLower(name)));
  }

  get name(): string {
    return this.paired.names[this.paired.tags.name[this.pairedRow]];
  }

  get startTag(): StartTag {
    return this.views.tag(this.tagRow) as StartTag;
  }

  get endTag(): EndTag | null {
    const row = endTagOf(this.paired, this.pairedRow);
    return row === NONE ? null : (this.views.tagAt(this.paired.tags.begin[row]) as EndTag | null);
  }

  get ending(): ElementEnding {
    return ENDINGS[this.paired.elements.ending[this.pairedRow]];
  }

  get attributes(): Attributes | null {
    return this.startTag.attributes;
  }

  getAttributeValue(name: string): string | null {
    return this.startTag.getAttributeValue(name);
  }

  /** From the start tag's end to the end tag, or without one to the element's end. */
  get content(): Segment {
    return new Segment(this.source, this.paired.tags.end[this.pairedRow], contentEnd(this.paired, this.pairedRow));
  }

  /** The content's source text, or `null` if there is none. */
  get contentText(): string | null {
    return this.isEmpty ? null : this.content.toString();
  }

  get isEmpty(): boolean {
    return this.content.length === 0;
  }

  get isEmptyElementTag(): boolean {
    return this.startTag.isEmptyElementTag;
  }

  get isBlock(): boolean {
    return this.isNormal && Element.isBlock(this.name, this.source.dialect);
  }

  get isInline(): boolean {
    return this.isNormal && Element.isInline(this.name, this.source.dialect);
  }

  get formControl(): FormControl | null {
    return this.source.state.formControlFor(this);
  }

  /** `null` at the top level and outside the hierarchy. Like all of the hierarchy, it needs the full parse. */
  get parent(): Element | null {
    const views = this.source.state.parse();
    const row = this.rowInHierarchy;
    const parent = row === NONE ? NONE : views.tables.elements.parent[row];
    return parent < 0 ? null : views.element(parent);
  }

  /** The number of its ancestors. */
  get depth(): number {
    return this.source.state.parse().hierarchy.depth[this.rowInHierarchy] ?? 0;
  }

  override getChildElements(): Element[] {
    const views = this.source.state.parse();
    const { firstChild, nextSibling } = views.hierarchy;
    const children: Element[] = [];
    for (let row = firstChild[this.rowInHierarchy] ?? NONE; row !== NONE; row = nextSibling[row]) {
      children.push(views.element(row));
    }
    return children;
  }

  override getDebugInfo(): string {
    return `element ${this.name} ${this.ending} ${super.getDebugInfo()}`;
  }

  private get isNormal(): boolean {
    return (this.paired.tags.flags[this.pairedRow] & TagFlag.Normal) !== 0;
  }

  private get rowInHierarchy(): number {
    const { tables } = this.source.state.parse();
    return tables === this.paired ? this.pairedRow : tagBeginningAt(tables.tags, this.begin);
  }
}
