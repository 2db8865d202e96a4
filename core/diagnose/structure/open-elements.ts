import { BUTTON_SCOPE, OPTION_HOLDERS } from '../../dialects/elements.ts';
import { Trait } from '../../dialects/dialect.ts';
import { HTML5 } from '../../dialects/html5.ts';
import { bitsByName, bitsOf, knownNameId } from '../../dialects/names.ts';
import { NONE, TagFlag } from '../../scan/tables.ts';
import { htmlTraits, type Page } from '../page.ts';

const { bit, jumpsOver } = HTML5.optionalEnds;

export const kindOf = (name: string): number => bit[knownNameId(name)];

const PARAGRAPH = kindOf('p');
const RTC = knownNameId('rtc');

/** Beside the dialect's table: elements whose content cannot end these optional elements around them. */
const SHIELDS = bitsByName([
  [PARAGRAPH | kindOf('head'), 'noscript'],
  [PARAGRAPH, BUTTON_SCOPE],
  [kindOf('option') | kindOf('optgroup'), OPTION_HOLDERS],
  [kindOf('li') | kindOf('dd') | kindOf('dt'), 'table'],
]);

export function hasOptionalEnd({ tags }: Page, row: number): boolean {
  const name = tags.name[row];
  return ((htmlTraits(name) & Trait.OptionalEnd) !== 0 || name === RTC) && !(tags.flags[row] & TagFlag.Foreign);
}

/** The stack of open elements, with answers in constant time. Level 0 is the document. */
export class OpenElements {
  /** How many of each name are open. */
  readonly count: Int32Array;
  private depth = 0;
  private readonly rows: number[] = [NONE];
  private readonly reaches: number[] = [0];
  private readonly requireds: number[] = [NONE];
  private readonly implieds: number[] = [NONE];
  /** Paragraphs that have ended while an element inside them goes on. */
  private readonly ended = new Set<number>();

  constructor(private readonly page: Page) {
    this.count = new Int32Array(page.tables.names.length);
  }

  get top(): number {
    return this.rows[this.depth];
  }

  /** One bit for each kind of optional element that a tag standing here could end. */
  get reach(): number {
    return this.reaches[this.depth];
  }

  /** The innermost element that needs an end tag. */
  get required(): number {
    return this.requireds[this.depth];
  }

  /** The latest child of the top element that ended without its optional end tag. */
  get impliedChild(): number {
    return this.implieds[this.depth];
  }

  set impliedChild(row: number) {
    this.implieds[this.depth] = row;
  }

  push(row: number): void {
    const name = this.page.tags.name[row];
    const isOptional = hasOptionalEnd(this.page, row);
    const reach = this.reach & ~(bitsOf(jumpsOver, name) | bitsOf(SHIELDS, name));
    const required = isOptional ? this.required : row;
    const depth = ++this.depth;
    this.rows[depth] = row;
    this.reaches[depth] = isOptional ? reach | bitsOf(bit, name) : reach;
    this.requireds[depth] = required;
    this.implieds[depth] = NONE;
    this.count[name]++;
  }

  pop(): number {
    const row = this.rows[this.depth--];
    this.count[this.page.tags.name[row]]--;
    while (this.ended.size > 0 && this.ended.delete(this.top)) this.impliedChild = this.rows[this.depth--];
    return row;
  }

  /** Ends the paragraph that is in reach, leaves open what is inside it, and returns it. */
  endParagraph(): number {
    let level = this.depth;
    for (; this.reaches[level] & PARAGRAPH; level--) this.reaches[level] &= ~PARAGRAPH;
    const row = this.rows[level + 1];
    this.count[this.page.tags.name[row]]--;
    this.ended.add(row);
    return row;
  }
}
