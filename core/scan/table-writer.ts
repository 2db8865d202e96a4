import type { Fault, FaultTable } from './faults.ts';
import { NameTable } from './name-table.ts';
import { type AttributeTable, type TagTable, type TagTables } from './tables.ts';

/** Real pages have about one tag and one attribute in this many characters. */
const CHARACTERS_PER_ROW = 56;

/** Fills the tables. A tag's attributes are added first, then the tag itself. */
export class TableWriter implements TagTables {
  readonly names: string[];
  readonly tags: TagTable;
  readonly attributes: AttributeTable;
  readonly faults: FaultTable = {
    count: 0,
    code: new Uint8Array(16),
    begin: new Int32Array(16),
    end: new Int32Array(16),
  };

  /** @param textLength how much text the tables are expected to describe */
  constructor(
    private readonly textLength: number,
    readonly nameTable: NameTable = new NameTable(),
  ) {
    this.names = nameTable.names;
    const rows = 16 + Math.floor(textLength / CHARACTERS_PER_ROW);
    const ints = (): Int32Array => new Int32Array(rows);
    const bytes = (): Uint8Array => new Uint8Array(rows);
    this.tags = {
      count: 0,
      begin: ints(),
      end: ints(),
      name: ints(),
      type: bytes(),
      flags: bytes(),
      firstAttribute: ints(),
    };
    this.attributes = {
      count: 0,
      begin: ints(),
      nameEnd: ints(),
      valueBegin: ints(),
      valueEnd: ints(),
      quote: bytes(),
    };
  }

  addTag(begin: number, end: number, name: number, type: number, flags: number): void {
    const { tags } = this;
    const row = tags.count++;
    if (row + 1 === tags.begin.length) this.growTags(this.growthAt(end));
    tags.begin[row] = begin;
    tags.end[row] = end;
    tags.name[row] = name;
    tags.type[row] = type;
    tags.flags[row] = flags;
    tags.firstAttribute[row + 1] = this.attributes.count;
  }

  addAttribute(begin: number, nameEnd: number, valueBegin: number, valueEnd: number, quote: number): void {
    const { attributes } = this;
    const row = attributes.count++;
    if (row === attributes.begin.length) this.growAttributes(this.growthAt(nameEnd));
    attributes.begin[row] = begin;
    attributes.nameEnd[row] = nameEnd;
    attributes.valueBegin[row] = valueBegin;
    attributes.valueEnd[row] = valueEnd;
    attributes.quote[row] = quote;
  }

  /** The row of the first attribute that no tag has claimed yet. */
  get firstPendingAttribute(): number {
    return this.tags.firstAttribute[this.tags.count];
  }

  /** Forgets the attributes of a tag that turned out to be none. */
  dropPendingAttributes(): void {
    this.attributes.count = this.firstPendingAttribute;
  }

  addFault(code: Fault, begin: number, end: number): void {
    const { faults } = this;
    const row = faults.count++;
    if (row === faults.code.length) {
      faults.code = this.grown(faults.code);
      faults.begin = this.grown(faults.begin);
      faults.end = this.grown(faults.end);
    }
    faults.code[row] = code;
    faults.begin[row] = begin;
    faults.end[row] = end;
  }

  private grown<T extends Int32Array | Uint8Array>(column: T, factor: number = 2): T {
    const length = Math.ceil(column.length * factor);
    const larger = column instanceof Int32Array ? new Int32Array(length) : new Uint8Array(length);
    larger.set(column);
    return larger as T;
  }

  /** By how much a table that is full at `pos` must grow to hold the rest, if the text goes on as densely. */
  private growthAt(pos: number): number {
    return Math.min(Math.max((1.1 * this.textLength) / pos, 1.5), 16);
  }

  private growTags(factor: number): void {
    const { tags } = this;
    tags.begin = this.grown(tags.begin, factor);
    tags.end = this.grown(tags.end, factor);
    tags.name = this.grown(tags.name, factor);
    tags.type = this.grown(tags.type, factor);
    tags.flags = this.grown(tags.flags, factor);
    tags.firstAttribute = this.grown(tags.firstAttribute, factor);
  }

  private growAttributes(factor: number): void {
    const { attributes } = this;
    attributes.begin = this.grown(attributes.begin, factor);
    attributes.nameEnd = this.grown(attributes.nameEnd, factor);
    attributes.valueBegin = this.grown(attributes.valueBegin, factor);
    attributes.valueEnd = this.grown(attributes.valueEnd, factor);
    attributes.quote = this.grown(attributes.quote, factor);
  }
}
