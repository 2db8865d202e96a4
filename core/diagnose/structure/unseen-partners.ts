import { DOCUMENT_PARTS } from '../../dialects/elements.ts';
import { TypeIndex } from '../../dialects/grammar.ts';
import { NONE } from '../../scan/tables.ts';
import { pathUp } from '../../scan/template/template.ts';
import { firstPassing, type Range } from '../../text/range.ts';
import { findWriters } from '../writers.ts';
import { MAX_CLIMB, type Structure } from './structure.ts';
import { Mark, TokenType } from './tokens.ts';

/*
 * A template is usually a part of a page. Another file, a helper or a printed string may write the partner of a tag
 * that is left over in it, and then the tag is no mistake. This finds whether that is possible.
 */

/** The search for code beside a tag passes this many siblings, and is then in doubt. */
const MAX_SIBLINGS = 500;

/** What may write the partner: some code, another file, or either. */
export interface Doubt {
  readonly code: Range | null;
  readonly mayBeInOtherFile: boolean;
}

export class UnseenPartners {
  private readonly writers: readonly Range[];
  /** Plain HTML keeps its errors, unless a project shows that it is a part of a page. */
  readonly isTemplate: boolean;
  /** The first token that starts a page, and the last that ends one. No other file comes before or after these. */
  private pageStart = Infinity;
  private pageEnd = NONE;

  constructor(private readonly s: Structure) {
    const { doc, tokens } = s;
    this.writers = findWriters(doc);
    this.isTemplate = s.page !== null || this.writers.length > 0 || doc.grammar.language?.writesMarkup !== undefined;
    for (let token = 0; token < tokens.count; token++) {
      const isPart = DOCUMENT_PARTS.hasId(tokens.name[token]);
      const row = tokens.row[token];
      if (isPart && doc.isEndTag(row)) this.pageEnd = s.nameOf(token) === 'head' ? this.pageEnd : token;
      else if (isPart || doc.tags.type[row] === TypeIndex.Doctype) this.pageStart = Math.min(this.pageStart, token);
    }
  }

  /**
   * What may write the partner of a tag, or `null` if the file itself shows that nothing does.
   * @param place the tag that is left over
   * @param blamed the one of its name that the search blames
   * @param isSure whether the search is sure of that
   */
  doubtAbout(place: number, blamed: number, isSure: boolean): Doubt | null {
    const { s } = this;
    if (!this.isTemplate && s.doc.grammar.language) return null;
    if (this.hasComputedName(place)) return { code: s.rangeOf(place), mayBeInOtherFile: false };
    // An engine pairs the tags of its own components.
    if (s.has(place, Mark.Own)) return null;
    const code = !this.isTemplate
      ? null
      : (this.codeBeside(blamed, !isSure) ??
        (isSure || blamed === place ? null : this.codeBeside(place, true)) ??
        this.loopWithPartner(place));
    // The layout can show that the tag at the edge has its partner, and that one further in has none.
    const isFurtherIn = isSure && blamed !== place && s.leftOverCount === 1;
    const isAtEdge = s.opens(place) ? this.isOpenAtEnd(place) : this.isClosedAtStart(place);
    const mayBeInOtherFile = s.page?.extent === 'unsure' || (isAtEdge && !isFurtherIn && s.page?.extent !== 'whole');
    return code || mayBeInOtherFile ? { code, mayBeInOtherFile } : null;
  }

  hasComputedName(token: number): boolean {
    const { doc, tokens } = this.s;
    return doc.touchesCode(doc.nameRangeOf(tokens.row[token]));
  }

  private isDefinition(token: number): boolean {
    return this.s.tokens.branches.get(token)?.block.kind === 'definition';
  }

  /** Whether nothing ends an element but the end of the file, or of a block whose content is used elsewhere. */
  private isOpenAtEnd(start: number): boolean {
    const { close, parent, tokens } = this.s;
    for (let open = start, climbed = 0; open !== NONE && climbed < MAX_CLIMB; open = parent[open], climbed++) {
      if (this.isDefinition(open)) return true;
      if (close[open] < tokens.count && tokens.type[close[open]] !== TokenType.BranchEnd) return false;
    }
    return this.pageEnd < start;
  }

  private isClosedAtStart(end: number): boolean {
    const { partner, parent, tokens } = this.s;
    for (let open = parent[end], climbed = 0; open !== NONE && climbed < MAX_CLIMB; open = parent[open], climbed++) {
      if (this.isDefinition(open)) return true;
      if (tokens.type[open] === TokenType.Start && partner[open] !== NONE) return false;
    }
    return this.pageStart > end;
  }

  /**
   * Looks among the children of a start tag, or the siblings before an end tag. Only a printed tag counts deeper in.
   * @param isAnyOfItsName whether an inner element of the same name may as well be the one that lacks its partner
   */
  private codeBeside(tag: number, isAnyOfItsName: boolean): Range | null {
    const { s } = this;
    const { count, type, begin, end } = s.tokens;
    const isForward = s.opens(tag);
    const step = isForward ? 1 : -1;
    let token = tag + step;
    for (let passed = 0; ; token += step, passed++) {
      const isTag = s.has(token, Mark.Element);
      const gap = isForward
        ? { begin: end[token - 1], end: isTag ? begin[token] : end[token] }
        : { begin: token < 0 ? 0 : isTag ? end[token] : begin[token], end: begin[token + 1] };
      const writer = firstIn(this.writers, gap);
      if (writer) return writer;
      if (token < 0 || token >= count) break;
      // A component is an include.
      if (passed === MAX_SIBLINGS || (s.has(token, Mark.Own) && type[token] === TokenType.Leaf))
        return s.rangeOf(token);
      const partner = isTag ? s.partner[token] : NONE;
      if (partner === NONE) continue;
      if ((partner - tag) * step <= 0) break;
      if (!isAnyOfItsName || s.tokens.key[token] !== s.tokens.key[tag]) token = partner;
    }
    const reach = isForward ? { begin: end[tag], end: begin[token] } : { begin: end[token] ?? 0, end: begin[tag] };
    const printed = s.doc.printedTags.get(s.nameOf(tag)) ?? [];
    const first = firstPassing(printed, (other) => other.begin >= reach.begin);
    return (
      printed
        .slice(first, first + MAX_SIBLINGS)
        .find((other) => other.begin < reach.end && other.isEnd === isForward) ?? null
    );
  }

  /** A loop that writes only one tag of an element, as for the levels of a table of contents, may write any number. */
  private loopWithPartner(place: number): Range | null {
    const { s } = this;
    const { count, name, row, begin } = s.tokens;
    if (!s.tokens.sharing) return null;
    const loopOf = (token: number): Range | undefined =>
      pathUp(s.doc.branchAt(begin[token])).find(({ block }) => block.kind === 'loop')?.opener;
    for (let token = Math.max(0, place - MAX_SIBLINGS); token < Math.min(count, place + MAX_SIBLINGS); token++) {
      const isLoose = name[token] === name[place] && s.has(token, Mark.Shared) && !s.has(token, Mark.StandIn);
      const loop = isLoose && s.doc.isEndTag(row[token]) === s.opens(place) ? loopOf(token) : null;
      if (loop) return loop;
    }
    return null;
  }
}

function firstIn(ranges: readonly Range[], { begin, end }: Range): Range | null {
  const first = ranges[firstPassing(ranges, (range) => range.begin >= begin)];
  return first?.begin < end ? first : null;
}
