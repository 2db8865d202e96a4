import { DOCUMENT_PARTS, OPTION_HOLDERS, TABLE_PARTS } from '../../dialects/elements.ts';
import { HTML5 } from '../../dialects/html5.ts';
import { bitsByName, bitsOf, knownNameId } from '../../dialects/names.ts';
import { NONE } from '../../scan/tables.ts';
import type { Structure } from './structure.ts';
import { Mark, TokenType } from './tokens.ts';

const { bit, jumpsOver } = HTML5.optionalEnds;
const kindOf = (name: string): number => bit[knownNameId(name)];
const TABLE_KINDS = TABLE_PARTS.names.reduce((all, name) => all | kindOf(name), 0);

/** Beside the dialect's table: elements whose content cannot end these optional elements around them. */
const SHIELDS = bitsByName([
  [kindOf('p') | kindOf('head'), 'noscript'],
  [kindOf('option') | kindOf('optgroup'), OPTION_HOLDERS],
  [kindOf('li') | kindOf('dd') | kindOf('dt'), 'table'],
]);

/** An inline element is short, so an end tag further off than this is not its own. */
const MAX_INLINE_TOKENS = 16;

/**
 * Step one of the search: pairs the tags once, with one stack. Where an end tag does not fit, the tags still to come
 * decide whether it is one too many or whether the elements in its way lack theirs.
 * Returns the tags that are left over, in the order in which that shows.
 */
export function pairTags(structure: Structure): number[] {
  return new Pairing(structure).run();
}

class Pairing {
  private readonly leftOver: number[] = [];
  private top = NONE;
  /** By key: how many elements are open, and how many end tags are to come that no later start tag needs. */
  private readonly open: Int32Array;
  private readonly spare: Int32Array;
  private readonly spareAfter: Int32Array;
  /** The first later end tag of a token's key that no later start tag needs, or `NONE`. */
  private readonly nextSpare: Int32Array;
  /** For an open element: a bit for each kind of optional element that a tag in it could end. */
  private readonly reach: Int32Array;
  /** For an open element: the innermost one, itself included, that needs an end tag. */
  private readonly required: Int32Array;
  private readonly seenNames = new Set<number>();

  constructor(private readonly structure: Structure) {
    const { count, keyCount, key, type } = structure.tokens;
    [this.open, this.spare] = [new Int32Array(keyCount), new Int32Array(keyCount)];
    [this.spareAfter, this.nextSpare, this.reach, this.required] = [0, 0, 0, 0].map(() => new Int32Array(count));
    const waiting = new Int32Array(keyCount).fill(NONE);
    for (let token = count - 1; token >= 0; token--) {
      const id = key[token];
      this.spareAfter[token] = this.spare[id];
      this.nextSpare[token] = waiting[id];
      if (type[token] === TokenType.End) {
        waiting[id] = token;
        this.spare[id]++;
      } else if (type[token] === TokenType.Start && this.spare[id] > 0) {
        waiting[id] = this.nextSpare[waiting[id]];
        this.spare[id]--;
      }
    }
  }

  run(): number[] {
    const { count, type, key } = this.structure.tokens;
    for (let token = 0; token < count; token++) {
      if (type[token] === TokenType.End) this.endTag(token);
      else if (type[token] === TokenType.BranchEnd) this.closeThrough(token);
      else this.startTag(token);
      this.spare[key[token]] = this.spareAfter[token];
    }
    while (this.top !== NONE) this.endTop(count);
    this.structure.leftOverCount = this.leftOver.length;
    return this.leftOver;
  }

  private startTag(token: number): void {
    const { structure, reach } = this;
    const { type, marks, name, key } = structure.tokens;
    const kinds = structure.kindsEndedBy(token);
    while (this.top !== NONE && reach[this.top] & kinds) {
      const isInTheWay =
        this.required[this.top] === this.top && !(reach[this.top] & kinds & TABLE_KINDS) && this.willClose(this.top);
      if (isInTheWay) break;
      this.endTop(token);
    }
    const { top } = this;
    structure.parent[token] = top;
    if (marks[token] & Mark.Slashed && this.spare[key[token]] > this.open[key[token]]) type[token] = TokenType.Start;
    if (type[token] === TokenType.Leaf) return;

    const shields =
      type[token] === TokenType.BranchStart || marks[token] & Mark.Own
        ? ~0
        : bitsOf(jumpsOver, name[token]) | bitsOf(SHIELDS, name[token]);
    reach[token] = ((top === NONE ? 0 : reach[top]) & ~shields) | structure.kindOf(token);
    this.required[token] = marks[token] & Mark.Optional ? (top === NONE ? NONE : this.required[top]) : token;
    this.open[key[token]]++;
    if (DOCUMENT_PARTS.hasId(name[token])) this.seenNames.add(name[token]);
    this.top = token;
  }

  private endTag(token: number): void {
    const { structure, top } = this;
    const { key } = structure.tokens;
    if (top !== NONE && key[top] === key[token]) return this.closeThrough(token);
    const isOpen = this.open[key[token]] > 0;
    const kind = structure.kindOf(token);
    const isExtra = !isOpen || (kind === 0 ? this.isOneTooMany(token) : !(this.reach[top] & kind));
    if (!isExtra || (isOpen && !this.isBlocked(token))) return this.closeThrough(token);
    if (this.hasImpliedStart(token)) structure.tokens.type[token] = TokenType.Leaf;
    else this.leftOver.push(token);
    structure.parent[token] = this.top;
  }

  private isOneTooMany(token: number): boolean {
    const key = this.structure.tokens.key[token];
    if (this.spare[key] <= this.open[key]) return false;
    return !this.structure.isPhrasing(token) || this.nextSpare[token] - token <= MAX_INLINE_TOKENS;
  }

  private willClose(start: number): boolean {
    const key = this.structure.tokens.key[start];
    if (this.spare[key] >= this.open[key]) return true;
    // An end tag of this name is missing somewhere, but not here if this element's own stands right below it.
    return this.nextSpare[start] !== NONE && this.structure.layout.areAligned(start, this.nextSpare[start]);
  }

  /** Whether an element in the way of this end tag has an end tag of its own to come. */
  private isBlocked(token: number): boolean {
    const { key, type } = this.structure.tokens;
    const required = this.required[this.top];
    const isOwn = required === NONE || key[required] === key[token] || type[required] === TokenType.BranchStart;
    return this.willClose(isOwn ? this.top : required);
  }

  /** Some start tags are optional too, and their end tags may stand alone. */
  private hasImpliedStart(token: number): boolean {
    const { structure, seenNames } = this;
    const name = structure.tokens.name[token];
    const holder = this.top === NONE ? NONE : this.required[this.top];
    const isTooEarly = structure.tokens.type[holder] === TokenType.Start && this.willClose(holder);
    if (DOCUMENT_PARTS.hasId(name)) return !isTooEarly && !seenNames.has(name) && Boolean(seenNames.add(name));
    const isGroup = structure.nameOf(token) === 'tbody' || structure.nameOf(token) === 'colgroup';
    if (!isGroup || structure.nameOf(holder) !== 'table') return false;
    // A group that has just had its end tag leaves nothing for another to end.
    if (this.top === holder && structure.tokens.name[token - 1] === name) return false;
    while (this.top !== holder) this.endTop(token);
    return true;
  }

  /** Pairs an end tag with the innermost open element of its key. */
  private closeThrough(token: number): void {
    const { parent, partner, close, tokens } = this.structure;
    while (tokens.key[this.top] !== tokens.key[token]) this.endTop(token);
    const start = this.top;
    partner[start] = close[start] = token;
    partner[token] = parent[token] = start;
    this.open[tokens.key[start]]--;
    this.top = parent[start];
  }

  /** Ends the top element at a token that is not its end tag. */
  private endTop(at: number): void {
    const { structure, top } = this;
    structure.close[top] = at;
    this.open[structure.tokens.key[top]]--;
    if (structure.isUnclosed(top)) this.leftOver.push(top);
    this.top = structure.parent[top];
  }
}
