import { isInlineName, Trait } from '../../dialects/dialect.ts';
import { BUTTON_SCOPE, DOCUMENT_PARTS } from '../../dialects/elements.ts';
import { TypeIndex } from '../../dialects/grammar.ts';
import { HTML5 } from '../../dialects/html5.ts';
import { bitsOf, KNOWN_NAMES, type NameSet } from '../../dialects/names.ts';
import { NONE } from '../../scan/tables.ts';
import { isAsciiSpace, skipWhile } from '../../text/chars.ts';
import type { Range } from '../../text/range.ts';
import { htmlTraits, type ScannedDocument } from '../document.ts';
import type { PageScope } from './page-scope.ts';
import { Habits } from './habits.ts';
import { TokenLayout } from './token-layout.ts';
import { Mark, TokenType, Tokens } from './tokens.ts';

const { bit, endedByEndTag, endedByStartTag, endedByOtherStartTag } = HTML5.optionalEnds;

/** No question about the elements around a token looks further out than this, which keeps the whole linear. */
export const MAX_CLIMB = 32;

/** A whole page shows that it is one within this many tokens. */
const MAX_PROLOGUE = 200;

/** How the tags of a page nest. Pairing fills it in, and each repair changes it. Numbers are tokens. */
export class Structure {
  readonly tokens: Tokens;
  /** The element or branch that is open at a token. For an end tag that has a start tag, that one. */
  readonly parent: Int32Array;
  /** The other tag of a pair, or `NONE`. */
  readonly partner: Int32Array;
  /** For a start tag: its end tag, or else the token before which its element ends. */
  readonly close: Int32Array;
  /** Where a repair puts the tag that the token lacks. */
  readonly addedAt = new Map<number, number>();
  /** The tags that were blamed, but whose partner another file may write. */
  readonly openQuestions = new Set<number>();
  /** How many tags the pairing left over. */
  leftOverCount = 0;
  private isWhole: boolean | undefined;
  private knownLayout: TokenLayout | null = null;
  private knownHabits: Habits | null = null;

  constructor(
    readonly doc: ScannedDocument,
    readonly page: PageScope | null = null,
  ) {
    this.tokens = new Tokens(doc);
    const column = (): Int32Array => new Int32Array(this.tokens.count + 1).fill(NONE);
    [this.parent, this.partner, this.close] = [column(), column(), column()];
  }

  get layout(): TokenLayout {
    return (this.knownLayout ??= new TokenLayout(this.doc, this.tokens, this.page?.fileAt));
  }

  get habits(): Habits {
    return (this.knownHabits ??= new Habits(this));
  }

  /** Whether it has a doctype or one of `html`, `head` and `body`, unlike a partial. */
  get isWholePage(): boolean {
    const { count, name, row } = this.tokens;
    const isSign = (token: number): boolean =>
      DOCUMENT_PARTS.hasId(name[token]) || this.doc.tags.type[row[token]] === TypeIndex.Doctype;
    return (this.isWhole ??= name.subarray(0, Math.min(count, MAX_PROLOGUE)).some((_, token) => isSign(token)));
  }

  has(token: number, mark: Mark): boolean {
    return token !== NONE && (this.tokens.marks[token] & mark) !== 0;
  }

  /** The tokens with a mark that no repair has taken out. */
  marked(mark: Mark): number[] {
    const { count, marks } = this.tokens;
    const found: number[] = [];
    for (let token = 0; token < count; token++)
      if (marks[token] & mark && !(marks[token] & Mark.Removed)) found.push(token);
    return found;
  }

  /** The start tags, and whole elements, that have one of some names and that no repair has taken out. */
  elementsNamed(names: NameSet): number[] {
    const { count, name, marks, type, row } = this.tokens;
    const found: number[] = [];
    for (let token = 0; token < count; token++) {
      if (!names.hasId(name[token]) || type[token] === TokenType.End || marks[token] & (Mark.Removed | Mark.Foreign))
        continue;
      if (!this.doc.isEndTag(row[token])) found.push(token);
    }
    return found;
  }

  hasRepairBefore(token: number): boolean {
    return this.tokens.marks.subarray(0, token).some((marks) => marks & (Mark.Removed | Mark.Closed));
  }

  opens(token: number): boolean {
    const type = this.tokens.type[token];
    return type === TokenType.Start || type === TokenType.BranchStart;
  }

  /** The token after this one and all that it holds. */
  after(token: number): number {
    if (!this.opens(token)) return token + 1;
    return this.partner[token] === NONE ? this.close[token] : this.close[token] + 1;
  }

  /** The element that is open just before a token, before that token has ended any. */
  openBefore(token: number): number {
    const last = token - 1;
    if (last < 0) return NONE;
    let open = this.opens(last) ? last : this.parent[last];
    for (let climbed = 0; climbed < MAX_CLIMB && open !== NONE && this.hasEndedBefore(open, token); climbed++)
      open = this.parent[open];
    return open;
  }

  private hasEndedBefore(start: number, token: number): boolean {
    return this.close[start] < token || (this.close[start] === token && this.has(start, Mark.Closed));
  }

  /** Whether an element has left out an end tag that is optional. */
  omitsEnd(start: number): boolean {
    return this.has(start, Mark.Optional) && this.partner[start] === NONE && !this.has(start, Mark.Closed);
  }

  /** Whether it is wrong for an element to end at a token that is not its end tag. */
  needsEndBefore(start: number, at: number): boolean {
    if (this.has(start, Mark.Shared)) return false;
    if (!this.has(start, Mark.Optional)) return true;
    // The end tag of an inline element does not end a paragraph; it only gets in its way.
    const { type, name } = this.tokens;
    const endsIt = bitsOf(endedByEndTag, name[at]) & this.kindOf(start) || BUTTON_SCOPE.hasId(name[at]);
    const isInline = this.isPhrasing(at) || (!this.isHtml(at) && !this.has(at, Mark.Own | Mark.Foreign));
    return type[at] === TokenType.End && isInline && !endsIt;
  }

  isUnclosed(token: number): boolean {
    if (this.tokens.type[token] !== TokenType.Start || this.partner[token] !== NONE) return false;
    return !this.has(token, Mark.Closed) && this.needsEndBefore(token, this.close[token]);
  }

  isStray(token: number): boolean {
    return this.tokens.type[token] === TokenType.End && this.partner[token] === NONE;
  }

  /** One bit for each kind of element with an optional end tag that this start tag ends. */
  kindsEndedBy(token: number): number {
    const { name, marks } = this.tokens;
    if ((marks[token] & (Mark.Element | Mark.Own | Mark.Foreign | Mark.VoidEnd | Mark.Removed)) !== Mark.Element)
      return 0;
    if (marks[token] & Mark.Shared && this.tokens.type[token] !== TokenType.Start) return 0;
    return name[token] < KNOWN_NAMES.length ? endedByStartTag[name[token]] : endedByOtherStartTag;
  }

  kindOf(start: number): number {
    return this.has(start, Mark.Optional) ? bitsOf(bit, this.tokens.name[start]) : 0;
  }

  isHtml(token: number): boolean {
    return token !== NONE && (htmlTraits(this.tokens.name[token]) & Trait.Html) !== 0;
  }

  /** Whether it is an inline element of HTML. */
  isPhrasing(token: number): boolean {
    return (
      this.isHtml(token) && isInlineName(HTML5, this.tokens.name[token]) && !this.has(token, Mark.Own | Mark.Foreign)
    );
  }

  /** Whether a tag has nothing in it but its name. */
  isBare(token: number): boolean {
    const { doc, tokens } = this;
    return /^\s*\/?>$/.test(
      doc.written.slice(doc.nameRangeOf(tokens.row[token]).end, Math.min(tokens.end[token], tokens.begin[token] + 99)),
    );
  }

  /** Where the text before a token begins, or where the token does if only white space stands before it. */
  textBefore(token: number): number {
    const { begin, end } = this.tokens;
    return skipWhile(this.doc.written, token === 0 ? 0 : end[token - 1], isAsciiSpace, begin[token]);
  }

  hasTextBefore(token: number): boolean {
    return this.textBefore(token) < this.tokens.begin[token];
  }

  /** The element around a token, past the branches between. `NONE` at the top, and where that cannot be known. */
  holderOf(token: number): number {
    const { type } = this.tokens;
    let holder = this.parent[token];
    for (let climbed = 0; holder !== NONE && type[holder] === TokenType.BranchStart; climbed++) {
      if (climbed === MAX_CLIMB || this.tokens.branches.get(holder)!.block.kind === 'definition') return NONE;
      holder = this.parent[holder];
    }
    return this.has(holder, Mark.Own) || this.has(token, Mark.Unplaced) ? NONE : holder;
  }

  /** The nearest element around a token that passes a test, or `NONE`. The content of a template is a page of its own. */
  findAround(token: number, test: (element: number) => boolean): number {
    let outer = this.holderOf(token);
    for (let climbed = 0; outer !== NONE && climbed < MAX_CLIMB; climbed++, outer = this.holderOf(outer)) {
      if (test(outer)) return outer;
      if (this.nameOf(outer) === 'template') break;
    }
    return NONE;
  }

  /** Where the tag of a token is written. */
  rangeOf(token: number): Range {
    return this.doc.rangeOf(this.tokens.row[token]);
  }

  nameOf(token: number): string {
    return token === NONE ? '' : (this.doc.tables.names[this.tokens.name[token]] ?? '');
  }

  describe(token: number): string {
    return this.doc.describe(this.tokens.row[token]);
  }

  label(token: number): string {
    return this.doc.label(this.tokens.row[token]);
  }
}
