import type { Grammar } from '../dialects/grammar.ts';
import { firstTagFrom, linkHierarchy, tagBeginningAt, type Hierarchy } from '../scan/lookup.ts';
import type { Parsed } from '../scan/parsed.ts';
import { NONE, TagFlag, type Tables, type TagTables } from '../scan/tables.ts';
import { Element } from './element.ts';
import type { Query } from './query.ts';
import type { Source } from './source.ts';
import { EndTag, StartTag, type Tag } from './tag.ts';

/** Finds rows in a set of tables and makes their objects, each once, so that identity and `userData` hold. */
export abstract class Views<T extends TagTables = TagTables> implements Parsed<T> {
  protected readonly tags: (Tag | undefined)[];
  private readonly elements: (Element | undefined)[];

  constructor(
    readonly source: Source,
    readonly text: string,
    readonly grammar: Grammar,
    readonly tables: T,
  ) {
    // oxlint-disable-next-line no-new-array -- sized at once, the arrays stay dense when filled out of order
    [this.tags, this.elements] = [new Array(tables.tags.count), new Array(tables.tags.count)];
  }

  /** The row of the tag that begins at `pos`, or `NONE`. */
  abstract rowAt(pos: number): number;

  /** The row of the first match that begins from `from` up to `limit`, or `NONE`. */
  abstract next(from: number, limit: number, query: Query): number;

  /** The row of the last match that begins at or before `from`, or `NONE`. */
  abstract previous(from: number, query: Query): number;

  protected abstract makeElement(row: number): Element;

  /** As `next`, from just after the begin of the tag in `row`. */
  after(row: number, limit: number, query: Query): number {
    return this.next(this.tables.tags.begin[row] + 1, limit, query);
  }

  tag(row: number): Tag {
    return (this.tags[row] ??= this.makeTag(row));
  }

  tagAt(pos: number): Tag | null {
    const row = this.rowAt(pos);
    return row === NONE ? null : this.tag(row);
  }

  element(row: number): Element {
    return (this.elements[row] ??= this.makeElement(row));
  }

  protected makeTag(row: number): Tag {
    return this.tables.tags.flags[row] & TagFlag.EndTag ? new EndTag(this, row) : new StartTag(this, row);
  }
}

/** The views of a full parse. */
export class FullViews extends Views<Tables> {
  private links: Hierarchy | undefined;

  get hierarchy(): Hierarchy {
    return (this.links ??= linkHierarchy(this.tables));
  }

  rowAt(pos: number): number {
    return tagBeginningAt(this.tables.tags, pos);
  }

  next(from: number, limit: number, query: Query): number {
    return this.after(firstTagFrom(this.tables.tags, from) - 1, limit, query);
  }

  override after(row: number, limit: number, query: Query): number {
    const { tags } = this.tables;
    while (++row < tags.count && tags.begin[row] < limit) if (query.test(this, row)) return row;
    return NONE;
  }

  previous(from: number, query: Query): number {
    let row = firstTagFrom(this.tables.tags, from + 1) - 1;
    while (row >= 0 && !query.test(this, row)) row--;
    return row;
  }

  /** The element whose end tag begins at `pos`. */
  elementEndedAt(pos: number): Element | null {
    const start = this.tables.elements.partner[this.rowAt(pos)] ?? NONE;
    return start === NONE ? null : this.element(start);
  }

  protected makeElement(row: number): Element {
    return new Element(this, row, this.tables, row);
  }
}
