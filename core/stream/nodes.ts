import type { TagType } from '../dialects/tag-types.ts';
import { attributeEnd } from '../scan/lookup.ts';
import { decodedValue, type Parsed } from '../scan/parsed.ts';
import { TagFlag, type TagTables } from '../scan/tables.ts';
import { asciiLower } from '../text/chars.ts';
import type { Range } from '../text/range.ts';

/** A stretch of the stream that has been scanned, and where it begins in the stream. */
export interface Window extends Parsed<TagTables> {
  readonly offset: number;
}

abstract class Written implements Range {
  readonly end: number;

  /** @internal */
  constructor(
    readonly begin: number,
    private readonly written: string,
  ) {
    this.end = begin + written.length;
  }

  toString(): string {
    return this.written;
  }
}

export class StreamedText extends Written {
  readonly kind = 'text';
}

export class StreamedReference extends Written {
  readonly kind = 'reference';

  /** @internal */
  constructor(
    begin: number,
    written: string,
    /** What it stands for. */
    readonly char: string,
  ) {
    super(begin, written);
  }
}

export interface StreamedAttribute extends Range {
  /** As written, and in lower case. */
  readonly name: string;
  readonly key: string;
  /** Decoded. `null` without an `=`. */
  readonly value: string | null;
}

export class StreamedAttributes implements Iterable<StreamedAttribute> {
  /** @internal */
  constructor(private readonly list: readonly StreamedAttribute[]) {}

  get count(): number {
    return this.list.length;
  }

  /** The first attribute with this name, in any case. */
  get(name: string): StreamedAttribute | null {
    const wanted = asciiLower(name);
    return this.list.find(({ key }) => key === wanted) ?? null;
  }

  getValue(name: string): string | null {
    return this.get(name)?.value ?? null;
  }

  [Symbol.iterator](): Iterator<StreamedAttribute> {
    return this.list[Symbol.iterator]();
  }
}

export class StreamedTag extends Written {
  readonly kind = 'tag';
  readonly name: string;
  readonly type: TagType;

  /** @internal */
  constructor(
    private readonly window: Window,
    private readonly row: number,
  ) {
    const { tags, names } = window.tables;
    super(window.offset + tags.begin[row], window.text.slice(tags.begin[row], tags.end[row]));
    this.name = names[tags.name[row]];
    this.type = window.grammar.types[tags.type[row]];
  }

  /** Whether it ends with a `/>` that closes its element. */
  get isEmptyElementTag(): boolean {
    return (this.window.tables.tags.flags[this.row] & TagFlag.EmptyElement) !== 0;
  }

  /** `null` if tags of this type have no attributes. */
  get attributes(): StreamedAttributes | null {
    if (!this.type.hasAttributes) return null;
    const { text, offset, tables } = this.window;
    const { attributes, tags } = tables;
    const list: StreamedAttribute[] = [];
    for (let row = tags.firstAttribute[this.row]; row < tags.firstAttribute[this.row + 1]; row++) {
      const name = text.slice(attributes.begin[row], attributes.nameEnd[row]);
      const [begin, end] = [offset + attributes.begin[row], offset + attributeEnd(attributes, row)];
      list.push({ name, key: asciiLower(name), value: decodedValue(this.window, row), begin, end });
    }
    return new StreamedAttributes(list);
  }

  getAttributeValue(name: string): string | null {
    return this.attributes?.getValue(name) ?? null;
  }
}

export type StreamedNode = StreamedTag | StreamedReference | StreamedText;
