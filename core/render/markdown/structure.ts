import { attributeValue, type Parsed } from '../../scan/parsed.ts';
import type { Range } from '../../text/range.ts';
import { ListMarkers } from '../list-markers.ts';
import type { Blocks } from './blocks.ts';
import { Container, List } from './containers.ts';
import type { WordItem } from './word-lists.ts';

/** A list and the lists in it, where items only say their level. The outermost comes first. */
type Levels = List[];

/** Keeps track of the lists, items and quotations that are open. Each method returns what ends its element. */
export class Structure {
  current: Container;
  private readonly markers: ListMarkers;
  /** Those of the innermost list element. */
  private levels: Levels | null = null;
  /** For Word's paragraphs, and for items that stand in no list. */
  private unlisted: Levels | null = null;

  constructor(
    private readonly parsed: Parsed,
    private readonly blocks: Blocks,
  ) {
    this.current = blocks.root;
    this.markers = new ListMarkers(parsed, ['-'], true);
  }

  private sourceOf(row: number): Range {
    const { begin, end } = this.parsed.tables.tags;
    return row < 0 ? { begin: 0, end: 0 } : { begin: begin[row], end: end[row] };
  }

  private enter(container: Container): () => void {
    const outer = this.current;
    this.current = container;
    return () => void (this.current = outer);
  }

  quotation(row: number): () => void {
    return this.enter(new Container(this.current, this.sourceOf(row)));
  }

  /** A list directly in a list, as Google Docs and older editors write one, belongs to the item before it. */
  list(row: number): () => void {
    const { levels: outer, current, markers } = this;
    const previous = outer?.[0].parent === current ? outer.at(-1)!.lastItem : null;
    this.levels = [new List(previous && this.blocks.latest.isWithin(previous) ? previous : current)];
    markers.enter(row);
    return () => {
      markers.leave();
      this.levels = outer;
    };
  }

  item(row: number, style: string | undefined): () => void {
    const { markers, levels } = this;
    const number = markers.numberFor(row, style);
    if (!levels) return this.enterItem(this.unlistedLevels(), 1, row, null);
    const level = Number(attributeValue(this.parsed, row, 'aria-level')) - markers.depth + 1;
    return level > 1 || levels.length > 1
      ? this.enterItem(levels, level || 1, row, number && NaN)
      : this.enterItem(levels, 1, row, number);
  }

  wordItem(row: number, { level, number }: WordItem): () => void {
    return this.enterItem(this.unlistedLevels(), level, row, number);
  }

  /** Such items are one list for as long as nothing else comes between them. */
  private unlistedLevels(): Levels {
    const { unlisted, current } = this;
    const last = unlisted?.[0].lastItem;
    const goesOn =
      last && unlisted[0].parent === current && (last.prefix === null || this.blocks.latest.isWithin(last));
    return (this.unlisted = goesOn ? unlisted : [new List(current)]);
  }

  /** A `number` of `NaN` is the one after that of the item before. */
  private enterItem(lists: Levels, level: number, row: number, number: number | null): () => void {
    const above = lists.at(-1)!.lastItem;
    if (level > lists.length && above) lists.push(new List(above));
    else lists.length = Math.min(Math.max(level, 1), lists.length);
    const list = lists.at(-1)!;
    // An item that a list holds through a quotation stays in that.
    const parent = this.current.depth > list.parent.depth ? this.current : list.parent;
    const own = Number.isNaN(number) ? (list.lastItem?.number ?? 0) + 1 : number;
    return this.enter((list.lastItem = new Container(parent, this.sourceOf(row), list, own)));
  }
}
