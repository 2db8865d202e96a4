import type { Grammar } from '../dialects/grammar.ts';
import { StartTagType, Syntax, type TagType } from '../dialects/tag-types.ts';
import {
  asciiLower,
  Char,
  isAsciiLetter,
  isNameChar,
  isNameStart,
  lowerCode,
  matchesAt,
  skipWhile,
} from '../text/chars.ts';
import { Finder } from '../text/finder.ts';
import { ParseText } from '../text/parse-text.ts';
import { NONE } from './tables.ts';

const NO_TYPES: readonly TagType[] = [];
const DECLARATION_NAMES = ['element', 'attlist', 'entity', 'notation'];

/** Measures the tags that are known by their delimiters: all but those with attributes. It writes to no table. */
export class DelimitedTags {
  /** The name that a custom type's `match` gave to the tag measured last. */
  matchedName: string | undefined;

  private readonly finders = new Map<string, Finder>();
  /** Where a search ends that passes this position in this state. Openers inside one another share their work. */
  private readonly declarationEnds = new Map<number, number>();
  private readonly escapedEnds = new Map<number, number>();
  private lastMasonEndTags: Map<string, number> | undefined;

  constructor(
    private readonly text: string,
    private readonly grammar: Grammar,
  ) {}

  /** The types that the `<` at `pos` might open, best first. */
  candidatesAt(pos: number): readonly TagType[] {
    return this.candidatesFor(this.text.charCodeAt(pos + 1));
  }

  /** The types that a `<` before this character might open. */
  candidatesFor(next: number): readonly TagType[] {
    const code = lowerCode(next);
    const { candidates } = this.grammar;
    return (code < candidates.length && candidates[code]) || NO_TYPES;
  }

  /** Where the type's opener and name end, or `NONE` if they do not stand at `pos`. */
  openerEnd(type: TagType, pos: number): number {
    const { text } = this;
    if (!matchesAt(text, type.opener, pos)) return NONE;
    const after = pos + type.opener.length;
    if (!type.nameFollows) {
      if (isAsciiLetter(text.charCodeAt(after - 1)) && isNameChar(text.charCodeAt(after))) return NONE;
      // An XML declaration is never PHP, also in a dialect that has no type for it.
      return type === StartTagType.PHP_SHORT && this.openerEnd(StartTagType.XML_DECLARATION, pos) >= 0 ? NONE : after;
    }
    if (!isNameStart(text.charCodeAt(after))) return NONE;
    const end = skipWhile(text, after, isNameChar);
    return type.syntax !== Syntax.Declaration || DECLARATION_NAMES.includes(asciiLower(text.slice(after, end)))
      ? end
      : NONE;
  }

  /** Where the tag ends whose opener runs from `pos` to `from`, or `NONE`. */
  tagEnd(type: TagType, pos: number, from: number): number {
    this.matchedName = undefined;
    if (type.match) return this.customEnd(type, pos);
    switch (type.syntax) {
      case Syntax.Doctype:
      case Syntax.Declaration:
        return this.declarationEnd(from, type.syntax === Syntax.Doctype);
      case Syntax.Escaped:
        return this.escapedEnd(pos);
      case Syntax.MasonBlock:
        return this.masonBlockEnd(pos, from);
      case Syntax.Validating: {
        const at = this.find(']>', from);
        return at >= 0 && this.text.startsWith(type.closer, at) ? at + type.closer.length : NONE;
      }
      default:
        return type.closer === '' ? from : this.endOf(type.closer, from);
    }
  }

  /** The end of the server tag at `pos`, or `NONE`. This is how a server tag inside another tag is stepped over. */
  serverTagEnd(pos: number, except?: TagType): number {
    for (const type of this.candidatesAt(pos)) {
      if (!type.isServerTag || type.syntax === Syntax.PhpScript || type === except) continue;
      const from = this.openerEnd(type, pos);
      const end = from < 0 ? NONE : this.tagEnd(type, pos, from);
      if (end >= 0) return end;
    }
    return NONE;
  }

  /** The quote that closes a value, stepping over server tags; -1 if there is none. */
  closingQuote(quote: number, from: number, nextLessThan: number): number {
    const { text } = this;
    const needle = quote === Char.DoubleQuote ? '"' : "'";
    let close = text.indexOf(needle, from);
    if (close < nextLessThan || nextLessThan < 0 || !this.grammar.hasServerTags) return close;
    for (let pos = from; pos < close; pos++) {
      const end = text.charCodeAt(pos) === Char.LessThan ? this.serverTagEnd(pos) : NONE;
      if (end < 0) continue;
      if (end > close) close = text.indexOf(needle, end);
      pos = end - 1;
    }
    return close;
  }

  find(needle: string, from: number): number {
    let finder = this.finders.get(needle);
    if (!finder) this.finders.set(needle, (finder = new Finder(this.text, needle)));
    return finder.next(from);
  }

  /** The position after the first `closer` from `from`, or `NONE`. */
  endOf(closer: string, from: number): number {
    const at = this.find(closer, from);
    return at < 0 ? NONE : at + closer.length;
  }

  private customEnd(type: TagType, pos: number): number {
    const match = type.match!(new ParseText(this.text), pos);
    if (!match) return NONE;
    if (!Number.isInteger(match.end) || match.end <= pos || match.end > this.text.length) {
      throw new RangeError(`Tag type "${type.id}" matched at ${pos} but gave the impossible end ${match.end}.`);
    }
    this.matchedName = match.name;
    return match.end;
  }

  private declarationEnd(from: number, bracketsCount: boolean): number {
    const { text } = this;
    const passed: number[] = [];
    let inQuotes = false;
    let inBrackets = false;
    let end = NONE;
    for (let pos = from; pos < text.length; pos++) {
      const code = text.charCodeAt(pos);
      if (code === Char.LessThan) {
        const state = pos * 8 + (inQuotes ? 4 : 0) + (inBrackets ? 2 : 0) + (bracketsCount ? 1 : 0);
        const known = this.declarationEnds.get(state);
        if (known !== undefined) {
          end = known;
          break;
        }
        if (text.charCodeAt(pos + 1) === Char.Bang) passed.push(state);
      } else if (code === Char.DoubleQuote) inQuotes = !inQuotes;
      else if (inQuotes) continue;
      else if (code === Char.OpenBracket) inBrackets = bracketsCount;
      else if (code === Char.CloseBracket) inBrackets = false;
      else if (code === Char.GreaterThan && !inBrackets) {
        end = pos + 1;
        break;
      }
    }
    for (const state of passed) this.declarationEnds.set(state, end);
    return end;
  }

  /** Escaped tags inside an escaped tag are measured on the way, on a stack, and remembered. */
  private escapedEnd(begin: number): number {
    const type = StartTagType.SERVER_ESCAPED;
    const open = [begin];
    let pos = begin + type.opener.length;
    while (!this.escapedEnds.has(begin)) {
      const close = this.find(type.closer, pos);
      const inner = this.find('<', pos);
      if (close < 0) {
        for (const unclosed of open) this.escapedEnds.set(unclosed, NONE);
      } else if (inner < 0 || close < inner) {
        pos = close + type.closer.length;
        this.escapedEnds.set(open.pop()!, pos);
      } else if (this.openerEnd(type, inner) < 0) {
        pos = Math.max(inner + 1, this.serverTagEnd(inner, type));
      } else {
        open.push(inner);
        pos = inner + type.opener.length;
      }
    }
    return this.escapedEnds.get(begin)!;
  }

  private masonBlockEnd(pos: number, nameEnd: number): number {
    const end = this.endOf('>', nameEnd);
    if (end < 0 || this.text.charCodeAt(end - 2) === Char.Percent) return NONE;
    this.lastMasonEndTags ??= new Map(
      [...this.text.matchAll(/<\/%([\p{L}\p{Nd}_:.-]+)/gu)].map((match) => [asciiLower(match[1]), match.index]),
    );
    return (this.lastMasonEndTags.get(asciiLower(this.text.slice(pos + 2, nameEnd))) ?? NONE) >= end ? end : NONE;
  }
}
