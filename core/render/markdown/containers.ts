import type { Range } from '../../text/range.ts';

/** Deeper lists and quotations are not indented further, so that output stays in proportion to input. */
const MAX_DEPTH = 24;

/** Markdown numbers a list's items from the first, so an item whose number jumps starts another. */
export class List {
  /** Whether blank lines part its items, as they hold paragraphs. */
  isLoose = false;
  lastItem: Container | null = null;

  constructor(readonly parent: Container) {}
}

/** The document, a quotation or a list item: something that holds blocks, and puts a prefix before their lines. */
export class Container {
  readonly parent: Container | null;
  readonly depth: number;
  /** What goes before its lines after the first. It is set when that is written. */
  prefix: string | null = null;
  /** For an item that has been written: its bullet, or the character after its number. */
  sign = '';
  /** For an item of a task list: `[x]` or `[ ]`. */
  task = '';

  /** @param number an item's, or `null` for a bullet */
  constructor(
    parent: Container | null,
    readonly source: Range,
    readonly list: List | null = null,
    readonly number: number | null = null,
  ) {
    this.parent = parent && parent.depth >= MAX_DEPTH ? parent.parent : parent;
    this.depth = this.parent ? this.parent.depth + 1 : 0;
  }

  isWithin(outer: Container): boolean {
    return this === outer || (this.depth > outer.depth && this.parent!.isWithin(outer));
  }
}
