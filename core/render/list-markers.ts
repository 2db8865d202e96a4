import { knownNameId } from '../dialects/names.ts';
import { attributeValue, hasAttribute, type Parsed } from '../scan/parsed.ts';

const OL = knownNameId('ol');
const LI = knownNameId('li');

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function roman(number: number): string {
  let text = '';
  for (const [letters, value] of ROMAN) for (; number >= value; number -= value) text += letters;
  return text;
}

function alphabetic(number: number): string {
  let text = '';
  for (; number > 0; number = Math.floor((number - 1) / 26))
    text = String.fromCharCode(0x61 + ((number - 1) % 26)) + text;
  return text;
}

function formatNumber(number: number, type: string | null): string {
  let text = String(number);
  if (number > 0 && (type === 'a' || type === 'A')) text = alphabetic(number);
  if (number > 0 && number < 4000 && (type === 'i' || type === 'I')) text = roman(number);
  return type === 'A' || type === 'I' ? text.toUpperCase() : text;
}

interface OpenList {
  /** `null` for a numbered list. */
  readonly bullet: string | null;
  readonly type: string | null;
  readonly step: number;
  next: number;
}

/** Keeps the open lists, and gives each item its bullet or number. */
export class ListMarkers {
  /** The first entry numbers the items that stand in no list. */
  private readonly open: OpenList[] = [{ bullet: null, type: null, step: 1, next: 1 }];
  private itemCounts: Int32Array | undefined;

  constructor(
    private readonly parsed: Parsed,
    private readonly bullets: readonly string[],
    private readonly readsAttributes: boolean,
  ) {}

  get depth(): number {
    return this.open.length - 1;
  }

  enter(row: number): void {
    const isNumbered = this.parsed.tables.tags.name[row] === OL;
    const isReversed = isNumbered && this.readsAttributes && hasAttribute(this.parsed, row, 'reversed');
    this.open.push({
      bullet: isNumbered ? null : this.bullets[this.depth % this.bullets.length],
      type: this.attribute(row, 'type'),
      step: isReversed ? -1 : 1,
      next: this.integer(row, 'start') ?? (isReversed ? this.countItems(row) : 1),
    });
  }

  leave(): void {
    this.open.pop();
  }

  markerFor(row: number): string {
    const list = this.open.at(-1)!;
    if (list.bullet !== null) return list.bullet;
    const number = this.integer(row, 'value') ?? list.next;
    list.next = number + list.step;
    return `${formatNumber(number, this.attribute(row, 'type') ?? list.type)}.`;
  }

  private attribute(row: number, key: string): string | null {
    return this.readsAttributes ? attributeValue(this.parsed, row, key) : null;
  }

  private integer(row: number, key: string): number | null {
    const value = parseInt(this.attribute(row, key) ?? '', 10);
    return Math.abs(value) < 2 ** 31 ? value : null;
  }

  /** Counts the items of all lists in one pass, since reversed lists may nest. */
  private countItems(list: number): number {
    const { tags, elements } = this.parsed.tables;
    if (!this.itemCounts) {
      this.itemCounts = new Int32Array(tags.count);
      for (let row = 0; row < tags.count; row++) {
        const parent = elements.parent[row];
        if (tags.name[row] === LI && parent >= 0) this.itemCounts[parent]++;
      }
    }
    return this.itemCounts[list] || 1;
  }
}
