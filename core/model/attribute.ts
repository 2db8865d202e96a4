import { attributeEnd } from '../scan/lookup.ts';
import { decodedValue, type Parsed } from '../scan/parsed.ts';
import { NONE, type TagTables } from '../scan/tables.ts';
import { asciiLower, skipBackWhile } from '../text/chars.ts';
import { chooseQuote, quoteValue, type QuoteChar } from '../text/escape.ts';
import type { Attributes } from './attributes.ts';
import { Segment } from './segment.ts';
import type { StartTag } from './tag.ts';

/** How an attribute is written: `name`, `name=`, `name=value`, `name='value'` or `name="value"`. */
export type AttributeForm = 'standalone' | 'empty' | 'naked' | 'single-quoted' | 'double-quoted';

/** One attribute as it is written. To change it, use an `OutputDocument`. */
export class Attribute extends Segment {
  private readonly owner: Attributes;
  private readonly parsed: Parsed<TagTables>;
  private readonly row: number;

  /** @internal */
  constructor(owner: Attributes, parsed: Parsed<TagTables>, row: number) {
    super(owner.source, parsed.tables.attributes.begin[row], attributeEnd(parsed.tables.attributes, row));
    this.owner = owner;
    this.parsed = parsed;
    this.row = row;
  }

  /** The quoting that a value can safely have: the preferred one (a space for none) if it can, else a quote it lacks. */
  static chooseQuote(value: string, preferred?: QuoteChar): QuoteChar {
    return chooseQuote(value, preferred);
  }

  /** The text of an attribute with this name and decoded value, safely quoted. `null` gives the name alone. */
  static format(name: string, value: string | null, preferred?: QuoteChar): string {
    return value === null ? name : `${name}=${quoteValue(value, preferred)}`;
  }

  /** As written. */
  get name(): string {
    return this.parsed.text.slice(this.begin, this.parsed.tables.attributes.nameEnd[this.row]);
  }

  /** The name in lower case. */
  get key(): string {
    return asciiLower(this.name);
  }

  get nameSegment(): Segment {
    return new Segment(this.source, this.begin, this.parsed.tables.attributes.nameEnd[this.row]);
  }

  /** Whether it has an `=`. An empty value counts. */
  get hasValue(): boolean {
    return this.parsed.tables.attributes.valueBegin[this.row] !== NONE;
  }

  /** Decoded; `null` without an `=`. */
  get value(): string | null {
    return decodedValue(this.parsed, this.row);
  }

  /** Inside any quotes. */
  get valueSegment(): Segment | null {
    const { valueBegin, valueEnd } = this.parsed.tables.attributes;
    return this.hasValue ? new Segment(this.source, valueBegin[this.row], valueEnd[this.row]) : null;
  }

  get valueSegmentIncludingQuotes(): Segment | null {
    const begin = this.parsed.tables.attributes.valueBegin[this.row] - (this.quoteChar === ' ' ? 0 : 1);
    return this.hasValue ? new Segment(this.source, begin, this.end) : null;
  }

  /** The value as it is written, with its quotes. */
  get rawValue(): string | null {
    return this.valueSegmentIncludingQuotes?.toString() ?? null;
  }

  /** A space if there are no quotes. */
  get quoteChar(): QuoteChar {
    return String.fromCharCode(this.parsed.tables.attributes.quote[this.row] || 0x20) as QuoteChar;
  }

  /** The `=` with the white space around it. */
  get assignmentSegment(): Segment | null {
    const value = this.valueSegmentIncludingQuotes;
    return value && new Segment(this.source, this.nameSegment.end, value.begin);
  }

  get assignment(): string | null {
    return this.assignmentSegment?.toString() ?? null;
  }

  /** The white space between this attribute and whatever comes before it. It may be empty. */
  get leadingWhiteSpace(): Segment {
    const begin = skipBackWhile(this.parsed.text, this.begin, this.parsed.grammar.dialect.isSpace, this.owner.begin);
    return new Segment(this.source, begin, this.begin);
  }

  get form(): AttributeForm {
    if (this.quoteChar !== ' ') return this.quoteChar === '"' ? 'double-quoted' : 'single-quoted';
    if (!this.hasValue) return 'standalone';
    return this.isEmpty ? 'empty' : 'naked';
  }

  /** Whether it has no `=`. */
  get isStandAlone(): boolean {
    return !this.hasValue;
  }

  /** Whether it has an `=` but not one character of value, in quotes or not. */
  get isEmpty(): boolean {
    return this.valueSegment?.length === 0;
  }

  /** Whether it has a value of at least one character. */
  get isValued(): boolean {
    return this.hasValue && !this.isEmpty;
  }

  get startTag(): StartTag | null {
    return this.owner.startTag;
  }

  override getDebugInfo(): string {
    return `${this.key} ${this.form} ${JSON.stringify(this.value)} ${super.getDebugInfo()}`;
  }
}
