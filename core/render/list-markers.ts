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

function formatNumber(number: number, type: string | null | undefined): string {
  let text = String(number);
  if (number > 0 && (type === 'a' || type === 'A')) text = alphabetic(number);
  if (number > 0 && number < 4000 && (type === 'i' || type === 'I')) text = roman(number);
  return type === 'A' || type === 'I' ? text.toUpperCase() : text;
}

const UNNUMBERED = /^(?:none|disc|circle|square|disclosure-\w+)$/;
/** The `type` that does what a `list-style-type` does. The other ways of counting are written in digits. */
const TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'lower-alpha': 'a',
    'lower-latin': 'a',
    'upper-alpha': 'A',
    'upper-latin': 'A',
    'lower-roman': 'i',
    'upper-roman': 'I',
  }),
);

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

  /** Counts an item, and gives its number. That is `null` if it is shown without one. `style` is its `list-style-type`. */
  numberFor(row: number, style: string | undefined): number | null {
    const list = this.open.at(-1)!;
    const number = this.integer(row, 'value') ?? list.next;
    list.next = number + list.step;
    return (style === undefined ? list.bullet === null : !UNNUMBERED.test(style)) ? number : null;
  }

  /** Counts an item, and gives its bullet or number. That is empty if it has none. */
  markerFor(row: number, style: string | undefined): string {
    const number = this.numberFor(row, style);
    const { bullet, type } = this.open.at(-1)!;
    if (number === null)
      return style === 'none' ? '' : (bullet ?? this.bullets[Math.max(this.depth - 1, 0) % this.bullets.length]);
    return `${formatNumber(number, style === undefined ? (this.attribute(row, 'type') ?? type) : TYPES.get(style))}.`;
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
