import { DOCUMENT_PARTS, TABLE_PARTS } from '../../dialects/elements.ts';
import { isInlineName, Trait } from '../../dialects/dialect.ts';
import { HTML5 } from '../../dialects/html5.ts';
import { bitsOf, KNOWN_NAMES, knownNameId, words } from '../../dialects/names.ts';
import { NONE } from '../../scan/tables.ts';
import { addTo } from '../groups.ts';
import { htmlTraits, type Page } from '../page.ts';
import { isAligned, misfit } from './misfit.ts';
import { hasOptionalEnd, kindOf, OpenElements } from './open-elements.ts';
import { EndTagSupply, Role } from './roles.ts';
import { isOneSlipApart } from './spelling.ts';

const { bit, endedByStartTag, endedByOtherStartTag } = HTML5.optionalEnds;
const [FORM, TABLE, TBODY, COLGROUP] = words('form table tbody colgroup').map(knownNameId);
const PARAGRAPH = kindOf('p');
const TABLE_KINDS = TABLE_PARTS.names.reduce((all, name) => all | kindOf(name), 0);

/** An end tag that comes more than this many tags late is taken for a mistake of its own. */
const MAX_LATENESS = 64;
const MAX_INLINE_TAGS = 16;

/** How the tags were most likely meant to nest, and which do not fit. Numbers are rows of the tag table. */
export interface Outline {
  readonly roles: Uint8Array;
  /** The other tag of a pair, or `NONE`. */
  readonly partner: Int32Array;
  /** For a start tag: the tag that ended its element before any end tag of its own, `count` for the end of the text. */
  readonly closer: Int32Array;
  /** The element that was open when a start tag or a stray end tag came. */
  readonly parent: Int32Array;
  /** Start tags that lack a required end tag, inner ones first. */
  unclosed: number[];
  strays: number[];
  /** For a stray end tag: the element that it was meant for, which had already ended. */
  readonly meantFor: Map<number, number>;
  /** Start tags whose end tag comes after their `closer`. */
  readonly overlapping: number[];
  /** Start tags whose end tag has another name. */
  readonly misnamed: number[];
}

/**
 * Walks the tags with one stack. Where an end tag does not fit, the tags still to come decide whether it is one too
 * many or whether the elements in its way lack theirs.
 */
export function readOutline(page: Page, roles: Uint8Array): Outline {
  return new Walk(page, roles).run();
}

class Walk {
  private readonly outline: Outline;
  private readonly open: OpenElements;
  private readonly supply: EndTagSupply;
  private readonly names: Int32Array;
  /** By name: elements that were cut short, whose end tag may yet come. */
  private readonly cutShort = new Map<number, number[]>();
  /** By name: the last element that ended without its optional end tag, and the last tag. */
  private readonly lastImplied = new Int32Array(KNOWN_NAMES.length).fill(NONE);
  private readonly latest: Int32Array;
  private lastStart = NONE;

  constructor(
    private readonly page: Page,
    roles: Uint8Array,
  ) {
    const column = (): Int32Array => new Int32Array(page.tags.count).fill(NONE);
    const lists = { unclosed: [], strays: [], overlapping: [], misnamed: [] };
    this.outline = { roles, partner: column(), closer: column(), parent: column(), meantFor: new Map(), ...lists };
    this.open = new OpenElements(page);
    this.supply = new EndTagSupply(page, roles);
    this.names = page.tags.name;
    this.latest = new Int32Array(page.tables.names.length).fill(NONE);
  }

  run(): Outline {
    const { outline, open } = this;
    const { count } = this.page.tags;
    for (let row = 0; row < count; row++) {
      const role = outline.roles[row];
      if (role === Role.End) this.endTag(row);
      else if (role !== Role.VoidEnd) this.startTag(row, role);
      this.supply.pass(row);
      this.latest[this.names[row]] = row;
    }
    while (open.top !== NONE) this.endTop(count);
    outline.unclosed = outline.unclosed.filter((row) => outline.partner[row] === NONE);
    return outline;
  }

  private startTag(row: number, role: Role): void {
    const { open, outline } = this;
    const name = this.names[row];
    if (role === Role.None && !(htmlTraits(name) & Trait.Void)) return;
    const ends = name < KNOWN_NAMES.length ? endedByStartTag[name] : endedByOtherStartTag;
    while (open.reach & ends) {
      if (open.reach & ends & TABLE_KINDS || open.top !== open.required || !this.willClose(open.top)) this.endTop(row);
      else if (open.reach & ends & PARAGRAPH) outline.closer[open.endParagraph()] = row;
      else break;
    }
    outline.parent[row] = open.top;
    this.lastStart = row;
    if (role === Role.Start || (role === Role.Slashed && this.isSpare(name))) open.push(row);
  }

  private endTag(row: number): void {
    const { open, names } = this;
    const name = names[row];
    const fitsTop = open.top !== NONE && names[open.top] === name;
    if (fitsTop && this.cutShort.size === 0) return this.pair(open.pop(), row);

    const kind = hasOptionalEnd(this.page, row) ? bitsOf(bit, name) : 0;
    const isExtra = kind === 0 ? this.isOneTooMany(row) : !(open.reach & kind);
    if (isExtra && this.closesLate(row, fitsTop)) return;
    if (!fitsTop && (isExtra || open.count[name] === 0)) {
      if (this.hasImpliedStart(row) || this.closesMisnamed(row)) return;
      if (open.count[name] === 0 || this.isBlocked(name)) return this.stray(row);
    }
    while (names[open.top] !== name) this.endTop(row);
    this.pair(open.pop(), row);
  }

  /** Whether the end tags still to come are more than the open elements of this name need. */
  private isSpare(name: number): boolean {
    return this.supply.left[name] > this.open.count[name];
  }

  private isSupplied(name: number): boolean {
    return this.supply.left[name] >= this.open.count[name];
  }

  /** Whether this end tag is one too many. An inline element is short, so a far end tag is not its own. */
  private isOneTooMany(row: number): boolean {
    const name = this.names[row];
    if (!this.isSpare(name)) return false;
    const isShort = this.open.count[name] > 0 && htmlTraits(name) & Trait.Html && isInlineName(HTML5, name);
    return !isShort || this.supply.bracket[row] - row <= MAX_INLINE_TAGS;
  }

  private willClose(row: number): boolean {
    if (this.isSupplied(this.names[row])) return true;
    // An end tag of this name is missing somewhere, but not here if this element's own stands right below it.
    const end = this.supply.bracket[row];
    return end !== NONE && isAligned(this.page, row, end);
  }

  /** Whether an element in the way of this end tag has an end tag of its own to come. */
  private isBlocked(name: number): boolean {
    const { top, required } = this.open;
    return this.willClose(required === NONE || this.names[required] === name ? top : required);
  }

  private pair(start: number, end: number): void {
    this.outline.partner[start] = end;
    this.outline.partner[end] = start;
  }

  /** Ends the top element at a tag that is not its own. */
  private endTop(closer: number): void {
    const { page, open, outline } = this;
    const row = open.pop();
    const name = this.names[row];
    outline.closer[row] = closer;
    if (hasOptionalEnd(page, row)) {
      open.impliedChild = this.lastImplied[name] = row;
      // The end tag of an inline element does not really end a paragraph; it only gets in its way.
      if (outline.roles[closer] !== Role.End || !isInlineName(HTML5, this.names[closer])) return;
    } else if (outline.roles[row] === Role.Start) outline.unclosed.push(row);
    addTo(this.cutShort, name, row);
  }

  private closesLate(row: number, fitsTop: boolean): boolean {
    const waiting = this.cutShort.get(this.names[row]);
    const start = waiting?.at(-1);
    if (start === undefined) return false;
    const closer = this.outline.closer[start];
    // A form that reaches across table cells is an old habit, so a form may be any distance late.
    // So may an element that the HTML standard does not know, if no other of its name has come between.
    const isSingular = !(htmlTraits(this.names[row]) & Trait.Html) && this.latest[this.names[row]] === start;
    if (row - closer > MAX_LATENESS && this.names[row] !== FORM && !isSingular) return false;
    if (fitsTop && this.lastStart >= closer) return false;
    this.pair(waiting!.pop()!, row);
    this.outline.overlapping.push(start);
    return true;
  }

  /** Some start tags are optional too, and their end tags may stand alone. */
  private hasImpliedStart(row: number): boolean {
    const { open, names } = this;
    if (DOCUMENT_PARTS.hasId(names[row])) return this.latest[names[row]] === NONE;
    if ((names[row] !== TBODY && names[row] !== COLGROUP) || names[open.required] !== TABLE) return false;
    while (open.top !== open.required) this.endTop(row);
    return true;
  }

  private closesMisnamed(row: number): boolean {
    const { page, open } = this;
    const isHtml = (tag: number): boolean => (htmlTraits(this.names[tag]) & Trait.Html) !== 0;
    const isSlip = (start: number): boolean =>
      !(isHtml(start) && isHtml(row)) && isOneSlipApart(page.nameOf(start), page.nameOf(row));
    const start = open.top !== NONE && isSlip(open.top) ? open.top : open.required;
    if (start === NONE || this.names[start] === this.names[row]) return false;
    const end = this.supply.bracket[start];
    const isMeant = isSlip(start)
      ? !this.isSupplied(this.names[start]) || (isHtml(start) && end !== NONE && misfit(page, start, end) > 0)
      : start === open.top && !this.willClose(start) && this.standsAsEndOf(start, row);
    if (!isMeant) return false;
    while (open.top !== start) this.endTop(row);
    this.pair(open.pop(), row);
    this.outline.misnamed.push(start);
    return true;
  }

  /** Whether an end tag of another name stands just where this element's own would. */
  private standsAsEndOf(start: number, row: number): boolean {
    const { layout, tags } = this.page;
    if (this.impliedFor(row) !== NONE) return false;
    if (row === start + 1 || isOneSlipApart(this.page.nameOf(start), this.page.nameOf(row))) return true;
    return isAligned(this.page, start, row) && layout.indentAfter(tags.end[start]) > layout.indentAt(tags.begin[start]);
  }

  /** The element of this end tag's name that another tag has ended already, or `NONE`. */
  private impliedFor(row: number): number {
    const name = this.names[row];
    const { impliedChild } = this.open;
    const last = this.lastImplied[name] ?? NONE;
    const isFree = (start: number): boolean => this.names[start] === name && this.outline.partner[start] === NONE;
    if (impliedChild !== NONE && isFree(impliedChild)) return impliedChild;
    return last !== NONE && isFree(last) && row - this.outline.closer[last] <= MAX_LATENESS ? last : NONE;
  }

  private stray(row: number): void {
    const { outline } = this;
    const start = this.impliedFor(row);
    if (start !== NONE) outline.meantFor.set(row, start);
    outline.parent[row] = this.open.top;
    outline.strays.push(row);
  }
}
